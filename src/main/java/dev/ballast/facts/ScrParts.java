package dev.ballast.facts;

/**
 * Asks for the SCR before any capital add-on, as {@link Quantity#SCR_SUM}. The two adjustments for
 * loss absorbency are negative or zero.
 */
public record ScrParts(
    double basic, double operational, double provisionsAdjustment, double taxAdjustment) {}
