package dev.ballast.qrt;

import java.util.Map;

/**
 * A cell as EIOPA tags it.
 *
 * @param metric its local name, such as {@code mi363}
 * @param dimensions from a dimension to a domain's member, such as {@code VG} to {@code AM:x80}
 */
record DataPoint(
    String row, String column, Type type, String metric, Map<String, String> dimensions) {
  enum Type {
    MONETARY,
    PERCENT,
    DECIMAL,
    ENUMERATION,
    STRING,
    DATE;

    boolean isNumber() {
      return compareTo(DECIMAL) <= 0;
    }
  }

  String address() {
    return row + " " + column;
  }
}
