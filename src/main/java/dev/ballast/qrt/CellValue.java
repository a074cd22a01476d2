package dev.ballast.qrt;

/**
 * A cell's value, and its footing: whether it is calculated, given, stated, a default, blank or
 * unknown.
 *
 * @param text the content of a cell that is not a number
 * @param origin the figure's id or the formula; for an unknown cell, what is missing
 */
record CellValue(Footing footing, double number, String text, String origin) {
  static final CellValue BLANK = new CellValue(Footing.BLANK, 0, "", "");

  enum Footing {
    CALCULATED,
    RESTS_ON_GIVEN,
    GIVEN,
    /** Stated in the case's filing section, or supplied in one of its files. */
    STATED,
    DEFAULT,
    /** There is nothing to report, and it counts as 0. */
    BLANK,
    /** The case does not give the information. Unlike a blank, this does not count as 0. */
    UNKNOWN
  }

  static CellValue unknown(String what) {
    return new CellValue(Footing.UNKNOWN, 0, "", what);
  }

  boolean isFilled() {
    return footing != Footing.BLANK && footing != Footing.UNKNOWN;
  }

  boolean isUnknown() {
    return footing == Footing.UNKNOWN;
  }

  boolean isUsers() {
    return footing == Footing.RESTS_ON_GIVEN
        || footing == Footing.GIVEN
        || footing == Footing.STATED;
  }

  CellValue on(Footing other) {
    return new CellValue(other, number, text, origin);
  }
}
