package dev.ballast.qrt;

/**
 * What a cell holds, and on what footing.
 *
 * @param text that of a cell which is not a number
 * @param origin the figure's id or the formula; for an unknown cell, what it lacks
 */
record CellValue(Footing footing, double number, String text, String origin) {
  static final CellValue BLANK = new CellValue(Footing.BLANK, 0, "", "");

  enum Footing {
    CALCULATED,
    RESTS_ON_GIVEN,
    GIVEN,
    /** In the case's filing section. */
    STATED,
    DEFAULT,
    /** There is nothing to report, and it counts as 0. */
    BLANK,
    /** The case does not say, and it counts as nothing at all. */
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
