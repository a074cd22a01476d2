package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/**
 * Asks for the {@link BalanceSheetPlace} of a kind of asset.
 *
 * @param listing the first two characters of its CIC code; empty if it has no code
 * @param category the last two characters of its CIC code; empty if it has no code
 * @param strategic whether it is a participation, strategic or not
 */
public record ReportedAsset(
    AssetClass assetClass,
    String listing,
    String category,
    boolean unitLinked,
    boolean strategic) {}
