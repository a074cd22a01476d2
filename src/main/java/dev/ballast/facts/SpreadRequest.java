package dev.ballast.facts;

/** Asks whether to use the risk-corrected spread that EIOPA publishes, or to calculate it. */
public record SpreadRequest(String portfolio) {}
