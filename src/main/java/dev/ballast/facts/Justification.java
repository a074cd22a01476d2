package dev.ballast.facts;

/** The undertaking's reason for the {@link Simplification} with this code. */
public record Justification(String code, String text) {}
