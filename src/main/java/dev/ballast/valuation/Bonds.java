package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.facts.BondPrices;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The undertaking's own bonds and loans, each with its spread over its currency's basic curve. */
public final class Bonds {
  private final CloseContext context;
  private final Curves curves;
  private final Supplier<Rows<Bond>> bonds = Memo.once(this::priceHeld);
  private final Supplier<Rows<Bond>> owed = Memo.once(this::priceOwed);
  private final Supplier<Rows<Bond>> linked = Memo.once(this::priceLinked);
  private final Supplier<Map<String, Rows<Bond>>> netByCurrency =
      Memo.once(
          () ->
              (owed().isEmpty() ? all() : all().plus(owed())).by(bond -> bond.asset().currency()));
  private final Supplier<Map<String, Rows<Bond>>> byCurrency =
      Memo.once(() -> all().by(bond -> bond.asset().currency()));

  public Bonds(CloseContext context, Curves curves) {
    this.context = context;
    this.curves = curves;
  }

  /** The debt that is held. */
  public Rows<Bond> all() {
    context.holdings().require();
    return bonds.get();
  }

  /** What funds have borrowed or sold short at stated terms. Its values are negative. */
  public Rows<Bond> owed() {
    context.holdings().require();
    return owed.get();
  }

  /**
   * The unit-linked debt that can be priced. A close needs no terms of it, so some may lack them.
   */
  public Rows<Bond> linked() {
    return linked.get();
  }

  /** The currencies in which debt is held or owed. */
  public Set<String> currencies() {
    context.holdings().require();
    return Collections.unmodifiableSet(netByCurrency.get().keySet());
  }

  /** The debt that is held in a currency. */
  public Rows<Bond> in(String currency) {
    return rowsIn(byCurrency, currency);
  }

  private Rows<Bond> rowsIn(Supplier<Map<String, Rows<Bond>>> split, String currency) {
    context.holdings().require();
    Rows<Bond> rows = split.get().get(currency);
    return rows != null ? rows : all().where(bond -> false);
  }

  /** The value of the debt that is held in a currency, less what is owed. */
  public Figure marketValue(String currency) {
    return context
        .figures()
        .get(
            AssetIds.FIXED_INCOME.of(currency),
            () ->
                context.total(
                    "market value of the bonds and loans in "
                        + currency
                        + " that are not unit-linked",
                    rowsIn(netByCurrency, currency),
                    bond -> currency,
                    bond -> bond.asset().marketValue()));
  }

  /** The value of a currency's bonds on another curve, each at its own spread plus the shift. */
  public Derivation value(String currency, CurveFigure curve, double shift, String formula) {
    Rows<Double> values = Revaluation.of(rowsIn(netByCurrency, currency), curve.curve(), shift);
    requireFinite(values, value -> value);
    Derivation total =
        context
            .total(formula, values, value -> currency, value -> value)
            .from(curve.figure(), curves.basic(currency).figure());
    Rows<AssetFlow> flows = context.subject().rows(CaseTable.ASSET_FLOWS);
    return flows.isEmpty() ? total : total.citing(flows.citation());
  }

  /** The lowest and highest implied spreads; empty if there are no bonds. */
  public Optional<BondPrices> prices() {
    Rows<Bond> rows = all();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int lowest = 0;
    int highest = 0;
    for (int i = 1; i < rows.size(); i++) {
      lowest = rows.get(i).spread() < rows.get(lowest).spread() ? i : lowest;
      highest = rows.get(i).spread() > rows.get(highest).spread() ? i : highest;
    }
    return Optional.of(
        new BondPrices(
            rows.get(lowest).spread(),
            rows.at(lowest, "").toString(),
            rows.get(highest).spread(),
            rows.at(highest, "").toString()));
  }

  private Rows<Bond> priceHeld() {
    // A bond that is worth nothing has no spread, and nothing to lose.
    Rows<Bond> held =
        price(
            context
                .ownAssets()
                .where(asset -> asset.assetClass().isDebt() && asset.marketValue() > 0));
    BondFindings.report(held, context);
    return held;
  }

  private Rows<Bond> priceOwed() {
    Set<String> withFlows =
        context.subject().rows(CaseTable.ASSET_FLOWS).items().stream()
            .map(AssetFlow::asset)
            .collect(Collectors.toSet());
    return price(
        context
            .holdings()
            .owed()
            .where(
                asset ->
                    asset.assetClass().isDebt()
                        && Bond.dependsOnRates(asset, withFlows.contains(asset.id()))));
  }

  private Rows<Bond> priceLinked() {
    Rows<Asset> debt =
        context
            .holdings()
            .exposures()
            .where(
                asset ->
                    asset.unitLinked() && asset.assetClass().isDebt() && asset.marketValue() > 0);
    Set<String> withCurves =
        debt.by(Asset::currency).keySet().stream()
            .filter(currency -> new Problems().attempt(() -> curves.basic(currency)).isPresent())
            .collect(Collectors.toSet());
    return attempt(debt.where(asset -> withCurves.contains(asset.currency())))
        .where(bond -> Double.isFinite(bond.spread() + bond.modifiedDuration()));
  }

  private Rows<Bond> price(Rows<Asset> debt) {
    Rows<Bond> priced = attempt(debt);
    requireFinite(priced, bond -> bond.spread() + bond.modifiedDuration());
    return priced;
  }

  private Rows<Bond> attempt(Rows<Asset> debt) {
    Map<String, List<AssetFlow>> flows =
        context.subject().rows(CaseTable.ASSET_FLOWS).items().stream()
            .collect(Collectors.groupingBy(AssetFlow::asset));
    Map<String, Curve> basic = new HashMap<>();
    Problems.mapAll(
        List.copyOf(debt.by(Asset::currency).keySet()),
        currency -> basic.computeIfAbsent(currency, c -> curves.basic(c).curve()));
    LocalDate date = context.subject().date();
    return debt.mapInParallel(
        asset ->
            Bond.of(
                asset,
                flows.getOrDefault(asset.id(), List.of()),
                date,
                requireNonNull(basic.get(asset.currency()))));
  }

  private static <T> void requireFinite(Rows<T> rows, ToDoubleFunction<T> number) {
    Problems problems = new Problems();
    for (int i = 0; i < rows.size(); i++) {
      if (!Double.isFinite(number.applyAsDouble(rows.get(i)))) {
        problems.add(
            rows.at(i, "market_value"),
            "no sensible spread explains this price. Check it against the nominal, the coupon and"
                + " the maturity, or give the asset's duration or cash flows.");
      }
    }
    problems.refuseIfAny();
  }
}
