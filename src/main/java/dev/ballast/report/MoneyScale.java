package dev.ballast.report;

/** The unit that a close's amounts are shown in. */
enum MoneyScale {
  MILLION(1e6, 1, "million"),
  THOUSAND(1e3, 0, "thousand");

  private static final double LEAST_SCR_IN_MILLIONS = 1e7;

  final double unit;
  final int decimals;
  private final String word;

  MoneyScale(double unit, int decimals, String word) {
    this.unit = unit;
    this.decimals = decimals;
    this.word = word;
  }

  static MoneyScale forScr(double scr) {
    return scr >= LEAST_SCR_IN_MILLIONS ? MILLION : THOUSAND;
  }

  /** Such as {@code EUR million}. */
  String of(String currency) {
    return currency + " " + word;
  }
}
