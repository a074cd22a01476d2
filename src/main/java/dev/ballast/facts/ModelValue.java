package dev.ballast.facts;

import dev.ballast.model.Scenario;

/**
 * What the undertaking's model gives for a group in one run.
 *
 * @param expected the value to compare it with: for a base run the value of the base cash flows,
 *     otherwise the base run's value
 * @param size the value of the base benefits and expenses, plus the premiums
 */
public record ModelValue(
    String group, String run, Scenario scenario, double value, double expected, double size) {}
