package dev.ballast.valuation;

/**
 * Which of the measures that the case carries as amounts a position has.
 *
 * @param position starts the ids of its figures
 */
public record Measures(String position, boolean transitional, boolean matchingAdjustment) {}
