package dev.ballast.facts;

/**
 * Asks for the {@link ConcentrationLimit} of a name.
 *
 * @param averageStep its exposures' credit quality steps, weighted by value
 */
public record SingleName(NameKind kind, double averageStep) {}
