package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#VOLUME_DEDUCTION}: what the transitional measure takes off one
 * volume of the MCR or the operational charge.
 *
 * @param deduction the undertaking's whole deduction
 * @param share the part of it that falls on this volume's groups
 */
public record TransitionalDeduction(double deduction, double riskMargin, double share) {}
