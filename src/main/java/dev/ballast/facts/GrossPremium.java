package dev.ballast.facts;

/**
 * The gross premium that a catastrophe's business earns in the next twelve months.
 *
 * @param region empty if it is not stated
 */
public record GrossPremium(String region, double amount) {}
