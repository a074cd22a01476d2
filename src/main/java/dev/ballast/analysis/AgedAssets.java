package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.PricedDerivative;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The investments a year later, before any is bought or sold, and the cash that they have paid. */
final class AgedAssets {
  private final PlanYear year;
  private final Map<String, Double> corrections;
  private final Map<String, Bond> ageing = new HashMap<>();
  private final Set<String> repaid = new HashSet<>();
  private final Portfolio portfolio;
  private double cash;

  /**
   * @param corrections the yearly credit losses of the bonds in each currency, as a share of their
   *     value
   * @param linkedFactor what the unit-linked assets are multiplied by
   */
  AgedAssets(
      PlanYear year, Map<String, Double> corrections, double riskPremium, double linkedFactor) {
    this.year = year;
    this.corrections = corrections;
    year.start()
        .bonds()
        .all()
        .where(bond -> bond.asset().fund().isEmpty() && ages(bond))
        .items()
        .forEach(bond -> ageing.put(bond.asset().id(), bond));
    Portfolio start = Portfolio.of(year.start().context());
    Set<String> lookedThrough = Set.copyOf(start.assets().map(Asset::fund).items());
    Portfolio grown =
        start.renewed(
            asset ->
                ageing.containsKey(asset.id())
                    ? new Renewal(1, 0)
                    : new Renewal(
                        asset.unitLinked()
                            ? linkedFactor
                            : growth(asset, lookedThrough.contains(asset.id()) ? 0 : riskPremium),
                        1));
    Map<String, PricedDerivative> priced = new HashMap<>();
    year.start().derivatives().priced().forEach(each -> priced.put(each.derivative().id(), each));
    this.portfolio =
        new Portfolio(
            grown.assets().flatMap(this::aged),
            grown.flows().flatMap(this::aged),
            grown
                .derivatives()
                .flatMap(
                    row ->
                        !row.fund().isEmpty()
                            ? List.of(row)
                            : row.unitLinked()
                                ? List.of(new Renewal(linkedFactor, 1).of(row))
                                : aged(row, priced.get(row.id()))));
  }

  /**
   * An index-linked bond that states no inflation has only a real yield, so its payments cannot be
   * told.
   */
  static boolean ages(Bond bond) {
    Asset.Indexation index = bond.asset().indexation();
    return !bond.approximate() && (index == null || index.inflation() != null);
  }

  Portfolio portfolio() {
    return portfolio;
  }

  /** Coupons, redemptions and payments on derivatives, less credit losses, at the year's end. */
  double cash() {
    return cash;
  }

  /**
   * Exchange rates stay as they are, so a holding with no payments earns the reporting currency's
   * rate.
   */
  private double growth(Asset asset, double riskPremium) {
    AssetClass kind = asset.assetClass();
    boolean risky = kind.isEquity() || kind == AssetClass.PROPERTY || kind == AssetClass.FUND;
    return risky || kind.isDebt() || kind == AssetClass.CASH
        ? year.growth(year.reportingCurrency(), 0) + (risky ? riskPremium : 0)
        : 1;
  }

  /** A bond pays what is due, and the rest keeps its spread over the forward rates. */
  private List<Asset> aged(Asset asset) {
    Bond bond = ageing.get(asset.id());
    if (bond == null) {
      return List.of(asset);
    }
    String currency = asset.currency();
    Curve curve = year.curve(currency);
    DoubleUnaryOperator discount =
        time -> Exponentials.discount(curve.sharedSpot(time) + bond.spread(), time);
    double[] left = {0};
    double length = year.length();
    bond.payments()
        .forEach(
            curve,
            (time, amount) ->
                left[0] +=
                    PlanYear.isWithin(time, length) ? 0 : amount * discount.applyAsDouble(time));
    cash +=
        year.paid(bond.payments(), currency)
            - year.converted(asset.marketValue(), currency)
                * corrections.getOrDefault(currency, 0.0);
    if (left[0] <= 0) {
      repaid.add(asset.id());
      return List.of();
    }
    Asset.Builder later = asset.toBuilder().marketValue(left[0] / discount.applyAsDouble(length));
    BondTerms terms = asset.terms();
    if (terms != null && terms.margin() != null) {
      Renewal.withTerms(
          later,
          new BondTerms(
              terms.nominal(),
              year.endCurves().apply(currency).rate(1) + terms.margin(),
              terms.frequency(),
              terms.maturity(),
              terms.margin()));
    }
    Asset.Indexation index = asset.indexation();
    if (index != null && index.inflation() != null) {
      later.indexLinked(index.ratio() * (1 + index.inflation()), index.inflation());
    }
    return List.of(later.build());
  }

  private List<AssetFlow> aged(AssetFlow flow) {
    if (!ageing.containsKey(flow.asset())) {
      return List.of(flow);
    }
    return year.includes(flow.time()) || repaid.contains(flow.asset())
        ? List.of()
        : List.of(AssetFlow.of(flow.asset(), flow.time() - year.length(), flow.amount()));
  }

  /**
   * A swap runs to its maturity. Any other derivative is renewed, so that its hedge stays in place.
   */
  private List<Derivative> aged(Derivative row, @Nullable PricedDerivative priced) {
    double grown = row.marketValue() * year.growth(year.reportingCurrency(), 0);
    if (priced == null || !(row.contract() instanceof Contract.Swap swap)) {
      cash += grown - row.marketValue();
      return List.of(new Renewal(1, 1).of(row));
    }
    if (!swap.maturity().isAfter(year.end())) {
      cash += grown;
      return List.of();
    }
    double[] paid = {0};
    priced.payments(
        (time, amount) ->
            paid[0] += year.includes(time) ? amount * year.growth(row.currency(), time) : 0);
    cash += paid[0];
    double value = grown - paid[0];
    Derivative.Builder later =
        new Renewal(1, 0)
            .of(row).toBuilder()
                .marketValue(value)
                .contract(
                    new Contract.Swap(
                        swap.notional(),
                        swap.fixedRate(),
                        swap.frequency(),
                        swap.start(),
                        swap.maturity(),
                        null));
    row.stressed().keySet().forEach(stress -> later.value(stress, value - row.loss(stress)));
    return List.of(later.build());
  }
}
