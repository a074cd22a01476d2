package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#REFERENCE_SCR}: that of the undertaking which takes over the
 * business in the risk margin. The adjustment is negative or zero.
 */
public record ReferenceScrParts(double basic, double operational, double provisionsAdjustment) {}
