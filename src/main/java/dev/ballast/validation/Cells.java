package dev.ballast.validation;

import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.Label;
import java.util.ArrayList;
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
    FormTable table = tableWith(form, number, rows, columns);
    List<String> ofColumns = among(table.columns(), columns);
    List<Integer> points = new ArrayList<>();
    for (String row : table.isList() ? List.of("") : among(table.rows(), rows)) {
      for (String column : ofColumns) {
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
    List<String> codes = new ArrayList<>();
    for (Label label : labels) {
      if (ranges.isEmpty() || isInAny(ranges, label.code())) {
        codes.add(label.code());
      }
    }
    return codes;
  }

  private static boolean isInAny(List<String> ranges, String code) {
    for (int i = 0; i < ranges.size(); i++) {
      if (Label.isIn(ranges.get(i), code)) {
        return true;
      }
    }
    return false;
  }

  private static FormTable tableWith(
      Form form, String number, List<String> rows, List<String> columns) {
    FormTable first = null;
    for (FormTable table : form.tables()) {
      boolean named = table.code().endsWith(number);
      if ((named || first == null) && has(table.columns(), columns) && has(table.rows(), rows)) {
        if (named) {
          return table;
        }
        first = table;
      }
    }
    if (first == null) {
      throw new Absent();
    }
    return first;
  }

  private static boolean has(List<Label> labels, List<String> ranges) {
    for (String range : ranges) {
      int i = 0;
      while (i < labels.size() && !Label.isIn(range, labels.get(i).code())) {
        i++;
      }
      if (i == labels.size()) {
        return false;
      }
    }
    return true;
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
