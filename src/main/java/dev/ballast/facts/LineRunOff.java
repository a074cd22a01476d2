package dev.ballast.facts;

import java.util.List;

/**
 * Asks for the {@link YearlyCharges} of premium and reserve risk on one line alone.
 *
 * @param premiums the premium volume of each year from the reference date
 * @param reserves the reserve volume of each year
 */
public record LineRunOff(
    List<Double> premiums,
    List<Double> reserves,
    double geographicalFactor,
    double premiumSigma,
    double reserveSigma) {}
