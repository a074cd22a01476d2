package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#PREMIUM_VOLUME} of a line, in one region or in all.
 *
 * @param capped whether the board has capped the line's premiums
 */
public record LinePremiums(
    double next,
    double last,
    double existing,
    double future,
    double futureMultiYear,
    boolean capped) {}
