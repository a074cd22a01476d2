package dev.ballast.facts;

/**
 * How much a group's values rise in a life scenario.
 *
 * @param ceded the rise in what reinsurers owe on it; the other two are gross of that
 */
public record ScenarioEffect(double guaranteed, double bestEstimate, double ceded) {}
