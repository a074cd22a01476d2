package dev.ballast.facts;

/**
 * A life group's best estimate without VA, for the test that long-term equity need not be sold.
 *
 * @param duration the Macaulay duration of its benefits and expenses
 * @param mortality the rise in its best estimate in that scenario, as is {@code lapseUp}
 */
public record GroupTerm(double bestEstimate, double duration, double mortality, double lapseUp) {}
