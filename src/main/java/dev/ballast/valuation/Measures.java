package dev.ballast.valuation;

import dev.ballast.figure.Scope;

/**
 * Whether a position includes the transitional deduction and the matching adjustment, which the
 * case states as amounts.
 */
public record Measures(Scope.Position position, boolean transitional, boolean matchingAdjustment) {}
