package dev.ballast.facts;

/** Asks for a country's currency and EEA membership. The answer is a {@link Country}. */
public record Place(String code) {}
