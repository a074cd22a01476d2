package dev.ballast.qrt;

import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How a number is filed in XBRL. Article 1 of Implementing Regulation (EU) 2023/894 asks for whole
 * units, for cents in three lists, and for four decimals in a ratio.
 *
 * @param places the decimals that the value is rounded to
 * @param declared the {@code decimals} attribute, from which the validations take their margin
 */
public record Precision(int places, int declared) {
  private static final Set<String> IN_CENTS = Set.of("S.06.02", "S.08.01", "S.11.01");
  private static final Pattern OF_CHARGES = Pattern.compile("SR?\\.2[567]\\.");
  private static final Precision CENTS = new Precision(2, 2);
  private static final Precision UNITS = new Precision(0, 0);
  private static final Precision RATIO = new Precision(4, 4);

  /** The law sets no places for quantities, durations and spreads. */
  private static final Precision OTHER = new Precision(10, 4);

  /**
   * EIOPA's square roots allow nothing for the rounding of the charges under them, so a correct
   * total in whole units could fail unless it is declared a little less accurate.
   */
  private static final Precision CHARGES = new Precision(0, -1);

  public static Precision of(FormTable table, DataPoint.Type type) {
    String family = Form.familyOf(table.code());
    return switch (type) {
      case MONETARY ->
          IN_CENTS.contains(family)
              ? CENTS
              : OF_CHARGES.matcher(family).lookingAt() ? CHARGES : UNITS;
      case PERCENT -> RATIO;
      case DECIMAL -> OTHER;
      default -> UNITS;
    };
  }

  /**
   * A round amount from the user is declared as rounded, as far as the filing rules allow for its
   * size.
   */
  Precision ofUsers(double amount) {
    double size = Math.abs(amount);
    int coarsest = size >= 1e8 ? -4 : size >= 1e6 ? -3 : size >= 1e3 ? -2 : -1;
    return size == 0
        ? this
        : new Precision(
            places,
            Math.min(
                declared,
                Math.max(BigDecimal.valueOf(size).stripTrailingZeros().scale(), coarsest)));
  }

  public String round(String number) {
    int point = number.indexOf('.');
    return point < 0 || number.length() - point - 1 <= places
        ? number
        : new BigDecimal(number)
            .setScale(places, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }
}
