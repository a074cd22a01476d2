package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/** The class of the assets table that a {@link Cic} code stands for. */
public record Classing(AssetClass assetClass) {
  public static Classing of(AssetClass assetClass) {
    return new Classing(assetClass);
  }
}
