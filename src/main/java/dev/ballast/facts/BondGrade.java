package dev.ballast.facts;

/** Asks for the {@link SpreadRange} of bonds at a credit quality step, or {@code unrated}. */
public record BondGrade(String grade) {}
