package dev.ballast.facts;

/**
 * Asks for the shock of a foreign currency.
 *
 * @param pegElected whether the undertaking takes the lower shock of a pegged currency
 */
public record ForeignCurrency(String currency, String reporting, boolean pegElected) {}
