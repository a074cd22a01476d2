package dev.ballast.facts;

/** Asks for a country's {@link Quantity#CATASTROPHE_CHARGE}, from those of its two scenarios. */
public record PerilScenarios(double scenarioA, double scenarioB) {}
