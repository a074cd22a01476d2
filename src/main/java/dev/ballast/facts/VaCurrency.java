package dev.ballast.facts;

/** Asks for the ratios that apply to the VA of a currency. */
public record VaCurrency(String currency) {}
