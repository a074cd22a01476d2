package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reprices the assets under a stress. Unit-linked assets are left unchanged, because the unit
 * values would move with them.
 */
final class StressedAssets {
  private StressedAssets() {}

  /** Each bond keeps its own spread over its currency's curve, plus the widening. */
  static Rows<Asset> of(Valuation base, Function<String, Curve> curves, Stress stress) {
    CloseContext context = base.context();
    String home = context.subject().undertaking().country();
    Map<String, Double> changes = new HashMap<>();
    for (Bond bond : base.bonds().all().items()) {
      Asset asset = bond.asset();
      if (asset.sector() == null
          && !isGovernment(asset)
          && stress.movesAny(List.of(Lever.FINANCIAL_SPREAD, Lever.NON_FINANCIAL_SPREAD))) {
        throw new Refusal(
            "It needs the sector of every corporate bond and loan, and "
                + asset.id()
                + " has none.");
      }
      double widening =
          isGovernment(asset)
              ? stress.governmentSpread(
                  asset.assetClass() == AssetClass.GOVERNMENT && asset.country().equals(home))
              : stress.corporateSpread(asset.sector());
      if (widening != 0 || stress.of(Lever.RATES) != 0) {
        changes.put(
            asset.id(), bond.value(curves.apply(asset.currency()), widening) - asset.marketValue());
      }
    }
    for (Asset asset : context.ownAssets().items()) {
      if (asset.assetClass().isEquity() || asset.assetClass() == AssetClass.FUND) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.EQUITY_CHANGE));
      } else if (asset.assetClass() == AssetClass.PROPERTY) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.PROPERTY_CHANGE));
      }
    }
    Rows<Asset> assets = context.subject().assets();
    Map<String, Double> ofFunds =
        assets.items().stream()
            .filter(asset -> !asset.fund().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Asset::fund,
                    Collectors.summingDouble(
                        asset ->
                            context.converted(
                                changes.getOrDefault(asset.id(), 0.0), asset.currency()))));
    return assets.map(
        asset -> {
          double change =
              changes.getOrDefault(asset.id(), 0.0)
                  + ofFunds.getOrDefault(asset.id(), 0.0) / context.converted(1, asset.currency());
          if (!Double.isFinite(change)) {
            throw new Refusal("It leaves the asset " + asset.id() + " no price.");
          }
          return change == 0
              ? asset
              : asset.toBuilder().marketValue(asset.marketValue() + change).build();
        });
  }

  private static boolean isGovernment(Asset asset) {
    return asset.assetClass() == AssetClass.GOVERNMENT
        || asset.assetClass() == AssetClass.SUPRANATIONAL;
  }
}
