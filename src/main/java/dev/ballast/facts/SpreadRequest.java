package dev.ballast.facts;

/** Asks whether a risk-corrected spread that EIOPA publishes is taken as it stands. */
public record SpreadRequest(String portfolio) {}
