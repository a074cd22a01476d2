package dev.ballast.facts;

/**
 * A bond whose price implies a spread outside its {@link SpreadRange}.
 *
 * @param limit the nearer end of that range
 */
public record BondYield(
    String place, String at, String grade, double spread, double limit, double duration) {
  /** Roughly by what share the price would have to change to bring the spread within the range. */
  public double priceGap() {
    return Math.abs(spread - limit) * duration;
  }
}
