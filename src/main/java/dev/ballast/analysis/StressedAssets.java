package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Prices;
import dev.ballast.valuation.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/**
 * Reprices the assets and derivatives under a stress. Unit-linked ones are left unchanged, because
 * the unit values would move with them.
 */
final class StressedAssets {
  private final Valuation base;
  private final CloseContext context;
  private final Function<String, Curve> curves;
  private final Stress stress;
  private final String home;

  private StressedAssets(Valuation base, Function<String, Curve> curves, Stress stress) {
    this.base = base;
    this.context = base.context();
    this.curves = curves;
    this.stress = stress;
    this.home = context.subject().undertaking().country();
  }

  /** Puts the repriced tables into the stressed case. */
  static void apply(
      Valuation base, Function<String, Curve> curves, Stress stress, Case.Builder stressed) {
    StressedAssets work = new StressedAssets(base, curves, stress);
    Rows<Derivative> derivatives = work.derivatives();
    stressed.rows(CaseTable.DERIVATIVES, derivatives).assets(work.assets(derivatives));
  }

  private Rows<Derivative> derivatives() {
    Prices prices =
        new Prices(
            currency -> curves.apply(currency)::discount,
            base.derivatives().today().exchangeRate(),
            type -> 1 + stress.of(Lever.EQUITY_CHANGE),
            country -> stress.governmentSpread(country.equals(home)));
    Map<String, Derivative> moved = new HashMap<>();
    base.derivatives().priced().forEach(each -> moved.put(each.derivative().id(), each.at(prices)));
    return context
        .subject()
        .rows(CaseTable.DERIVATIVES)
        .map(row -> moved.getOrDefault(row.id(), row));
  }

  private Rows<Asset> assets(Rows<Derivative> derivatives) {
    Rows<Asset> assets = context.subject().assets();
    Map<String, Double> changes = changes();
    Map<String, String> parents = new HashMap<>();
    assets.items().forEach(asset -> parents.put(asset.id(), asset.fund()));
    // A change inside a fund also changes every fund around that one.
    Map<String, Double> ofFunds = new HashMap<>();
    ObjDoubleConsumer<String> passUp =
        (inner, change) -> {
          for (String fund = inner; !fund.isEmpty(); fund = parents.getOrDefault(fund, "")) {
            ofFunds.merge(fund, change, Double::sum);
          }
        };
    assets
        .items()
        .forEach(
            asset ->
                passUp.accept(
                    asset.fund(),
                    context.converted(changes.getOrDefault(asset.id(), 0.0), asset.currency())));
    Rows<Derivative> before = context.subject().rows(CaseTable.DERIVATIVES);
    for (int i = 0; i < before.size(); i++) {
      passUp.accept(
          before.get(i).fund(), derivatives.get(i).marketValue() - before.get(i).marketValue());
    }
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

  /**
   * The change in each exposure, in its own currency. Each bond keeps its own spread over the
   * curve, plus the widening.
   */
  private Map<String, Double> changes() {
    Map<String, Double> changes = new HashMap<>();
    ObjDoubleConsumer<Bond> reprice =
        (bond, widening) -> {
          Asset asset = bond.asset();
          if (widening != 0 || stress.of(Lever.RATES) != 0) {
            changes.put(
                asset.id(),
                bond.value(curves.apply(asset.currency()), widening) - asset.marketValue());
          }
        };
    base.bonds().all().items().forEach(bond -> reprice.accept(bond, widening(bond.asset())));
    base.bonds().owed().items().forEach(bond -> reprice.accept(bond, 0));
    for (Asset asset : context.holdings().exposures().where(asset -> !asset.unitLinked()).items()) {
      if (asset.assetClass().isEquity() || asset.assetClass() == AssetClass.FUND) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.EQUITY_CHANGE));
      } else if (asset.assetClass() == AssetClass.PROPERTY) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.PROPERTY_CHANGE));
      }
    }
    return changes;
  }

  private double widening(Asset asset) {
    if (asset.assetClass() == AssetClass.GOVERNMENT
        || asset.assetClass() == AssetClass.SUPRANATIONAL) {
      return stress.governmentSpread(
          asset.assetClass() == AssetClass.GOVERNMENT && asset.country().equals(home));
    }
    if (asset.sector() == null
        && stress.movesAny(List.of(Lever.FINANCIAL_SPREAD, Lever.NON_FINANCIAL_SPREAD))) {
      throw new Refusal(
          "It needs the sector of every corporate bond and loan, and " + asset.id() + " has none.");
    }
    return stress.corporateSpread(asset.sector());
  }
}
