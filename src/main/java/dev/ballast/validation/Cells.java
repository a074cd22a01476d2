package dev.ballast.validation;

import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a reference in a formula comes to in one instance.
 *
 * @param points positions among the table's points. There are none if the cell is crossed out
 * @param members what some of the table's keys must be, by dimension
 */
record Cells(FormTable table, List<Integer> points, Map<String, String> members, String name) {
  /** Thrown where a formula names a row or column that this taxonomy's template does not have. */
  static final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Absent() {
      super(null, null, false, false);
    }
  }

  /**
   * Finds cells by their codes. A template's tables can be numbered anew in a later taxonomy, so
   * the table that the formula names is only the first to be tried.
   */
  static Cells find(
      Form form,
      String tableCode,
      List<String> rows,
      List<String> columns,
      Map<String, String> members) {
    String number = tableCode.substring(tableCode.lastIndexOf('.'));
    FormTable table =
        form.tables().stream()
            .filter(each -> has(each.rows(), rows) && has(each.columns(), columns))
            .min(Comparator.comparing(each -> !each.code().endsWith(number)))
            .orElseThrow(Absent::new);
    List<Integer> points = new ArrayList<>();
    for (String row : table.isList() ? List.of("") : among(table.rows(), rows)) {
      for (String column : among(table.columns(), columns)) {
        int point = table.indexOf(DataPoint.address(row, column));
        if (point >= 0) {
          points.add(point);
        }
      }
    }
    Map<String, String> keys = new TreeMap<>(members);
    keys.keySet().removeIf(dimension -> table.keyIndexOf(dimension) < 0);
    return new Cells(
        table, points, keys, (String.join(";", rows) + " " + String.join(";", columns)).strip());
  }

  /** The codes of those labels that lie in the ranges. No range stands for them all. */
  static List<String> among(List<Label> labels, List<String> ranges) {
    return labels.stream()
        .map(Label::code)
        .filter(
            code -> ranges.isEmpty() || ranges.stream().anyMatch(range -> Label.isIn(range, code)))
        .toList();
  }

  private static boolean has(List<Label> labels, List<String> ranges) {
    return ranges.stream()
        .allMatch(range -> labels.stream().anyMatch(label -> Label.isIn(range, label.code())));
  }

  DataPoint.Type type() {
    return points.isEmpty() ? DataPoint.Type.MONETARY : table.points().get(points.get(0)).type();
  }

  boolean anyIn(@Nullable KeyedCells row) {
    for (int i = 0; row != null && i < points.size(); i++) {
      if (row.value(points.get(i)) != null) {
        return true;
      }
    }
    return false;
  }
}
