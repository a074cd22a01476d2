package dev.ballast.report;

/** The unit that a close's amounts are shown in. */
public enum MoneyScale {
  MILLION(1e6, 1, "million"),
  THOUSAND(1e3, 0, "thousand");

  private static final double LEAST_SCR_IN_MILLIONS = 1e7;

  private final double unit;
  private final int decimals;
  private final String word;

  MoneyScale(double unit, int decimals, String word) {
    this.unit = unit;
    this.decimals = decimals;
    this.word = word;
  }

  public double unit() {
    return unit;
  }

  public int decimals() {
    return decimals;
  }

  public static MoneyScale forScr(double scr) {
    return scr >= LEAST_SCR_IN_MILLIONS ? MILLION : THOUSAND;
  }

  /** The unit's label, such as {@code EUR million}. */
  public String of(String currency) {
    return currency + " " + word;
  }
}
