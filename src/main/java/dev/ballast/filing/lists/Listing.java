package dev.ballast.filing.lists;

import dev.ballast.model.TemplateRows;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * One template's open tables, as far as the case can fill them.
 *
 * @param gaps what the case lacks for them to be whole, as sentences
 */
public record Listing(List<TemplateRows> tables, List<String> gaps) {
  /** A template of which nothing can be listed. */
  public static Listing none(String why) {
    return new Listing(List.of(), List.of(why));
  }

  /** A number as a template's rows spell it. */
  static String decimal(double number, int places) {
    if (!Double.isFinite(number)) {
      return "";
    }
    double scaled = number * StrictMath.pow(10, places);
    BigDecimal rounded =
        Math.abs(scaled) < 1e15
            ? BigDecimal.valueOf(Math.round(scaled), places)
            : BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  static String cents(double amount) {
    return decimal(amount, 2);
  }
}
