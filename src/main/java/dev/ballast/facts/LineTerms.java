package dev.ballast.facts;

import dev.ballast.model.Line;
import dev.ballast.model.Names;

/**
 * Asks for the {@link Quantity#PREMIUM_SIGMA} and {@link Quantity#RESERVE_SIGMA} of a line. An own
 * parameter is 0 where the standard one applies.
 *
 * @param coverStated whether the case says if the line has non-proportional reinsurance
 */
public record LineTerms(
    Line line,
    boolean nonProportionalCover,
    boolean coverStated,
    double ownPremiumSigma,
    double ownGrossSigma,
    double ownFactor,
    double ownReserveSigma) {
  public String name() {
    return Names.of(line);
  }
}
