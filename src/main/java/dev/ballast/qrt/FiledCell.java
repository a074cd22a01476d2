package dev.ballast.qrt;

import dev.ballast.model.Numbers;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/**
 * A cell of a filled template.
 *
 * @param key names an open row's country or currency; else empty
 * @param open the dimensions that the key stands for
 */
record FiledCell(DataPoint point, String key, Map<String, String> open, CellValue value) {
  private static final int CENTS = 2;
  private static final int RATIO_DECIMALS = 4;
  private static final int RATIO_DIGITS = 10;

  /** The number, rounded as it is written in every output. */
  double number() {
    return Numbers.round(value.number(), isFraction() ? RATIO_DIGITS : CENTS);
  }

  /**
   * Whether the cell holds a fraction rather than an amount. EIOPA's decimal type is used both for
   * spreads and for sensitivities as large as amounts.
   */
  boolean isFraction() {
    return point.type() == DataPoint.Type.PERCENT
        || (point.type() == DataPoint.Type.DECIMAL && Math.abs(value.number()) < 1);
  }

  String spelt() {
    return point.type().isNumber() ? Numbers.plain(number()) : value.text();
  }

  /**
   * The XBRL {@code decimals} attribute. Amounts are declared accurate to whole units, because
   * EIOPA's validations with a square root allow nothing for rounding in the charges under it. A
   * round amount from the user is declared as rounded, as far as the filing rules allow for its
   * size.
   */
  int decimals() {
    if (point.type() != DataPoint.Type.MONETARY) {
      return isFraction() ? RATIO_DECIMALS : 0;
    }
    double size = Math.abs(number());
    if (size == 0
        || (value.footing() != CellValue.Footing.GIVEN
            && value.footing() != CellValue.Footing.STATED)) {
      return 0;
    }
    int coarsest = size >= 1e8 ? -4 : size >= 1e6 ? -3 : size >= 1e3 ? -2 : -1;
    return Math.max(Math.min(BigDecimal.valueOf(size).stripTrailingZeros().scale(), 0), coarsest);
  }

  Map<String, String> dimensions() {
    Map<String, String> all = new TreeMap<>(point.dimensions());
    all.putAll(open);
    return all;
  }

  /** A key that is equal for any two cells that are the same fact in XBRL. */
  String fact() {
    return point.metric() + dimensions();
  }

  String place() {
    return point.address() + (key.isEmpty() ? "" : " " + key);
  }
}
