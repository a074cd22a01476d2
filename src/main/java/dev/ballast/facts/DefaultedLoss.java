package dev.ballast.facts;

/**
 * The loss given default on a defaulted or forborne loan.
 *
 * @param floor the least loss, as a share of the loan
 */
public record DefaultedLoss(double floor) {
  public static DefaultedLoss of(double floor) {
    return new DefaultedLoss(floor);
  }

  public double at(double loan, double recoveries) {
    return Math.max(loan - recoveries, floor * loan);
  }
}
