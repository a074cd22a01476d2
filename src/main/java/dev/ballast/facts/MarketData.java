package dev.ballast.facts;

/**
 * What kind of publication the close uses.
 *
 * @param publishedForRegime whether it holds risk-corrected spreads, and curves by the first
 *     smoothing point, as EIOPA's own figures
 * @param illustrative whether it says that its figures are made up
 */
public record MarketData(boolean publishedForRegime, boolean illustrative) {}
