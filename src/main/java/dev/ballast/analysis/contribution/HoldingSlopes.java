package dev.ballast.analysis.contribution;

import dev.ballast.capital.scr.LoanLosses;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.curve.Curve;
import dev.ballast.facts.Direction;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Names;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How the position responds to each holding: through its value, and through its part of each charge
 * that {@link PooledCase} holds.
 */
final class HoldingSlopes {
  /**
   * As a share of the SCR. The step is small against any charge, and large against the noise of
   * arithmetic.
   */
  private static final double STEP = 1e-7;

  /** Default probabilities are rounded, so cash needs a larger step. */
  private static final double STEP_OF_CASH = 1e-5;

  private final Close close;
  private final CloseContext context;
  private final PooledCase pooled;
  private final Map<String, Slope> byFigure = new HashMap<>();
  private final Map<String, Slope> byPool = new HashMap<>();
  private final Map<String, Double> concentration;
  private final Map<String, Slope> asLoans = new HashMap<>();
  private final Memo<String, Shocked> shocked = new Memo<>();

  private record Shocked(List<Curve> curves, List<Slope> slopes) {}

  HoldingSlopes(Close close, PooledCase pooled, Workers workers) {
    this.close = close;
    this.context = close.context();
    this.pooled = pooled;
    List<String> figures = List.copyOf(pooled.heldAmounts());
    List<Asset> pools =
        pooled
            .subject()
            .assets()
            .where(asset -> !asset.unitLinked() && asset.marketValue() != 0)
            .items();
    List<Slope> slopes =
        workers.map(
            "Measuring the holdings",
            figures.size() + pools.size(),
            i ->
                i < figures.size()
                    ? pooled.slope(figures.get(i), STEP * pooled.scr())
                    : measure(pools.get(i - figures.size())));
    for (int i = 0; i < slopes.size(); i++) {
      if (i < figures.size()) {
        byFigure.put(figures.get(i), slopes.get(i));
      } else {
        byPool.put(pools.get(i - figures.size()).id(), slopes.get(i));
      }
    }
    this.concentration =
        byFigure.containsKey(AssetIds.CONCENTRATION.of().toString())
            ? close.assets().partsOfConcentration()
            : Map.of();
    addLoans(RiskClass.MORTGAGE, AssetIds.MORTGAGE_LOSSES.of());
    addLoans(RiskClass.DEFAULTED_LOAN, AssetIds.DEFAULTED_LOSSES.of());
  }

  /** The response to one more unit of net assets, and so of deferred tax. */
  Slope ofNetAssets() {
    return of(AssetIds.ASSETS.of());
  }

  /** The response to each exposure, by its id, as if it could be doubled along a straight line. */
  Map<String, Slope> ofExposures() {
    Map<String, Slope> slopes = new HashMap<>();
    context
        .holdings()
        .exposures()
        .items()
        .forEach(
            asset ->
                slopes.put(
                    asset.id(), ofValue(asset).plus(asLoans.getOrDefault(asset.id(), Slope.NONE))));
    Bonds bonds = close.valuation().bonds();
    bonds
        .all()
        .items()
        .forEach(
            bond ->
                slopes.merge(bond.asset().id(), ofRates(bond).plus(ofSpread(bond)), Slope::plus));
    bonds
        .owed()
        .items()
        .forEach(bond -> slopes.merge(bond.asset().id(), ofRates(bond), Slope::plus));
    return slopes;
  }

  /** The same for a bond that is not held, with the issuer and the currency of one that is. */
  Slope ofNew(Bond bond, Asset like) {
    return ofValue(like)
        .times(bond.asset().marketValue() / like.marketValue())
        .plus(ofRates(bond))
        .plus(ofSpread(bond));
  }

  private Slope ofValue(Asset asset) {
    return byPool
        .getOrDefault(pooled.poolOf(asset), Slope.NONE)
        .plus(ofNetAssets())
        .times(context.value(asset))
        .plus(of(AssetIds.CONCENTRATION.of()).times(concentration.getOrDefault(asset.id(), 0.0)));
  }

  private Slope ofSpread(Bond bond) {
    return of(AssetIds.SPREAD_LOSS.of()).times(close.assets().partOfSpread(bond));
  }

  private Slope ofRates(Bond bond) {
    String currency = bond.asset().currency();
    Shocked shocks =
        shocked.get(
            currency,
            () -> {
              Function<Direction, Slope> slope =
                  direction -> of(AssetIds.SHOCKED_FIXED_INCOME.of(currency, Names.of(direction)));
              List<Direction> binding =
                  Stream.of(Direction.values())
                      .filter(direction -> !slope.apply(direction).equals(Slope.NONE))
                      .toList();
              return new Shocked(
                  binding.stream()
                      .map(
                          direction ->
                              close.valuation().shocks().basic(currency, direction).curve())
                      .toList(),
                  binding.stream().map(slope).toList());
            });
    Slope sum = Slope.NONE;
    for (int i = 0; i < shocks.curves().size(); i++) {
      sum =
          sum.plus(
              shocks
                  .slopes()
                  .get(i)
                  .times(context.converted(bond.value(shocks.curves().get(i), 0), currency)));
    }
    return sum;
  }

  private void addLoans(RiskClass riskClass, FigureId figure) {
    if (byFigure.containsKey(figure.toString())) {
      new LoanLosses(context, close.assets())
          .each(riskClass)
          .forEach((id, loss) -> asLoans.put(id, of(figure).times(loss)));
    }
  }

  private Slope of(FigureId figure) {
    return byFigure.getOrDefault(figure.toString(), Slope.NONE);
  }

  private Slope measure(Asset pool) {
    double size =
        (pool.assetClass() == AssetClass.CASH ? STEP_OF_CASH : STEP)
            * pooled.scr()
            * Math.signum(pool.marketValue());
    Asset larger =
        pool.toBuilder()
            .marketValue(pool.marketValue() + size / context.converted(1, pool.currency()))
            .build();
    return pooled.slope(
        pooled.subject().toBuilder()
            .assets(
                pooled
                    .subject()
                    .assets()
                    .map(asset -> asset.id().equals(pool.id()) ? larger : asset)),
        size);
  }
}
