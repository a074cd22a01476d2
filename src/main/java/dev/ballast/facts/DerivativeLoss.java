package dev.ballast.facts;

/**
 * The loss given default on a derivative, or on a netting set, at any value.
 *
 * @param mitigationShare the share of the risk-mitigating effect that counts
 * @param collateralShare the share of the collateral that lowers the loss
 * @param probability the probability of default that replaces the counterparty's own; 0 if none
 *     does
 */
public record DerivativeLoss(
    double lossRate, double mitigationShare, double collateralShare, double probability) {
  public static DerivativeLoss of(
      double lossRate, double mitigationShare, double collateralShare, double probability) {
    return new DerivativeLoss(lossRate, mitigationShare, collateralShare, probability);
  }

  public double at(double value, double mitigation, double collateral) {
    return Math.max(
        lossRate * (value + mitigationShare * mitigation) - collateralShare * collateral, 0);
  }
}
