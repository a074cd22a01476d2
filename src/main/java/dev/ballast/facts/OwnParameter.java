package dev.ballast.facts;

/** An undertaking-specific parameter, and the weight of the undertaking's own estimate in it. */
public record OwnParameter(double credibility, double value) {}
