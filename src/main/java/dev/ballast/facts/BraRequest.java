package dev.ballast.facts;

/**
 * The undertaking asks to adjust a currency's spread to its own portfolio.
 *
 * @param approved whether the supervisor had approved that by the reference date
 */
public record BraRequest(String currency, boolean approved) {}
