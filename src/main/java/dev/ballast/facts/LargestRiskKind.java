package dev.ballast.facts;

import dev.ballast.model.CatastropheRisk;

/** Asks for the {@link LargestRiskTerms} of a man-made catastrophe. */
public record LargestRiskKind(CatastropheRisk risk) {}
