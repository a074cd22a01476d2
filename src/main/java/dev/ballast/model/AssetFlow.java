package dev.ballast.model;

/**
 * One payment of an asset that has its own cash flows, in the asset's currency. Make one with
 * {@link #of}.
 *
 * @param time years from the reference date
 */
public record AssetFlow(String asset, double time, double amount) {
  public static AssetFlow of(String asset, double time, double amount) {
    return new AssetFlow(asset, time, amount);
  }
}
