package dev.ballast.input;

import dev.ballast.model.Group;
import dev.ballast.model.Movements;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the section {@code movements} of {@code case.yaml}. */
final class MovementSection {
  private MovementSection() {}

  static Movements read(Yaml section, Rows<Group> groups) {
    section.allowing("new-business", "life-cash", "non-life-cash", "dividends-paid", "debt-raised");
    Set<String> names = new LinkedHashSet<>(groups.map(Group::name).items());
    Map<String, Double> written = new HashMap<>();
    section
        .get("new-business")
        .entries()
        .forEach(
            (group, cash) -> {
              if (!names.isEmpty() && !names.contains(group)) {
                cash.reject(
                    "'" + group + "' is not in the liabilities table. " + Names.hint(group, names));
              }
              cash.required().as(Spelling::amount).ifPresent(amount -> written.put(group, amount));
            });
    Optional<Double> dividends = section.get("dividends-paid").as(Spelling::amount);
    if (dividends.orElse(0.0) < 0) {
      section.get("dividends-paid").reject("this must be an amount of 0 or more.");
    }
    return new Movements(
        written,
        section.get("life-cash").as(Spelling::amount).orElse(null),
        section.get("non-life-cash").as(Spelling::amount).orElse(null),
        dividends.orElse(null),
        section.get("debt-raised").as(Spelling::amount).orElse(null));
  }
}
