package dev.ballast.facts;

/**
 * A life group's best estimate without VA, for the test that long-term equity need not be sold.
 *
 * @param duration the Macaulay duration of its benefits and expenses
 * @param mortality the rise in its best estimate in the mortality scenario; {@code lapseUp} is the
 *     same for higher lapses
 */
public record GroupTerm(double bestEstimate, double duration, double mortality, double lapseUp) {}
