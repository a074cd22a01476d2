package dev.ballast.facts;

/**
 * The series that gives a model bond its spread and its long-term average.
 *
 * @param series as the spreads table names it
 * @param rateGapShare the share of the gap between the bond's basic curve and the euro's that is
 *     added to the series; 0 for a series in the bond's own currency
 */
public record SpreadSource(String series, double rateGapShare) {
  public static SpreadSource of(String series, double rateGapShare) {
    return new SpreadSource(series, rateGapShare);
  }
}
