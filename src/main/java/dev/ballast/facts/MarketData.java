package dev.ballast.facts;

/**
 * What kind of publication the close rests on.
 *
 * @param publishedForRegime whether it holds risk-corrected spreads, and curves by the first
 *     smoothing point, as EIOPA's own figures
 */
public record MarketData(boolean publishedForRegime) {}
