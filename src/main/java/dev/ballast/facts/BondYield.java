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
    // Beyond 100% the modified duration shrinks as fast as the spread grows, and would hide any
    // gap.
    return spread > 1
        ? duration * (1 + spread) * StrictMath.log((1 + spread) / (1 + limit))
        : Math.abs(spread - limit) * duration;
  }
}
