package dev.ballast.valuation;

import dev.ballast.figure.Scope;

/** Which of the measures that the case states as amounts a position includes. */
public record Measures(Scope.Position position, boolean transitional, boolean matchingAdjustment) {}
