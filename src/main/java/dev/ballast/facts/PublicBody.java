package dev.ballast.facts;

/**
 * The central bank that holds an {@link Exposure} in cash or on deposit, or the government that
 * guarantees such cash.
 *
 * @param eea whether it is that of an EEA state
 * @param currency that state's domestic currency
 */
public record PublicBody(boolean supranational, boolean eea, String currency) {}
