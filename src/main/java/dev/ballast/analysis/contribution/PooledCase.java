package dev.ballast.analysis.contribution;

import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Schedule;
import dev.ballast.analysis.SideBySide;
import dev.ballast.analysis.Stressed;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.facts.Bucket;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Result;
import dev.ballast.figure.Scope;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Item;
import dev.ballast.model.Particulars;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small case with the SCR of a large one, so that it can be closed many times. Holdings that the
 * SCR treats alike are one row. The charges that are added up bond by bond are held at their
 * values, and so is the VA.
 */
final class PooledCase {
  private static final double SAME = 1e-9;

  private final Regime regime;
  private final Calculator calculator;
  private final Map<String, Double> held = new TreeMap<>();
  private final Map<String, String> poolOf = new HashMap<>();
  private final Case pooled;
  private final Slope level;

  /** All that the SCR tells holdings apart by, once the held charges are left aside. */
  private record Kind(
      String currency, boolean unitLinked, boolean owed, boolean priced, List<Object> treatment) {}

  /** The close must be finished. */
  PooledCase(Close close, Calculator calculator) {
    this.regime = close.context().rules().regime();
    this.calculator = calculator;
    CloseContext context = close.context();
    Case subject = context.subject();
    Result result = close.result();
    held.putAll(Stressed.vas(result));
    Stream.of(
            AssetIds.ASSETS,
            AssetIds.SHOCKED_FIXED_INCOME,
            AssetIds.SPREAD_LOSS,
            AssetIds.CONCENTRATION,
            AssetIds.MORTGAGE_LOSSES,
            AssetIds.DEFAULTED_LOSSES)
        .forEach(
            kind ->
                context.figures().ids().stream()
                    .filter(
                        id ->
                            id.kind().equals(kind)
                                && id.scope().equals(Scope.SHARED)
                                && context.figures().isCalculated(id))
                    .forEach(id -> held.put(id.toString(), result.value(id.toString()))));
    Rows<Derivative> derivatives = subject.rows(CaseTable.DERIVATIVES);
    held.computeIfPresent(
        AssetIds.ASSETS.of().toString(),
        (id, value) ->
            value - derivatives.where(row -> !row.fund().isEmpty()).sum(Derivative::marketValue));
    Set<Derivative> linked = Set.copyOf(Derivatives.held(subject, true).items());
    Case.Builder small =
        subject.toBuilder()
            .assets(pools(close))
            .rows(CaseTable.ASSET_FLOWS, List.of())
            .rows(CaseTable.LOOK_THROUGH, List.of())
            .rows(
                CaseTable.DERIVATIVES,
                derivatives.map(
                    row ->
                        row.fund().isEmpty()
                            ? row
                            : row.toBuilder()
                                .inFund("")
                                .unitLinked(linked.contains(row))
                                .nettingSet(
                                    row.nettingSet().isEmpty()
                                        ? ""
                                        : row.fund() + "/" + row.nettingSet())
                                .build()))
            .cashFlows(Schedule.addedUp(subject.cashFlows()));
    if (subject.liabilityModel().isPresent()) {
      small.rows(
          CaseTable.MODEL_RESULTS,
          close.valuation().liabilities().model().answered().entrySet().stream()
              .map(
                  run ->
                      run.getKey()
                          .result(run.getValue().guaranteed(), run.getValue().discretionary()))
              .toList());
    }
    this.pooled = small.build();
    this.level = measure(pooled, Map.of());
    if (Math.abs(level.scr() / result.value(SideBySide.SCR) - 1) > SAME) {
      throw new Refusal(
          "The SCR cannot be shared out, because this regime's rules treat holdings differently"
              + " that the standard formula treats alike. Use 'ballast what-if' to measure a"
              + " holding's effect.");
    }
  }

  Case subject() {
    return pooled;
  }

