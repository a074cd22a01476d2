package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/** Asks how assets are classed. It comes with their issuer's {@link Country}. */
public record Exposure(AssetClass assetClass, String currency) {}
