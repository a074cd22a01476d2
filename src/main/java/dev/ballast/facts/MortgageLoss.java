package dev.ballast.facts;

/**
 * A mortgage's loss given default at any value of the loan and the property.
 *
 * @param collateralShare the share of the property's risk-adjusted value that counts
 * @param floor the least loss, as a share of the loan
 */
public record MortgageLoss(double collateralShare, double floor) {
  public static MortgageLoss of(double collateralShare, double floor) {
    return new MortgageLoss(collateralShare, floor);
  }

  public double at(double loan, double collateral) {
    return Math.max(loan - collateralShare * collateral, floor * loan);
  }
}
