package dev.ballast.qrt;

import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyText;
import dev.ballast.taxonomy.KeyedCells;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A cell of a filled template.
 *
 * @param keys one for each of the table's keys, such as the country of an open row
 */
record FiledCell(FormTable table, DataPoint point, List<String> keys, CellValue value) {
  private static final int CENTS = 2;
  private static final int COMPARED_DIGITS = 4;
  private static final int RATIO_DIGITS = 10;

  /** The number, rounded as it is in the workbook and in {@code qrt.csv}. */
  double number() {
    return Numbers.round(value.number(), isFraction() ? RATIO_DIGITS : CENTS);
  }

  /**
   * Whether the cell holds a fraction rather than an amount. EIOPA's decimal type is used both for
   * spreads and for sensitivities as large as amounts.
   */
  boolean isFraction() {
    return point.type() == DataPoint.Type.PERCENT
        || (point.type() == DataPoint.Type.DECIMAL
            && (Math.abs(value.number()) < 1 || value.footing() == CellValue.Footing.STATED));
  }

  String spelt() {
    return point.type().isNumber() ? Numbers.plain(number()) : value.text();
  }

  Precision precision() {
    Precision usual = Precision.of(table, point.type());
    boolean own =
        value.footing() == CellValue.Footing.GIVEN || value.footing() == CellValue.Footing.STATED;
    return own && point.type() == DataPoint.Type.MONETARY ? usual.ofUsers(number()) : usual;
  }

  /** The value as XBRL has it. */
  String filed() {
    return value.isUnknown()
        ? KeyedCells.UNKNOWN
        : point.type().isNumber() ? precision().round(spelt()) : value.text();
  }

  /** Whether both have one value, to a unit in the last place that is filed. */
  boolean agreesWith(CellValue other) {
    if (!point.type().isNumber()) {
      return value.text().equals(other.text());
    }
    int places = Math.min(Precision.of(table, point.type()).places(), COMPARED_DIGITS);
    return Math.abs(value.number() - other.number())
        <= (point.type() == DataPoint.Type.INTEGER ? 0 : StrictMath.pow(10, -places));
  }

  /** A key that is equal for any two cells that are the same fact in XBRL. */
  String fact() {
    if (keys.isEmpty()) {
      return point.metric() + point.dimensions();
    }
    Map<String, String> all = new TreeMap<>(point.dimensions());
    all.putAll(table.members(keys));
    table.typed(keys).forEach((key, text) -> all.put(key.dimension(), text));
    return point.metric() + all;
  }

  String key() {
    return KeyText.of(table, keys);
  }

  String place() {
    return place(point.address(), key());
  }

  static String place(String address, String key) {
    return key.isEmpty() ? address : (address + " " + key).strip();
  }
}
