package dev.ballast.facts;

/**
 * A full guarantee of an {@link Exposure}.
 *
 * @param eea whether the guarantor is the government of an EEA state
 * @param currency that government's domestic currency
 */
public record Guarantee(boolean supranational, boolean eea, String currency) {}
