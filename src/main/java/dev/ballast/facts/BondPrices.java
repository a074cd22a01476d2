package dev.ballast.facts;

/**
 * The lowest and the highest spread over the basic curve that the bonds' prices imply.
 *
 * @param lowestAt the file and row of the bond with the lowest spread
 */
public record BondPrices(double lowest, String lowestAt, double highest, String highestAt) {}
