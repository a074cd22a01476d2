package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Invests a year's cash, or raises it, and brings the investments back to today's mix of cash,
 * equity, property, funds and each currency's bonds.
 */
final class Reinvestment {
  private static final String CASH = "cash";

  /**
   * Corporate bonds are bought in this many names, so that the plan adds no concentration of its
   * own.
   */
  private static final int NAMES = 20;

  private static final int TERM = 5;
  private static final int UNRATED_STEP = 3;
  private static final String BONDS = "bonds in ";

  private final List<BusinessPlan.Purchase> purchases;
  private final Map<String, Double> mix = new TreeMap<>();

  /**
   * For each currency, what is bought once none of its bonds is left: the like of today's largest.
   */
  private final Map<String, BusinessPlan.Purchase> lastResort = new HashMap<>();

  /** The investments that are traded, as they stood a year earlier. */
  private double invested;

  Reinvestment(Valuation start, List<BusinessPlan.Purchase> purchases) {
    CloseContext today = start.context();
    this.purchases = purchases;
    for (String currency : start.bonds().currencies()) {
      start.bonds().in(currency).items().stream()
          .filter(bond -> bond.asset().fund().isEmpty())
          .max(Comparator.comparing(bond -> bond.asset().marketValue()))
          .ifPresent(bond -> lastResort.put(currency, like(bond, today)));
    }
    Map<String, Double> values = values(Portfolio.of(today), today);
    this.invested = values.values().stream().mapToDouble(value -> value).sum();
    values.forEach((kind, value) -> mix.put(kind, value / invested));
  }

  private static BusinessPlan.Purchase like(Bond bond, CloseContext today) {
    Asset asset = bond.asset();
    return new BusinessPlan.Purchase(
        1,
        asset.assetClass() == AssetClass.GOVERNMENT ? AssetClass.GOVERNMENT : AssetClass.CORPORATE,
        asset.country(),
        today.step(asset.quality()).map(step -> step.fact().step()).orElse(UNRATED_STEP),
        TERM,
        AgedAssets.ages(bond) ? bond.spread() : 0);
  }

  Portfolio apply(Portfolio aged, double cash, PlanYear year) {
    Map<String, Double> held = values(aged, year.start().context());
    double available = cash + held.values().stream().mapToDouble(value -> value).sum();
    if (!(available > 0) || mix.isEmpty()) {
      throw new Refusal("The investments are used up.");
    }
    // The derivatives that are renewed keep their size against the investments that they hedge.
    Renewal hedges = new Renewal(available / invested, 0);
    Predicate<Derivative> resized =
        row ->
            row.fund().isEmpty() && !row.unitLinked() && !(row.contract() instanceof Contract.Swap);
    double total =
        available
            - (hedges.factor() - 1)
                * aged.derivatives().where(resized).sum(Derivative::marketValue);
    invested = total;
    Map<String, Double> targets = new TreeMap<>();
    List<Asset> bought = new ArrayList<>();
    mix.forEach(
        (kind, share) -> {
          double target = share * total;
          double value = held.getOrDefault(kind, 0.0);
          String currency = kind.startsWith(BONDS) ? kind.substring(BONDS.length()) : "";
          boolean planned = currency.equals(year.reportingCurrency()) && !purchases.isEmpty();
          if (target > value && (planned || (value == 0 && lastResort.containsKey(currency)))) {
            bought.addAll(
                bonds(
                    planned ? purchases : List.of(requireNonNull(lastResort.get(currency))),
                    currency,
                    (target - value) / year.converted(1, currency),
                    year));
            target = value;
          }
          // Where nothing of a kind is left to buy more of, its share is held in cash.
          targets.merge(value > 0 ? kind : CASH, target, Double::sum);
        });
    double inCash = targets.getOrDefault(CASH, 0.0);
    if (inCash > 0 && !held.containsKey(CASH)) {
      bought.add(
          CashAccounts.open("plan-cash-" + year.number(), inCash, year.subject().undertaking())
              .build());
    }
    Portfolio traded =
        aged.renewed(
            asset ->
                new Renewal(
                    kind(asset)
                        .map(
                            kind ->
                                targets.getOrDefault(kind, 0.0) / requireNonNull(held.get(kind)))
                        .orElse(1.0),
                    0));
    return new Portfolio(
        bought.isEmpty()
            ? traded.assets()
            : traded.assets().plus(Rows.inMemory(BusinessPlan.KEY, bought)),
        traded.flows(),
        traded.derivatives().map(row -> resized.test(row) ? hedges.of(row) : row));
  }

  private static List<Asset> bonds(
      List<BusinessPlan.Purchase> purchases, String currency, double amount, PlanYear year) {
    Curve curve = year.endCurves().apply(currency);
    List<Asset> bonds = new ArrayList<>();
    for (BusinessPlan.Purchase purchase : purchases) {
      LocalDate maturity = year.end().plusYears(purchase.term());
      double parCoupon = Payments.parCoupon(year.end(), maturity, curve, purchase.spread());
      boolean government = purchase.assetClass() == AssetClass.GOVERNMENT;
      int names = government ? 1 : NAMES;
      double value = amount * purchase.share() / names;
      for (int i = 0; i < names && value > 0; i++) {
        String id = "plan-bond-" + currency + "-" + year.number() + "-" + bonds.size();
        bonds.add(
            Asset.builder(id, purchase.assetClass(), currency, value)
                .issuer(government ? purchase.country() : id, purchase.country())
                .sector(government ? null : Sector.NON_FINANCIAL)
                .step(purchase.step())
                .terms(value, parCoupon, 1, maturity)
                .build());
      }
    }
    return bonds;
  }

  private static Map<String, Double> values(Portfolio portfolio, CloseContext context) {
    Map<String, Double> values = new TreeMap<>();
    portfolio
        .assets()
        .items()
        .forEach(
            asset ->
                kind(asset)
                    .ifPresent(kind -> values.merge(kind, context.value(asset), Double::sum)));
    return values;
  }

  /** Empty for what is not traded, such as a participation or a receivable. */
  private static Optional<String> kind(Asset asset) {
    AssetClass kind = asset.assetClass();
    if (!asset.fund().isEmpty()
        || asset.unitLinked()
        || asset.marketValue() <= 0
        || asset.strategic()
        || asset.particulars().participation() != Particulars.Participation.NO) {
      return Optional.empty();
    }
    if (kind.isDebt()) {
      return Optional.of(BONDS + asset.currency());
    }
    return kind.isEquity()
        ? Optional.of("equity")
        : Optional.of(Names.of(kind)).filter(Set.of(CASH, "property", "fund")::contains);
  }
}
