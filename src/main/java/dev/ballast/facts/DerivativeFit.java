package dev.ballast.facts;

/**
 * A derivative's market value, against the value of its terms on the basic curve.
 *
 * @param lacksPrice whether its terms give it no value of their own, as for a future
 * @param perPoint how far a move of one point in the rates changes its value
 */
public record DerivativeFit(
    String place,
    String at,
    double marketValue,
    double byTerms,
    boolean lacksPrice,
    double notional,
    double perPoint) {
  /** The key of its limits. */
  public String kind() {
    return lacksPrice ? "unpriced" : "priced";
  }
}
