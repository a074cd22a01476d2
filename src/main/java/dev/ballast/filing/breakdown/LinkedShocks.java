package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetBuckets;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.Bucket;
import dev.ballast.facts.Direction;
import dev.ballast.facts.EquityHolding;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.SpreadStress;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.ShockSizes;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The unit-linked assets and derivatives in each market shock. They bear no charge, because the
 * liabilities fall by as much, but S.26.01 shows both sides (EIOPA Q&amp;A 701).
 */
final class LinkedShocks {
  private final Breakdown breakdown;
  private final CloseContext context;
  private final Valuation valuation;
  private final AssetBuckets buckets;
  private final List<Group> groups;
  private final Rows<Asset> assets;
  private final Rows<Derivative> derivatives;
  private final Supplier<Map<String, List<AssetFlow>>> flows;
  private final Memo<String, Optional<Bond>> bonds = new Memo<>();
  private final Memo<Bucket, Decided<SpreadStress>> spreads = new Memo<>();
  private final Set<String> unmoved = new TreeSet<>();

  /** What one shock moves. Each list is empty if it moves nothing. */
  record Moved(List<Figure> held, List<Figure> lost, List<Group> groups) {
    static final Moved NOTHING = new Moved(List.of(), List.of(), List.of());

    /** The rise in the liabilities, which is the gain on the assets. */
    Derivation rise() {
      return Derivation.difference("", List.of(), lost);
    }
  }

  /** Adds up the value and the loss of what one shock moves. */
  private final class Tally {
    private final List<Derivation> held = new ArrayList<>();
    private final List<Derivation> lost = new ArrayList<>();

    /** The share gives the part of its value that a row loses, or NaN if that is not known. */
    void add(Rows<Asset> rows, Supplier<Grounds> grounds, ToDoubleFunction<Asset> share) {
      if (rows.isEmpty()) {
        return;
      }
      held.add(context.total("", rows, Asset::currency, Asset::marketValue));
      lost.add(
          attempt(
                  () ->
                      context
                          .total(
                              "",
                              rows,
                              Asset::currency,
                              asset -> {
                                double fall = share.applyAsDouble(asset);
                                if (!Double.isFinite(fall)) {
                                  unmoved.add(asset.id());
                                  return 0;
                                }
                                return fall * asset.marketValue();
                              })
                          .on(grounds.get()))
              .orElseGet(
                  () -> {
                    unmoved.addAll(rows.map(Asset::id).items());
                    return Derivation.of(0, Unit.AMOUNT, "").citing(rows.citation());
                  }));
    }

    void add(Rows<Asset> rows, Supplier<Figure> shock, int sign) {
      Supplier<Figure> once = Memo.once(shock);
      add(rows, () -> Grounds.of(once.get()), asset -> sign * once.get().value());
    }

    void add(Derivative.Stress stress, String currency) {
      attempt(() -> valuation.derivatives().linkedLosses(stress, currency))
          .ifPresentOrElse(
              losses -> {
                if (!losses.rows().isEmpty()) {
                  held.add(
                      Derivation.of(losses.rows().sum(Derivative::marketValue), Unit.AMOUNT, "")
                          .citing(losses.rows().citation()));
                  lost.add(losses.total());
                }
              },
              () -> unmoved.addAll(derivatives.map(Derivative::id).items()));
    }
  }

