package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/**
 * Asks for the {@link DebtPlace} of a kind of debt.
 *
 * @param category the last two characters of its CIC code; empty if it has no code
 */
public record DebtHolding(AssetClass assetClass, String category) {}
