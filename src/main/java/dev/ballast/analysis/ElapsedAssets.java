package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import dev.ballast.model.Undertaking;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.PricedDerivative;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The investments on a later day, if curves, spreads and prices stay as they are. Nothing is
 * traded.
 */
final class ElapsedAssets {
  private final Valuation start;
  private final CloseContext context;
  private final LocalDate day;
  private final double years;
  private final Map<String, Aged> bonds = new HashMap<>();
  private final Map<String, List<AssetFlow>> flows = new HashMap<>();

  /**
   * What has been paid into each fund, to the unit-linked assets and to the undertaking, in the
   * reporting currency.
   */
  private final Map<Pocket, Double> receipts = new LinkedHashMap<>();

  private record Pocket(String fund, boolean unitLinked) {}

  /**
   * A bond on the later day, or null if it has been repaid, and what it has paid in its own
   * currency.
   */
  private record Aged(@Nullable Asset left, double paid) {
    double worth() {
      return paid + (left == null ? 0 : left.marketValue());
    }
  }

  ElapsedAssets(Valuation start, LocalDate day) {
    this.start = start;
    this.context = start.context();
    this.day = day;
    this.years = Payments.years(context.subject().date(), day);
    context.subject().rows(CaseTable.ASSET_FLOWS).items().stream()
        .filter(flow -> flow.time() > years)
        .forEach(
            flow ->
                flows
                    .computeIfAbsent(flow.asset(), id -> new ArrayList<>())
                    .add(AssetFlow.of(flow.asset(), flow.time() - years, flow.amount())));
  }

  /**
   * Puts the investments and the unit values into the later case. {@code other} is what else the
   * undertaking's cash receives.
   */
  void putInto(Case.Builder later, double other) {
    Case subject = context.subject();
    Map<String, Double> changes = new HashMap<>();
    Stream.of(start.bonds().all(), start.bonds().linked(), start.bonds().owed())
        .flatMap(rows -> rows.items().stream())
        .filter(bond -> bond.pricing() != Bond.Pricing.RECOVERY)
        .forEach(
            bond -> {
              Asset asset = bond.asset();
              Aged aged = aged(bond);
              bonds.put(asset.id(), aged);
              changes.put(asset.id(), aged.worth() - asset.marketValue());
              receive(
                  new Pocket(asset.fund(), asset.unitLinked()),
                  context.converted(aged.paid(), asset.currency()));
            });
    Map<String, PricedDerivative> priced = new HashMap<>();
    Stream.concat(
            start.derivatives().priced().stream(), start.derivatives().pricedLinked().stream())
        .forEach(each -> priced.put(each.derivative().id(), each));
    Set<Derivative> linked = Set.copyOf(Derivatives.held(subject, true).items());
    List<Derivative> left = new ArrayList<>();
    Rows<Derivative> withReceipts =
        subject
            .rows(CaseTable.DERIVATIVES)
            .map(
                row -> {
                  double paid = paid(row, priced.get(row.id()));
                  Optional<Derivative> aged = aged(row, priced.get(row.id()));
                  aged.ifPresent(left::add);
                  receive(new Pocket(row.fund(), linked.contains(row)), paid);
                  return row.toBuilder()
                      .marketValue(paid + aged.map(Derivative::marketValue).orElse(0.0))
                      .build();
                });

    // Funds and units keep what their holdings pay, so they are revalued before that is split off
    // as cash.
    Revaluation revaluation = new Revaluation(context, currency -> context.converted(1, currency));
    Rows<Asset> revalued = revaluation.assets(changes, withReceipts);
    Rows<Asset> classed = context.holdings().exposures();
    Rows<Asset> assets =
        revalued
            .with(
                IntStream.range(0, revalued.size())
                    .mapToObj(
                        i ->
                            revalued.get(i).toBuilder()
                                .assetClass(classed.get(i).assetClass())
                                .build())
                    .toList())
            .flatMap(
                asset ->
                    bonds.containsKey(asset.id())
                        ? Stream.ofNullable(bonds.get(asset.id()).left()).toList()
                        : List.of(asset));
    receive(new Pocket("", false), other);
    Set<String> held = Set.copyOf(assets.map(Asset::id).items());
    later
        .groups(revaluation.groups(revalued, withReceipts))
        .assets(withCash(assets))
        .rows(CaseTable.DERIVATIVES, left)
        .rows(
            CaseTable.ASSET_FLOWS,
            subject
                .rows(CaseTable.ASSET_FLOWS)
                .where(
                    flow ->
                        held.contains(flow.asset())
                            && (flow.time() > years || !bonds.containsKey(flow.asset())))
                .map(
                    flow ->
                        bonds.containsKey(flow.asset())
                            ? AssetFlow.of(flow.asset(), flow.time() - years, flow.amount())
                            : flow));
  }

