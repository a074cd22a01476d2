package dev.ballast.facts;

/**
 * Asks where the VA of some business comes from.
 *
 * @param currencyCountry whether the currency is the domestic currency of the country of sale
 * @param published whether EIOPA publishes a VA for it
 * @param portfolio whether EIOPA publishes a reference portfolio for its currency
 * @param homePortfolio whether it publishes one for the country that issues the currency
 */
public record VaRequest(
    String currency,
    String country,
    boolean currencyCountry,
    boolean published,
    boolean portfolio,
    boolean homePortfolio) {}
