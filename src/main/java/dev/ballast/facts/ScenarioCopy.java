package dev.ballast.facts;

import dev.ballast.model.Scenario;

/**
 * A life scenario whose cash flows, in every group that has it, are those of the base case or of
 * another scenario.
 */
public record ScenarioCopy(Scenario scenario, String at, Scenario original) {}
