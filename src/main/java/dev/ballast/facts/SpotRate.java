package dev.ballast.facts;

/** An annually compounded basic rate to be shocked. The answer is a {@link ShockedRate}. */
public record SpotRate(int maturity, double rate) {}
