package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.close.VaSource;
import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Quality;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Prices;
import dev.ballast.valuation.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reprices the assets and derivatives under a stress. Unit values follow the unit-linked ones. */
final class StressedAssets {
  private final Valuation base;
  private final CloseContext context;
  private final Case subject;
  private final Function<String, Curve> curves;
  private final Stress stress;
  private final Downgrades downgrades;
  private final String home;

  private StressedAssets(Valuation base, Function<String, Curve> curves, Stress stress) {
    this.base = base;
    this.context = base.context();
    this.subject = context.subject();
    this.curves = curves;
    this.stress = stress;
    this.downgrades = new Downgrades(context, stress);
    this.home = subject.undertaking().country();
  }

  /**
   * Puts the repriced tables, the exchange rates and the unit values into the stressed case.
   *
   * @param known the changes in some exposures, in their own currencies, which override the stress
   */
  static void apply(
      Valuation base,
      Function<String, Curve> curves,
      Stress stress,
      Map<String, Double> known,
      Case.Builder stressed) {
    new StressedAssets(base, curves, stress).putInto(stressed, known);
  }

  /** The same on today's curves. */
  static void apply(
      Valuation base, Stress stress, Map<String, Double> known, Case.Builder stressed) {
    apply(base, currency -> base.curves().basic(currency).curve(), stress, known, stressed);
  }

  /** Moves a case to another market's curves, at unchanged spreads. */
  static void toCurvesOf(Case later, Valuation base, Calculator calculator, Case.Builder moved) {
    Curves after =
        calculator
            .open(later, base.context().rules().regime(), VaSource.REGIME)
            .valuation()
            .curves();
    apply(base, currency -> after.basic(currency).curve(), Stress.NONE, Map.of(), moved);
  }

  private void putInto(Case.Builder stressed, Map<String, Double> known) {
    Map<String, Double> changes = changes();
    changes.putAll(known);

    Revaluation revaluation = new Revaluation(context, this::rate);
    Rows<Derivative> derivatives = derivatives();
    Rows<Asset> assets = restated(revaluation.assets(changes, derivatives));
    stressed
        .rows(CaseTable.DERIVATIVES, derivatives)
        .assets(assets)
        .groups(revaluation.groups(assets, derivatives));
    if (stress.movesAny(Lever.CURRENCIES)) {
      subject
          .exchangeRates()
          .keySet()
          .forEach(currency -> stressed.exchangeRate(currency, rate(currency)));
    }
    if (stress.movesAny(Lever.DOWNGRADES)) {
      stressed.rows(CaseTable.REINSURANCE, subject.rows(CaseTable.REINSURANCE).map(downgrades::of));
    }
  }

  /** The exchange rate after the stress. */
  private double rate(String currency) {
    return currency.equals(subject.undertaking().currency())
        ? 1
        : context.converted(1, currency) * (1 + stress.currencyChange(currency));
  }

  private Rows<Derivative> derivatives() {
    Prices prices =
        new Prices(
            currency -> curves.apply(currency)::discount,
            this::rate,
            type -> 1 + stress.of(Lever.EQUITY_CHANGE),
            country -> stress.governmentSpread(country, home));
    Map<String, Derivative> moved = new HashMap<>();
    Stream.concat(base.derivatives().priced().stream(), base.derivatives().pricedLinked().stream())
        .forEach(each -> moved.put(each.derivative().id(), each.at(prices)));
    return subject
        .rows(CaseTable.DERIVATIVES)
        .map(row -> downgrades.of(moved.getOrDefault(row.id(), row)));
  }

  /** Gives each asset its rating and its expected inflation after the stress. */
  private Rows<Asset> restated(Rows<Asset> assets) {
    Rows<Asset> exposures = context.holdings().exposures();
    return assets.with(
        IntStream.range(0, assets.size())
            .mapToObj(
                i -> {
                  Asset asset = inflated(assets.get(i));
                  Quality quality = downgrades.of(exposures.get(i));
                  return quality.equals(asset.quality())
                      ? asset
                      : asset.toBuilder().quality(quality).build();
                })
            .toList());
  }

  /** The change in each exposure, in its own currency. */
  private Map<String, Double> changes() {
    Map<String, Double> changes = new HashMap<>();
    Stream.concat(base.bonds().all().items().stream(), base.bonds().linked().items().stream())
        .forEach(bond -> reprice(bond, widening(bond.asset()), changes));
    base.bonds().owed().items().forEach(bond -> reprice(bond, 0, changes));
    for (Asset asset : context.holdings().exposures().items()) {
      if (asset.assetClass().isEquity() || asset.assetClass() == AssetClass.FUND) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.EQUITY_CHANGE));
      } else if (asset.assetClass() == AssetClass.PROPERTY) {
        changes.put(asset.id(), asset.marketValue() * stress.of(Lever.PROPERTY_CHANGE));
      }
    }
    return changes;
  }

  /** A bond keeps its own spread over the curve, plus the widening. */
  private void reprice(Bond bond, double widening, Map<String, Double> changes) {
    Asset asset = bond.asset();
    String currency = asset.currency();
    if (isInflated(asset) && !bond.approximate()) {
      Bond indexed =
          Bond.of(
              inflated(asset), List.of(), subject.date(), base.curves().basic(currency).curve());
      changes.put(
          asset.id(),
          indexed.value(curves.apply(currency), bond.spread() - indexed.spread() + widening)
              - asset.marketValue());
    } else if (widening != 0
        || !curves.apply(currency).equals(base.curves().basic(currency).curve())) {
      changes.put(asset.id(), bond.value(curves.apply(currency), widening) - asset.marketValue());
    }
  }

  private boolean isInflated(Asset asset) {
    return stress.of(Lever.INFLATION) != 0 && asset.indexation() != null && asset.terms() != null;
  }

  private Asset inflated(Asset asset) {
    if (!isInflated(asset)) {
      return asset;
    }
    Asset.Indexation index = requireNonNull(asset.indexation());
    return asset.toBuilder()
        .indexLinked(
            index.ratio(),
            Objects.requireNonNullElse(index.inflation(), 0.0) + stress.of(Lever.INFLATION))
        .build();
  }

  private double widening(Asset asset) {
    double ofDowngrade =
        downgrades.of(asset).equals(asset.quality()) ? 0 : stress.of(Lever.DOWNGRADE_SPREAD);
    if (Downgrades.isSovereign(asset)) {
      return ofDowngrade
          + stress.governmentSpread(
              asset.assetClass() == AssetClass.GOVERNMENT ? asset.country() : "", home);
    }
    if (asset.sector() == null
        && !asset.unitLinked()
        && stress.movesAny(List.of(Lever.FINANCIAL_SPREAD, Lever.NON_FINANCIAL_SPREAD))) {
      throw new Refusal(
          "It needs the sector of every corporate bond and loan, and " + asset.id() + " has none.");
    }
    return ofDowngrade + stress.corporateSpread(asset.sector());
  }
}
