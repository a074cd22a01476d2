package dev.ballast.capital.scr;

import dev.ballast.figure.Grounds;
import dev.ballast.model.Asset;
import dev.ballast.model.Rows;
import java.util.Map;

/**
 * The parts of participations that are deducted from own funds, and so take no shock.
 *
 * @param byAsset the deducted share of each holding, by its id
 */
public record DeductedShares(Map<String, Double> byAsset, Grounds grounds) {
  public static final DeductedShares NONE = new DeductedShares(Map.of(), Grounds.NONE);

  /** The value of a holding that is left after the deduction, in its own currency. */
  double retained(Asset asset) {
    return byAsset.isEmpty()
        ? asset.marketValue()
        : asset.marketValue() * (1 - byAsset.getOrDefault(asset.id(), 0.0));
  }

  Rows<Asset> retained(Rows<Asset> assets) {
    return byAsset.isEmpty()
        ? assets
        : assets.map(
            asset ->
                byAsset.containsKey(asset.id())
                    ? asset.toBuilder().marketValue(retained(asset)).build()
                    : asset);
  }
}