  private void receive(Pocket pocket, double amount) {
    if (amount != 0) {
      receipts.merge(pocket, amount, Double::sum);
    }
  }

  private Rows<Asset> withCash(Rows<Asset> assets) {
    Undertaking undertaking = context.subject().undertaking();
    List<Asset> opened = new ArrayList<>();
    Double own = receipts.remove(new Pocket("", false));
    receipts.forEach(
        (pocket, amount) ->
            opened.add(
                CashAccounts.open("receipts-" + day + "-" + opened.size(), amount, undertaking)
                    .inFund(pocket.fund())
                    .unitLinked(pocket.unitLinked())
                    .build()));
    Rows<Asset> settled =
        CashAccounts.settle(
            assets,
            asset -> CashAccounts.isAccount(asset, undertaking),
            own == null ? 0 : own,
            undertaking);
    return opened.isEmpty() ? settled : settled.plus(Rows.inMemory("receipts", opened));
  }

  /** A bond pays what falls due, and the rest keeps its spread. */
  private Aged aged(Bond bond) {
    Asset asset = bond.asset();
    Curve curve = start.curves().basic(asset.currency()).curve();
    double sign = Math.signum(asset.marketValue());
    double[] paid = {0};
    double[] left = {0};
    bond.payments()
        .forEach(
            curve,
            (time, amount) -> {
              if (time <= years) {
                paid[0] += amount;
              } else {
                left[0] +=
                    amount
                        * Exponentials.discount(
                            curve.sharedSpot(time - years) + bond.spread(), time - years);
              }
            });
    LocalDate maturity = asset.maturity();
    boolean due = maturity != null && !maturity.isAfter(day);
    if (bond.approximate()) {
      // One payment stands for it, so it earns the basic rate and keeps its duration.
      double grown = asset.marketValue() / curve.discount(years);
      return due
          ? new Aged(null, grown)
          : new Aged(asset.toBuilder().marketValue(grown).build(), 0);
    }
    if (left[0] == 0) {
      return new Aged(null, sign * paid[0]);
    }
    Asset.Builder later = asset.toBuilder().marketValue(sign * left[0]);
    if (flows.containsKey(asset.id()) && paid[0] != 0) {
      // Its cash flows do not say how much of what it paid was principal.
      later.nominal(null);
    }
    BondTerms terms = asset.terms();
    if (terms != null && terms.margin() != null && paid[0] != 0) {
      double period = 1.0 / terms.frequency();
      Renewal.withTerms(
          later,
          new BondTerms(
              terms.nominal(),
              (1 / curve.discount(period) - 1) / period + terms.margin(),
              terms.frequency(),
              terms.maturity(),
              terms.margin()));
    }
    Asset.Indexation index = asset.indexation();
    if (index != null && index.inflation() != null) {
      later.indexLinked(
          index.ratio() * StrictMath.pow(1 + index.inflation(), years), index.inflation());
    }
    if (bond.floats() || asset.call() != null) {
      // Its later payments depend on the curve, so they are projected again.
      Bond again = Bond.of(later.build(), flows.getOrDefault(asset.id(), List.of()), day, curve);
      later.marketValue(
          again.approximate()
              ? sign * left[0]
              : again.value(curve, bond.spread() - again.spread()));
    }
    return new Aged(later.build(), sign * paid[0]);
  }

  /**
   * A swap runs off. Any other contract that ends in the meantime is renewed, so that its hedge
   * stays in place.
   */
  private Optional<Derivative> aged(Derivative row, @Nullable PricedDerivative priced) {
    Contract contract = row.contract();
    if (priced == null || contract == null) {
      return Optional.of(new Renewal(1, 0).of(row));
    }
    if (contract.maturity().isAfter(day)) {
      return Optional.of(new Renewal(1, 0).of(priced.on(day)));
    }
    return contract instanceof Contract.Swap
        ? Optional.empty()
        : Optional.of(
            new Renewal(
                    1, Period.ofDays((int) ChronoUnit.DAYS.between(context.subject().date(), day)))
                .of(row));
  }

  private double paid(Derivative row, @Nullable PricedDerivative priced) {
    if (priced == null || !(row.contract() instanceof Contract.Swap swap)) {
      return 0;
    }
    if (!swap.maturity().isAfter(day)) {
      return row.marketValue();
    }
    double[] paid = {0};
    priced.payments((time, amount) -> paid[0] += time <= years ? amount : 0);
    return paid[0];
  }
}
