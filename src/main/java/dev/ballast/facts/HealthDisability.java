package dev.ballast.facts;

/**
 * Asks for the charge of health disability risk, as {@link Quantity#GROSS_CHARGE} and {@link
 * Quantity#NET_CHARGE} alike.
 */
public record HealthDisability(double medical, double income) {}
