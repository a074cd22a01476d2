package dev.ballast.facts;

/**
 * Asks for the loss given default on derivatives.
 *
 * @param clearing as the derivatives table spells it, such as {@code cleared-protected}
 */
public record DerivativeExposure(String clearing) {}
