package dev.ballast.facts;

/** Asks for the {@link RiskRegions} of a country. */
public record RiskLocation(String country) {}
