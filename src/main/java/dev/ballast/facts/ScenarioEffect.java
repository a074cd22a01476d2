package dev.ballast.facts;

/** How much a group's values rise in a life scenario. */
public record ScenarioEffect(double guaranteed, double bestEstimate) {}
