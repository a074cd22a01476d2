package dev.ballast.model;

/**
 * One row of the spreads table. Make one with {@link #ofSpread} or {@link #ofYield}.
 *
 * @param bond a government, or a corporate class such as {@code EUR_Finan_2}
 * @param isYield whether the rate is the whole yield rather than the spread over the basic rate
 */
public record Quote(String bond, double maturity, double rate, boolean isYield) {
  public static Quote ofSpread(String bond, double maturity, double spread) {
    return new Quote(Codes.bond(bond), maturity, spread, false);
  }

  public static Quote ofYield(String bond, double maturity, double rate) {
    return new Quote(Codes.bond(bond), maturity, rate, true);
  }
}
