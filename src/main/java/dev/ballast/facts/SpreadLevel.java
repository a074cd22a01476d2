package dev.ballast.facts;

/** The mean of the case's corporate spreads, and of their long-term averages. */
public record SpreadLevel(double spread, double ltas) {}
