package dev.ballast.facts;

/**
 * Asks for the {@link AccidentRatio} of a country. The rules conclude none if it bears no charge.
 */
public record AccidentCountry(String country) {}
