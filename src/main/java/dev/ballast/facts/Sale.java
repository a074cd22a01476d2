package dev.ballast.facts;

/**
 * Asks for the VA of business in a currency. The {@link Country} of sale is supplied as another
 * fact.
 *
 * @param nationalPortfolio whether EIOPA publishes a reference portfolio for that country
 */
public record Sale(String currency, boolean nationalPortfolio) {}
