package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#CATASTROPHE_LOSS} of the {@link Vehicles}.
 *
 * @param euroRate reporting currency per euro
 */
public record MotorLiability(double euroRate) {}
