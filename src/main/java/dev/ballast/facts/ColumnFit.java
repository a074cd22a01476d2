package dev.ballast.facts;

/**
 * How well the bonds' market values and nominals play their parts, and how well they would if they
 * were exchanged.
 *
 * @param roundValues the bonds whose market value is a rounder number than their nominal
 * @param roundNominals those for which it is the other way round
 * @param misfit the average distance of the prices from those at the book's median spread
 */
public record ColumnFit(
    String at,
    int bonds,
    int roundValues,
    int roundNominals,
    double misfit,
    double misfitIfSwapped) {}
