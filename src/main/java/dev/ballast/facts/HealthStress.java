package dev.ballast.facts;

import dev.ballast.model.Scenario;

/**
 * Asks for the gross and the net charge of a health scenario, from the {@link ScenarioEffect} on
 * each group.
 */
public record HealthStress(Scenario scenario) {}
