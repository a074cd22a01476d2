package dev.ballast.facts;

/**
 * The MCR's absolute floor was converted into this currency at the closing rate, because the case
 * has no other.
 */
public record ClosingEuroRate(String currency) {}
