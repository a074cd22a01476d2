package dev.ballast.facts;

/**
 * Asks for the basic SCR of an undertaking that holds intangible assets, as {@link
 * Quantity#SCR_SUM}.
 *
 * @param diversified the modules, aggregated with the correlation matrix
 */
public record BasicScrParts(double diversified, double intangible) {}
