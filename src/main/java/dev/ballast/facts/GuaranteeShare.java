package dev.ballast.facts;

/**
 * The share of a mortgage's public guarantee that is taken off the loan before its {@link
 * MortgageLoss}.
 */
public record GuaranteeShare(double share) {
  public static GuaranteeShare of(double share) {
    return new GuaranteeShare(share);
  }
}
