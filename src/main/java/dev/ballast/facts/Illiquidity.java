package dev.ballast.facts;

/**
 * Asks for a currency's illiquidity application ratio (AR5), from the {@link GroupLiquidity} of
 * each of its groups.
 */
public record Illiquidity(String currency) {}
