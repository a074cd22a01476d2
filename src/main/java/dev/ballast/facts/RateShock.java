package dev.ballast.facts;

/** Asks how a curve is shocked in one direction. */
public record RateShock(Direction direction) {}
