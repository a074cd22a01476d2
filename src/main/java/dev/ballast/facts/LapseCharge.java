package dev.ballast.facts;

import dev.ballast.model.Scenario;

/** The charge of one of the lapse scenarios, before and after discretionary benefits fall. */
public record LapseCharge(Scenario scenario, double gross, double net) {}
