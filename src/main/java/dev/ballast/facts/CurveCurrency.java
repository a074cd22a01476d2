package dev.ballast.facts;

/**
 * Asks how a currency's curve is extrapolated.
 *
 * @param year the year of the reference date
 * @param phaseIn whether the undertaking has approval to phase the extrapolation in
 * @param smoothed whether the publication has a first smoothing point and no Smith-Wilson curve
 */
public record CurveCurrency(String currency, int year, boolean phaseIn, boolean smoothed) {}
