package dev.ballast.facts;

/** Asks what the law knows of a country. The answer is a {@link Country}. */
public record Place(String code) {}
