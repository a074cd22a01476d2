package dev.ballast.facts;

/**
 * How far the liabilities in each of two currencies that share a CSSR fall at their notional VAs.
 */
public record JointSensitivities(double first, double second) {}
