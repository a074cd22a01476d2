package dev.ballast.facts;

/**
 * The risk-corrected spread of the other currency with which a {@link VaCurrency} shares its CSSR.
 */
public record JointSpread(double rcs) {}
