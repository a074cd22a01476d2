package dev.ballast.facts;

import dev.ballast.model.Scenario;

/** Asks for the charge of a life scenario, from each group's {@link ScenarioEffect}. */
public record LifeStress(Scenario scenario) {}
