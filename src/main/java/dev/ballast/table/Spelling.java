package dev.ballast.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Parses values as people write them. Each method throws {@link IllegalArgumentException} with a
 * message for the user.
 */
public final class Spelling {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  private static final int EXACT_DIGITS = 15;

  private Spelling() {}

  /** A plain decimal, with a point and no thousands separators. */
  public static double number(String text) {
    double quick = shortDecimal(text);
    return Double.isNaN(quick) ? scaled(text, text, 0) : quick;
  }

  /**
   * A fast parser for decimals of up to 15 digits, which covers nearly every cell of a large table.
   * Returns NaN for any other text. The digits and their power of ten are both exact as doubles, so
   * the single division rounds just as full parsing would.
   */
  static double shortDecimal(String text) {
    return shortDecimal(text, text.length(), 1);
  }

  /** The decimal that ends at this position, divided by a small power of ten. */
  private static double shortDecimal(String text, int end, double divisor) {
    boolean negative = end > 1 && text.charAt(0) == '-';
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int i = negative ? 1 : 0; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
        count++;
      } else {
        return Double.NaN;
      }
    }
    double size = digits / (scale == 0 ? divisor : scale * divisor);
    return count == 0 ? Double.NaN : negative ? -size : size;
  }

  /**
   * Parses an amount that stands alone. Text such as 1.234 is rejected, because there is no column
   * to show whether the point separates thousands.
   */
  public static double amount(String text) {
    if (text.matches("-?[1-9]\\d{0,2}\\.\\d{3}")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' could be "
              + text.replace(".", "")
              + " with a point between its thousands. Write it without separators, and with at most"
              + " two decimals.");
    }
    return number(text);
  }

  /**
   * Strips surrounding spaces, including the non-breaking ones of spreadsheets, and normalises
   * accents to composed form.
   */
  static String trim(String text) {
    int highest = 0;
    for (int i = 0; i < text.length(); i++) {
      highest |= text.charAt(i);
    }
    if (highest <= Byte.MAX_VALUE) {
      return trimAscii(text);
    }
    return Normalizer.normalize(
        text.replace('\u00a0', ' ').replace('\u202f', ' ').strip(), Normalizer.Form.NFC);
  }

  /** Like {@link #trim}, for text that is known to be ASCII. */
  static String trimAscii(String text) {
    int length = text.length();
    return length == 0 || (text.charAt(0) > ' ' && text.charAt(length - 1) > ' ')
        ? text
        : text.strip();
  }

  static boolean endsInDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }

  public static int wholeNumber(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number.");
    }
    return (int) value;
  }

  /** A rate written {@code 0.275}, {@code 27.5%} or {@code 35bp}. */
  public static double rate(String text) {
    double quick = text.endsWith("%") ? shortDecimal(text, text.length() - 1, 100) : Double.NaN;
    if (!Double.isNaN(quick)) {
      // Adding zero turns -0% into zero.
      return quick + 0.0;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.endsWith("%")) {
      return scaled(text, lower.substring(0, lower.length() - 1).strip(), 2);
    }
    if (lower.endsWith("bp")) {
      return scaled(text, lower.substring(0, lower.length() - 2).strip(), 4);
    }
    return number(text);
  }

  public static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a date that can be read safely. Write year, month and day, such as"
              + " 2025-12-31.",
          e);
    }
  }

  public static boolean yesOrNo(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1" -> true;
      case "no", "n", "false", "0" -> false;
      default -> throw new IllegalArgumentException("'" + text + "' is neither yes nor no.");
    };
  }

  /**
   * Parses a number and shifts its point in decimal arithmetic, so that 85bp gives exactly the same
   * double as 0.0085.
   */
  private static double scaled(String text, String digits, int places) {
    if (text.startsWith("#")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is a spreadsheet's error, not a number. Mend the formula, recalculate and save"
              + " again.");
    }
    if (!NUMBER.matcher(digits).matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a number. Write it like 1234.5, with no currency sign or words.");
    }
    double value =
        places == 0
            ? Double.parseDouble(digits)
            : new BigDecimal(digits).movePointLeft(places).doubleValue();
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException("'" + text + "' is too large a number.");
    }
    return value;
  }
}
