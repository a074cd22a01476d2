package dev.ballast.facts;

/**
 * Asks how a currency's curve is extrapolated.
 *
 * @param year that of the reference date
 * @param phaseIn whether the undertaking has approval to phase the extrapolation in
 */
public record CurveCurrency(String currency, int year, boolean phaseIn) {}