  /** The id of the row that an exposure is part of. */
  String poolOf(Asset exposure) {
    return requireNonNull(poolOf.get(exposure.id()));
  }

  Set<String> heldAmounts() {
    return held.keySet().stream()
        .filter(id -> !Catalogue.isOf(VaIds.VA, id))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  double scr() {
    return level.scr();
  }

  /** The response to a small change in the case, per unit of its size. */
  Slope slope(Case.Builder changed, double size) {
    return measure(changed.build(), Map.of()).plus(level.times(-1)).times(1 / size);
  }

  /** The same for a small rise in a held figure. */
  Slope slope(String id, double size) {
    return measure(pooled, Map.of(id, requireNonNull(held.get(id)) + size))
        .plus(level.times(-1))
        .times(1 / size);
  }

  private Slope measure(Case subject, Map<String, Double> moved) {
    Map<String, Double> fixed = new TreeMap<>(held);
    fixed.putAll(moved);
    Close close = calculator.open(Stressed.holding(subject, fixed), regime, VaSource.REGIME);
    double ratio = close.reported().scrRatio().value();
    ToDoubleFunction<FigureKind> value =
        kind ->
            close.context().figures().known(kind.of(Scope.WITH_VA)).map(Figure::value).orElse(0.0);
    return new Slope(
        value.applyAsDouble(ScrIds.SCR),
        ratio,
        value.applyAsDouble(PositionIds.EXCESS_BEFORE_TAX)
            - subject.item(Item.TAX_BASE_EQUITY).orElse(0.0));
  }

  private List<Asset> pools(Close close) {
    Bonds bonds = close.valuation().bonds();
    Set<String> priced =
        Stream.concat(bonds.all().items().stream(), bonds.owed().items().stream())
            .map(bond -> bond.asset().id())
            .collect(Collectors.toSet());
    List<Asset> pools = new ArrayList<>();
    close
        .context()
        .holdings()
        .exposures()
        .by(
            asset ->
                new Kind(
                    asset.currency(),
                    asset.unitLinked(),
                    asset.marketValue() < 0,
                    priced.contains(asset.id()),
                    treatment(asset, close)))
        .forEach(
            (kind, rows) -> {
              Asset first = rows.get(0);
              rows.items().forEach(asset -> poolOf.put(asset.id(), first.id()));
              pools.add(
                  Asset.builder(
                          first.id(),
                          first.assetClass(),
                          first.currency(),
                          rows.sum(Asset::marketValue))
                      .cic(first.cic())
                      .issuer(first.issuer(), first.country())
                      .issuerGroup(first.issuerGroup())
                      .sector(first.sector())
                      .quality(first.quality())
                      .duration(kind.priced() ? 1.0 : null)
                      .defaulted(first.defaulted())
                      .unitLinked(first.unitLinked())
                      .longTerm(first.longTerm())
                      .strategic(first.strategic())
                      .infrastructure(first.infrastructure())
                      .senior(first.senior())
                      .guarantor(first.guarantor())
                      .particulars(first.particulars())
                      .build());
            });
    return pools;
  }

  private static List<Object> treatment(Asset asset, Close close) {
    if (asset.unitLinked() || asset.marketValue() < 0) {
      return asset.assetClass().isDebt()
          ? List.of()
          : List.of(asset.assetClass(), asset.infrastructure());
    }
    if (asset.particulars().participation() != Particulars.Participation.NO) {
      return List.of(asset.id());
    }
    Bucket bucket = close.assets().buckets().of(asset);
    return switch (bucket.riskClass()) {
      case CASH_AT_BANK, EXEMPT_CASH, COUNTERPARTY ->
          List.of(bucket, asset.issuerGroup(), asset.particulars());
      default ->
          asset.assetClass().isDebt() && !bucket.riskClass().bearsDefaultRisk()
              ? List.of()
              : List.of(bucket.riskClass(), asset.longTerm(), asset.strategic());
    };
  }
}
