package dev.ballast.facts;

/**
 * Rows whose size is far from that of all the others in their table.
 *
 * @param effect how much of the excess of assets is due to them, if they are a thousand times out
 */
public record Outlier(String place, String observation, double effect) {}
