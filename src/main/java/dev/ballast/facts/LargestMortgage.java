package dev.ballast.facts;

/**
 * The largest row of the class mortgage that is not known to be a pool of loans, with its value in
 * euros.
 */
public record LargestMortgage(String id, double euros) {}
