package dev.ballast.facts;

/**
 * Rows that repeat earlier ones exactly.
 *
 * @param share their part in the assets, or in the projection that they belong to
 * @param oneRowEach whether any repeat is out of place, as among cash flows that have one row for
 *     each time
 * @param assetShare the part of the assets that is in rows which even repeat the id, as those of
 *     S.06.02 can
 */
public record Repetition(
    String place,
    String at,
    String firstAt,
    int rows,
    double share,
    boolean oneRowEach,
    double assetShare) {}
