package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#NAME_CHARGE} of a single name that is above its threshold.
 *
 * @param assets the value of all the assets that count for concentration risk
 * @param threshold a share of those assets, from the name's {@link ConcentrationLimit}, as is the
 *     factor
 * @param averageStep the name's credit quality step, weighted by value and not yet rounded
 */
public record NameExposure(
    double exposure, double assets, double threshold, double factor, double averageStep) {}
