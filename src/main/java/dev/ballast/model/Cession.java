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
    @Nullable Double riskMitigation,
    Standing standing) {

  /**
   * What is known of the reinsurer besides its rating.
   *
   * @param corporateGroup the group that it belongs to; empty if it stands alone
   * @param solvencyRatio its SCR ratio; 0 if that is not stated
   * @param encumbered whether 60% or more of its assets are under collateral arrangements
   */
  public record Standing(String corporateGroup, double solvencyRatio, boolean encumbered) {
    public static final Standing UNSTATED = new Standing("", 0, false);
  }

  /** The constructor of release 0.1.0. */
  public Cession(
      String group,
      String reinsurer,
      Quality quality,
      double share,
      double collateral,
      @Nullable Double riskMitigation) {
    this(group, reinsurer, quality, share, collateral, riskMitigation, Standing.UNSTATED);
  }

  public static Cession of(String group, String reinsurer, Quality quality) {
    return new Cession(group, reinsurer, quality, 0, 0, null);
  }

  public Cession withShare(double quota) {
    return new Cession(group, reinsurer, quality, quota, collateral, riskMitigation, standing);
  }

  public Cession withCollateral(double amount) {
    return new Cession(group, reinsurer, quality, share, amount, riskMitigation, standing);
  }

  public Cession withRiskMitigation(@Nullable Double amount) {
    return new Cession(group, reinsurer, quality, share, collateral, amount, standing);
  }

  public Cession withStanding(Standing known) {
    return new Cession(group, reinsurer, quality, share, collateral, riskMitigation, known);
  }
}
