package dev.ballast.facts;

import dev.ballast.model.Scenario;

/** The charges of one of several health scenarios, of which only the worst counts. */
public record HealthAlternative(Scenario scenario, double gross, double net) {}
