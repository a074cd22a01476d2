package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the line-options table: where a line departs from the standard premium and reserve
 * risk.
 *
 * @param nonProportionalCover whether it has non-proportional reinsurance; null if that is not
 *     stated
 * @param premiumCapped whether the board has capped its premiums under Article 116(4)
 * @param diversifies false if the undertaking takes no credit for geographical diversification
 */
public record LineOptions(
    Line line,
    @Nullable Boolean nonProportionalCover,
    boolean premiumCapped,
    boolean diversifies,
    OwnParameters own,
    @Nullable AdverseDevelopmentCover cover) {

  /**
   * The undertaking-specific parameters, after credibility. Each is null where the standard one
   * applies.
   */
  public record OwnParameters(
      @Nullable Double premiumSigma,
      @Nullable Double grossPremiumSigma,
      @Nullable Double nonProportionalFactor,
      @Nullable Double reserveSigma) {
    public static final OwnParameters NONE = new OwnParameters(null, null, null, null);
  }

  /**
   * Reinsurance of the run-off of a line's claims.
   *
   * @param reserves the undiscounted claims provision that it covers, net of other reinsurance
   * @param premium the additional premium, beyond the expected recovery
   * @param reinsurer empty if it is not named
   */
  public record AdverseDevelopmentCover(
      double reserves,
      double attachment,
      double size,
      double share,
      double premium,
      String reinsurer) {}

  public static LineOptions standard(Line line) {
    return new LineOptions(line, null, false, true, OwnParameters.NONE, null);
  }

  public boolean hasOwnParameter() {
    return !own.equals(OwnParameters.NONE);
  }
}
