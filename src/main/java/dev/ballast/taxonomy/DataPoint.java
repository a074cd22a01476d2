package dev.ballast.taxonomy;

import java.util.Map;

/**
 * A cell as EIOPA tags it.
 *
 * @param row empty in a list, whose rows have keys and no codes
 * @param metric its local name, such as {@code mi363}
 * @param dimensions from a dimension to a member, such as {@code VG} to {@code s2c_AM:x80}, in
 *     alphabetical order
 * @param list the name of its closed list; empty if it has none
 */
public record DataPoint(
    String row,
    String column,
    Type type,
    String metric,
    Map<String, String> dimensions,
    String list) {
  /** The kind of value, which the first letter of a metric's name gives. */
  public enum Type {
    MONETARY,
    PERCENT,
    DECIMAL,
    INTEGER,
    ENUMERATION,
    STRING,
    DATE,
    BOOLEAN;

    public static Type of(String metric) {
      // A metric that starts with t can only be true.
      return metric.startsWith("t") ? BOOLEAN : values()["mpriesdb".indexOf(metric.charAt(0))];
    }

    public boolean isNumber() {
      return compareTo(INTEGER) <= 0;
    }
  }

  public String address() {
    return address(row, column);
  }

  /** {@code R0010 C0020}, or the column alone in a list. */
  public static String address(String row, String column) {
    return row.isEmpty() ? column : row + " " + column;
  }
}
