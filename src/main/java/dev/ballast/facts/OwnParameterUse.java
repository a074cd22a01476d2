package dev.ballast.facts;

import java.util.List;

/**
 * The lines that have undertaking-specific parameters.
 *
 * @param approved whether the case has an approval by the reference date
 */
public record OwnParameterUse(List<String> lines, boolean approved) {}
