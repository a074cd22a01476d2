package dev.ballast.facts;

/**
 * How much a group's values rise in a life scenario.
 *
 * @param ceded the rise in its reinsurance recoverables; the other two amounts are gross of
 *     reinsurance
 */
public record ScenarioEffect(double guaranteed, double bestEstimate, double ceded) {}
