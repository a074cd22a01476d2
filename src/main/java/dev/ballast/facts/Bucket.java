package dev.ballast.facts;

/**
 * Asks how the assets of one class and credit quality are stressed.
 *
 * @param step the credit quality step; meaningful only if they are rated
 */
public record Bucket(RiskClass riskClass, boolean rated, int step) {}
