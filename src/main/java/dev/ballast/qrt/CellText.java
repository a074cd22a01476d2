package dev.ballast.qrt;

import dev.ballast.table.Spelling;
import dev.ballast.taxonomy.Answers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Taxonomy;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads a cell's value as a user writes it, and spells it as XBRL does. */
public final class CellText {
  private static final double LARGEST = 1e18;

  private CellText() {}

  /**
   * The value in its one spelling.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static String read(Taxonomy taxonomy, DataPoint point, String text) {
    return switch (point.type()) {
      case MONETARY -> number(Spelling.amount(text));
      case PERCENT, DECIMAL -> number(Spelling.rate(text));
      case INTEGER -> whole(Spelling.amount(text), text);
      case ENUMERATION -> Answers.member(taxonomy.list(point.list()), text);
      case DATE -> Spelling.date(text).toString();
      case BOOLEAN -> Boolean.toString(Spelling.yesOrNo(text));
      case STRING -> text;
    };
  }

  /** The user's value of a cell, from a text that {@link #read} has accepted. */
  static CellValue value(DataPoint point, String spelt, String origin) {
    return new CellValue(
        CellValue.Footing.STATED,
        point.type().isNumber() ? Spelling.number(spelt) : 0,
        spelt,
        origin);
  }

  static String number(double value) {
    if (Math.abs(value) >= LARGEST) {
      throw new IllegalArgumentException("this number is too large for a template.");
    }
    return BigDecimal.valueOf(value)
        .setScale(10, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String whole(double value, String text) {
    if (value != Math.rint(value)) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number.");
    }
    return number(value);
  }
}
