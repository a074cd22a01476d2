package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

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
import dev.ballast.valuation.Prices;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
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
  private final boolean unitsFollow;

  private StressedAssets(
      Valuation base, Function<String, Curve> curves, Stress stress, boolean unitsFollow) {
    this.unitsFollow = unitsFollow;
    this.base = base;
    this.context = base.context();
    this.subject = context.subject();
    this.curves = curves;
    this.stress = stress;
    this.downgrades = new Downgrades(context, stress);
    this.home = subject.undertaking().country();
  }

  /** Puts the repriced tables, the exchange rates and the unit values into the stressed case. */
  static void apply(
      Valuation base,
      Function<String, Curve> curves,
      Stress stress,
      boolean unitsFollow,
      Case.Builder stressed) {
    StressedAssets work = new StressedAssets(base, curves, stress, unitsFollow);
    Case subject = work.subject;
    Rows<Derivative> derivatives = work.derivatives();
    Rows<Asset> assets = work.assets(derivatives);
    stressed.rows(CaseTable.DERIVATIVES, derivatives).assets(assets);
    if (stress.movesAny(Lever.CURRENCIES)) {
      subject
          .exchangeRates()
          .keySet()
          .forEach(currency -> stressed.exchangeRate(currency, work.rate(currency)));
    }
    if (stress.movesAny(Lever.DOWNGRADES)) {
      stressed.rows(
          CaseTable.REINSURANCE, subject.rows(CaseTable.REINSURANCE).map(work.downgrades::of));
    }
    double before =
        linkedValue(
            subject.assets(),
            subject.rows(CaseTable.DERIVATIVES),
            currency -> work.context.converted(1, currency));
    if (before > 0) {
      double factor = linkedValue(assets, derivatives, work::rate) / before;
      stressed.groups(
          subject
              .groups()
              .map(
                  group ->
                      group.withUnitValue(
                          group.unitValue()
                              * factor
                              * (work.context.converted(1, group.currency())
                                  / work.rate(group.currency())))));
    }
  }

  /** The value of all that is held for the units, in the reporting currency. */
  static double linkedValue(
      Rows<Asset> assets, Rows<Derivative> derivatives, ToDoubleFunction<String> rate) {
    return assets
            .where(asset -> asset.unitLinked() && asset.fund().isEmpty())
            .sum(asset -> asset.marketValue() * rate.applyAsDouble(asset.currency()))
        + derivatives
            .where(row -> row.unitLinked() && row.fund().isEmpty())
            .sum(Derivative::marketValue);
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

  private Rows<Asset> assets(Rows<Derivative> derivatives) {
    Rows<Asset> assets = subject.assets();
    Rows<Asset> exposures = context.holdings().exposures();
    Map<String, Double> changes = changes();
    if (!unitsFollow) {
      assets.where(Asset::unitLinked).items().forEach(asset -> changes.remove(asset.id()));
    }
    Map<String, String> parents = new HashMap<>();
    assets.items().forEach(asset -> parents.put(asset.id(), asset.fund()));
    // A change inside a fund also changes every fund around that one. These are in the reporting
    // currency.
    Map<String, Double> ofFunds = new HashMap<>();
    ObjDoubleConsumer<String> passUp =
        (inner, change) -> {
          for (String fund = inner; !fund.isEmpty(); fund = parents.getOrDefault(fund, "")) {
            ofFunds.merge(fund, change, Double::sum);
          }
        };
    for (Asset exposure : exposures.items()) {
      passUp.accept(
          exposure.fund(),
          changes.getOrDefault(exposure.id(), 0.0) * rate(exposure.currency())
              + onExchange(exposure.marketValue(), exposure));
    }
    Rows<Derivative> before = subject.rows(CaseTable.DERIVATIVES);
    for (int i = 0; i < before.size(); i++) {
      passUp.accept(
          before.get(i).fund(), derivatives.get(i).marketValue() - before.get(i).marketValue());
    }
    List<Asset> moved = new ArrayList<>();
    for (int i = 0; i < assets.size(); i++) {
      Asset asset = assets.get(i);
      Asset exposure = exposures.get(i);
      // What is looked through follows its own currencies, and not the fund's.
      double change =
          changes.getOrDefault(asset.id(), 0.0)
              + (ofFunds.getOrDefault(asset.id(), 0.0)
                      - onExchange(asset.marketValue() - exposure.marketValue(), asset))
                  / rate(asset.currency());
      if (!Double.isFinite(change)) {
        throw new Refusal("It leaves the asset " + asset.id() + " no price.");
      }
      Quality quality = downgrades.of(exposure);
      Asset inflated = inflated(asset);
      moved.add(
          change == 0 && quality.equals(asset.quality())
              ? inflated
              : inflated.toBuilder()
                  .marketValue(asset.marketValue() + change)
                  .quality(quality)
                  .build());
    }
    return assets.with(moved);
  }

  /**
   * What the move in its exchange rate makes of an amount of an asset, in the reporting currency.
   */
  private double onExchange(double amount, Asset asset) {
    return amount * (rate(asset.currency()) - context.converted(1, asset.currency()));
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
    } else if (widening != 0 || stress.of(Lever.RATES) != 0) {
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
