package dev.ballast.evidence;

import dev.ballast.qrt.Precision;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyText;
import dev.ballast.taxonomy.KeyedCells;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares two forms of one submission, fact by fact. */
final class InstanceComparison {
  private InstanceComparison() {}

  /**
   * The first cell that only one has, or that differs by more than its rounding when it is filed.
   */
  static Optional<String> firstDifference(
      Instance one, String name, Instance other, String otherName) {
    Map<String, String> facts = facts(one);
    Map<String, String> others = facts(other);
    return Stream.concat(facts.keySet().stream(), others.keySet().stream())
        .filter(cell -> !Objects.equals(facts.get(cell), others.get(cell)))
        .findFirst()
        .map(
            cell ->
                "%s has %s for %s, and %s has %s."
                    .formatted(
                        name,
                        facts.getOrDefault(cell, "nothing"),
                        cell,
                        otherName,
                        others.getOrDefault(cell, "nothing")));
  }

  private static Map<String, String> facts(Instance instance) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (FormTable table :
        instance.filed().stream().flatMap(form -> form.tables().stream()).toList()) {
      for (KeyedCells row : instance.in(table)) {
        for (int i = 0; i < table.points().size(); i++) {
          DataPoint point = table.points().get(i);
          String value = row.value(i);
          if (value != null) {
            facts.put(
                (table.template() + " " + point.address() + " " + KeyText.of(table, row.keys()))
                    .strip(),
                point.type().isNumber()
                    ? new BigDecimal(Precision.of(table, point.type()).round(value))
                        .stripTrailingZeros()
                        .toPlainString()
                    : value);
          }
        }
      }
    }
    return facts;
  }
}
