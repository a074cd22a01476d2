package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the reinsurance table: what one reinsurer takes of one group. Make one with {@link
 * #of}. Amounts are in the group's currency.
 *
 * @param share a quota share of the group's guaranteed value; 0 where the ceded table has the cash
 *     flows
 * @param collateral its risk-adjusted value
 * @param riskMitigation how far the treaty lowers the underwriting charge; null to calculate it for
 *     life business
 */
public record Cession(
    String group,
    String reinsurer,
    Quality quality,
    double share,
    double collateral,
    @Nullable Double riskMitigation) {
  public static Cession of(String group, String reinsurer, Quality quality) {
    return new Cession(group, reinsurer, quality, 0, 0, null);
  }

  public Cession withShare(double quota) {
    return new Cession(group, reinsurer, quality, quota, collateral, riskMitigation);
  }

  public Cession withCollateral(double amount) {
    return new Cession(group, reinsurer, quality, share, amount, riskMitigation);
  }

  public Cession withRiskMitigation(@Nullable Double amount) {
    return new Cession(group, reinsurer, quality, share, collateral, amount);
  }
}
