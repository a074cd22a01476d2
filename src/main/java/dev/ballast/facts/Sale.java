package dev.ballast.facts;

/**
 * Asks for the VA of business in a currency, sold in the {@link Country} that comes with it.
 *
 * @param nationalPortfolio whether EIOPA publishes a reference portfolio for that country
 */
public record Sale(String currency, boolean nationalPortfolio) {}
