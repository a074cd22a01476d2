package dev.ballast.facts;

/**
 * How collateral lowers the spread shock of an unrated bond or loan.
 *
 * @param weight that of the uncovered share of the loan, in its average with the ordinary shock
 */
public record CollateralRelief(double weight) {
  public static CollateralRelief of(double weight) {
    return new CollateralRelief(weight);
  }

  /**
   * The shock of a loan of which this share is covered. Collateral below the shocked value gives no
   * relief.
   */
  public double at(double shock, double covered) {
    double uncovered = Math.max(1 - covered, 0);
    return uncovered < shock ? (1 - weight) * shock + weight * uncovered : shock;
  }
}
