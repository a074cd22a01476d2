package dev.ballast.facts;

/**
 * A fund's look-through file, against the holding that it is used for.
 *
 * @param daysAway how many days its valuation lies before or after the reference date
 * @param share the holding as a share of the net asset value that the file states; 0 if unknown
 */
public record FundFile(String place, String at, int daysAway, double share) {}
