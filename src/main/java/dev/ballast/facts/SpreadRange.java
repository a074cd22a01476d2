package dev.ballast.facts;

/** The spreads over the basic curve at which bonds of one grade are normally priced. */
public record SpreadRange(double lowest, double highest) {}
