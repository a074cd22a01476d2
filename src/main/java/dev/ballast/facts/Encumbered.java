package dev.ballast.facts;

/**
 * The reinsurer in question has so much of its assets under collateral arrangements that the higher
 * loss applies.
 */
public record Encumbered() {}