  LinkedShocks(Breakdown breakdown, AssetBuckets buckets) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
    this.valuation = breakdown.basis().valuation();
    this.buckets = buckets;
    this.groups =
        valuation.liabilities().stated().stream()
            .filter(group -> group.line() == Line.UNIT_LINKED || group.unitValue() != 0)
            .toList();
    Case subject = context.subject();
    this.assets =
        attempt(context.holdings()::exposures)
            .orElse(subject.assets().where(asset -> false))
            .where(asset -> asset.unitLinked() && asset.marketValue() != 0);
    this.derivatives = Derivatives.held(subject, true);
    this.flows =
        Memo.once(
            () ->
                subject.rows(CaseTable.ASSET_FLOWS).items().stream()
                    .collect(Collectors.groupingBy(AssetFlow::asset)));
    unmoved.addAll(
        derivatives
            .where(row -> row.contract() == null && row.stressed().isEmpty())
            .map(Derivative::id)
            .items());
  }

  Moved interest(Direction direction) {
    String name = "interest-" + Names.of(direction);
    return moved(
        name,
        tally -> {
          assets
              .where(
                  asset ->
                      asset.assetClass().isDebt()
                          && Bond.dependsOnRates(asset, flows.get().containsKey(asset.id())))
              .by(Asset::currency)
              .forEach(
                  (currency, rows) -> {
                    Supplier<CurveFigure> curve =
                        Memo.once(() -> valuation.shocks().basic(currency, direction));
                    tally.add(
                        rows,
                        () -> Grounds.of(curve.get().figure()),
                        asset ->
                            bond(asset)
                                .map(
                                    bond ->
                                        1
                                            - bond.value(curve.get().curve(), 0)
                                                / asset.marketValue())
                                .orElse(Double.NaN));
                  });
          Derivatives.currencies(derivatives)
              .forEach(currency -> tally.add(Names.parse(Derivative.Stress.class, name), currency));
        });
  }

  /** Type 2 includes infrastructure equity, each kind with its own shock. */
  Moved equity(Derivative.Stress stress) {
    return moved(
        Names.of(stress),
        tally -> {
          assets
              .where(
                  asset -> asset.assetClass().isEquity() || asset.assetClass() == AssetClass.FUND)
              .by(asset -> buckets.of(asset).riskClass())
              .forEach(
                  (kind, rows) -> {
                    if ((kind == RiskClass.EQUITY_TYPE_1)
                        == (stress == Derivative.Stress.EQUITY_TYPE_1)) {
                      tally.add(
                          rows,
                          () -> ShockSizes.equity(context, new EquityHolding(kind, false, false)),
                          1);
                    }
                  });
          tally.add(stress, "");
        });
  }

  Moved property() {
    return moved(
        "property",
        tally -> {
          Supplier<Derivation> shock =
              Memo.once(
                  () ->
                      context
                          .rules()
                          .ask(
                              Topic.PROPERTY_RISK,
                              "the unit-linked property",
                              question -> question.fact(Value.of(Quantity.PROPERTY, 1, "")))
                          .derivation(Quantity.PROPERTY_CHARGE));
          tally.add(
              assets.where(asset -> asset.assetClass() == AssetClass.PROPERTY),
              () -> shock.get().grounds(),
              asset -> shock.get().value());
          tally.add(Derivative.Stress.PROPERTY, "");
        });
  }

  /** The bonds and loans, with the derivatives on spreads. */
  Moved spread(Predicate<RiskClass> kinds) {
    return moved(
        "spread",
        tally -> {
          addDebt(tally, kinds);
          tally.add(Derivative.Stress.SPREAD, "");
        });
  }

  Moved securitisations(String shock, Predicate<RiskClass> kinds) {
    return moved(shock, tally -> addDebt(tally, kinds));
  }

  Moved currency(Direction direction) {
    String name = "currency-" + Names.of(direction);
    String reporting = context.subject().undertaking().currency();
    return moved(
        name,
        tally -> {
          assets
              .where(asset -> !asset.currency().equals(reporting))
              .by(Asset::currency)
              .forEach(
                  (currency, rows) ->
                      tally.add(
                          rows,
                          () -> ShockSizes.currency(context, currency),
                          direction == Direction.UP ? -1 : 1));
          Derivatives.currencies(derivatives).stream()
              .filter(currency -> !currency.equals(reporting))
              .forEach(currency -> tally.add(Names.parse(Derivative.Stress.class, name), currency));
        });
  }

  /** Names the rows whose value after a shock could not be calculated. */
  void report() {
    if (!groups.isEmpty() && !unmoved.isEmpty()) {
      context
          .figures()
          .report(
              Finding.note(
                      "unit-linked-not-shocked",
                      "S.26.01 leaves out the change in these unit-linked holdings, from both"
                          + " assets and liabilities, where it needs terms, a duration or a curve"
                          + " that they lack: "
                          + Names.few(unmoved)
                          + ". No charge is affected.")
                  .citing("EIOPA Q&A 701"));
    }
  }

  private void addDebt(Tally tally, Predicate<RiskClass> kinds) {
    assets
        .where(asset -> asset.assetClass().isDebt() && asset.marketValue() > 0)
        .by(buckets::of)
        .forEach(
            (bucket, rows) -> {
              if (kinds.test(bucket.riskClass())) {
                Supplier<Decided<SpreadStress>> stress =
                    () ->
                        spreads.get(
                            bucket,
                            () ->
                                context
                                    .rules()
                                    .ask(
                                        Topic.SPREAD_RISK,
                                        "the unit-linked debt",
                                        question -> question.fact(bucket))
                                    .one(SpreadStress.class));
                tally.add(
                    rows,
                    () -> stress.get().grounds(),
                    asset ->
                        bond(asset)
                            .map(bond -> bond.spreadLoss(stress.get().fact()::at))
                            .orElse(Double.NaN));
              }
            });
  }

  private Optional<Bond> bond(Asset asset) {
    return bonds.get(
        asset.id(),
        () ->
            attempt(
                    () ->
                        Bond.of(
                            asset,
                            flows.get().getOrDefault(asset.id(), List.of()),
                            context.subject().date(),
                            valuation.curves().basic(asset.currency()).curve()))
                .filter(bond -> Double.isFinite(bond.spread())));
  }

  /**
   * Without unit-linked business there is no liability to move with the assets, so neither side is
   * shown.
   */
  private Moved moved(String shock, Consumer<Tally> count) {
    if (groups.isEmpty()) {
      return Moved.NOTHING;
    }
    Tally tally =
        context
            .figures()
            .quietly(
                () -> {
                  Tally counted = new Tally();
                  count.accept(counted);
                  return counted;
                });
    if (tally.held.isEmpty()) {
      return Moved.NOTHING;
    }
    ShockedValues values = new ShockedValues(breakdown, shock);
    Derivation none = Derivation.of(0, Unit.AMOUNT, "");
    return new Moved(
        List.of(
            breakdown.figure(
                values.id(TemplateIds.LINKED_BEFORE),
                () ->
                    Responses.plus(
                        none,
                        tally.held,
                        "market value of the unit-linked assets that the shock moves"))),
        List.of(
            breakdown.figure(
                values.id(TemplateIds.LINKED_LOSS),
                () ->
                    Responses.plus(
                        none, tally.lost, "their loss in the shock, which policyholders bear"))),
        groups);
  }

  private static <T> Optional<T> attempt(Supplier<T> work) {
    return new Problems().attempt(work);
  }
}
