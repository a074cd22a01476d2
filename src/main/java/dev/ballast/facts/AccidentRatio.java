package dev.ballast.facts;

/**
 * The share of a country's inhabitants whom a mass accident affects.
 *
 * @param country the one with which they count
 */
public record AccidentRatio(String country, double ratio) {}
