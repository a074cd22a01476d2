package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the reinsurance table: what one reinsurer takes of one group. Make one with {@link
 * #of}. Amounts are in the group's currency.
 *
 * @param share a quota share of the group's guaranteed value; 0 where the ceded table has the cash
 *     flows
 * @param collateral its risk-adjusted value
 * @param riskMitigation how far the treaty lowers the underwriting charge; null to calculate it
 * @param cededPremium of the last twelve months, for a non-life treaty; null if it is not stated
 * @param owesNothing whether the treaty only covers events to come, and so has no cash flows
 */
public record Cession(
    String group,
    String reinsurer,
    Quality quality,
    double share,
    double collateral,
    @Nullable Double riskMitigation,
    Standing standing,
    @Nullable Double cededPremium,
    boolean owesNothing) {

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
    this(
        group,
        reinsurer,
        quality,
        share,
        collateral,
        riskMitigation,
        Standing.UNSTATED,
        null,
        false);
  }

  /**
   * The error message for a treaty on a line whose whole module is given. Meant for Ballast's own
   * use.
   */
  public static String unknownMitigation(Line line) {
    return "scr.%s is given, so Ballast cannot calculate how far this treaty lowers it. State that, as 0 if that is what it is."
        .formatted(line.module());
  }

  public static Cession of(String group, String reinsurer, Quality quality) {
    return new Cession(group, reinsurer, quality, 0, 0, null);
  }

  public Cession withShare(double quota) {
    return new Cession(
        group,
        reinsurer,
        quality,
        quota,
        collateral,
        riskMitigation,
        standing,
        cededPremium,
        owesNothing);
  }

  public Cession withCollateral(double amount) {
    return new Cession(
        group,
        reinsurer,
        quality,
        share,
        amount,
        riskMitigation,
        standing,
        cededPremium,
        owesNothing);
  }

  public Cession withRiskMitigation(@Nullable Double amount) {
    return new Cession(
        group, reinsurer, quality, share, collateral, amount, standing, cededPremium, owesNothing);
  }

  public Cession withStanding(Standing known) {
    return new Cession(
        group,
        reinsurer,
        quality,
        share,
        collateral,
        riskMitigation,
        known,
        cededPremium,
        owesNothing);
  }

  public Cession withCededPremium(@Nullable Double amount) {
    return new Cession(
        group,
        reinsurer,
        quality,
        share,
        collateral,
        riskMitigation,
        standing,
        amount,
        owesNothing);
  }

  public Cession withOwesNothing(boolean nothing) {
    return new Cession(
        group,
        reinsurer,
        quality,
        share,
        collateral,
        riskMitigation,
        standing,
        cededPremium,
        nothing);
  }
}
