package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#NAME_CHARGE} of a single name that is above its threshold.
 *
 * @param assets the value of all the assets that count for concentration risk
 * @param threshold as a share of those assets. It and the factor come from the name's {@link
 *     ConcentrationLimit}
 * @param averageStep the name's credit quality step, weighted by value and not yet rounded
 */
public record NameExposure(
    double exposure, double assets, double threshold, double factor, double averageStep) {}
