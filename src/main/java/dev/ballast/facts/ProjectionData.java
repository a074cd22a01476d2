package dev.ballast.facts;

import dev.ballast.model.Scenario;

/**
 * The size of a group's cash flows in one scenario, undiscounted.
 *
 * @param outgo benefits, discretionary benefits and expenses
 * @param term the time of the last benefit or expense
 */
public record ProjectionData(
    String group, Scenario scenario, double outgo, double premiums, double term) {}
