package dev.ballast.facts;

/** A year of the finished shocked curve, for which a rule may set a {@link RateFloor}. */
public record Maturity(int years) {}
