package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the largest-risks table: a candidate for the largest loss of its kind.
 *
 * @param recoverable what reinsurers would pay of the scenario's loss
 * @param insuredValue of a vessel; null if it is not stated
 * @param reinsurer who owes the recoverable; empty if not named
 */
public record LargestRisk(
    CatastropheRisk risk,
    String name,
    double sumInsured,
    double recoverable,
    @Nullable Double insuredValue,
    String reinsurer) {}
