package dev.ballast.facts;

import dev.ballast.model.Line;

/**
 * Asks for the {@link OwnParameter} that follows from an estimate.
 *
 * @param years the length of the data
 * @param standard the parameter that it would replace
 */
public record ParameterEstimate(Line line, int years, double estimate, double standard) {}
