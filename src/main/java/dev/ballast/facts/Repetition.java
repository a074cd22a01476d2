package dev.ballast.facts;

/**
 * Rows that repeat earlier ones exactly.
 *
 * @param share for cash flows, their part in the projection that they belong to
 * @param oneRowEach whether any repeat is out of place, as among cash flows that have one row for
 *     each time
 * @param assetShare for repeated assets, their part in all the assets
 */
public record Repetition(
    String place,
    String at,
    String firstAt,
    int rows,
    double share,
    boolean oneRowEach,
    double assetShare) {}
