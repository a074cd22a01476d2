package dev.ballast.facts;

/**
 * Tells the rules that a currency's or country's spreads were estimated by scaling its long-term
 * averages to match the published VA.
 */
public record SpreadScaling(String portfolio, double scale) {}
