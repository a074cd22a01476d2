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
    double scaled = number;
    for (int i = 0; i < places; i++) {
      scaled *= 10;
    }
    if (Math.abs(scaled) >= 1e15) {
      return BigDecimal.valueOf(number)
          .setScale(places, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    // A long is much quicker, and holds any amount of a real holding exactly.
    long digits = Math.round(scaled);
    int scale = places;
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    return BigDecimal.valueOf(digits, scale).toPlainString();
  }

  static String cents(double amount) {
    return decimal(amount, 2);
  }
}
