package dev.ballast.facts;

import dev.ballast.model.CatastropheRisk;

/**
 * Asks for the {@link Quantity#CATASTROPHE_LOSS} that follows from the {@link HealthEvent} facts.
 */
public record HealthCatastrophe(CatastropheRisk risk) {}
