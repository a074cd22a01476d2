package dev.ballast.facts;

/**
 * The spreads of a currency or country are its long-term averages, scaled to give the published VA.
 */
public record SpreadScaling(String portfolio, double scale) {}
