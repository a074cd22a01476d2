package dev.ballast.facts;

/**
 * Rows that repeat earlier ones exactly.
 *
 * @param share their part in the amounts of the table, or of the projection that they belong to
 * @param oneRowEach whether the other rows are all for different times, so that a second row for a
 *     time is out of place
 */
public record Repetition(
    String place, String at, String firstAt, int rows, double share, boolean oneRowEach) {}
