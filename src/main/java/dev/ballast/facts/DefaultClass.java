package dev.ballast.facts;

/**
 * The type 1 counterparties that share a default probability.
 *
 * @param loss the sum of their losses given default
 * @param squares the sum of the squares of those losses
 */
public record DefaultClass(double probability, double loss, double squares) {}
