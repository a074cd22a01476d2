package dev.ballast.facts;

/** Asks for the {@link BraStatus} where the case gives the factor itself. */
public record GivenBra(String currency, boolean approved, double factor) {}
