package dev.ballast.valuation;

import dev.ballast.facts.Cic;
import dev.ballast.facts.Classing;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The assets as a close uses them: classified by the rules where a row has only a CIC code, and
 * with funds looked through.
 */
public final class Holdings {
  /**
   * A fund's look-through rows may exceed its value by this share, to allow for rounding or a day's
   * lag in prices.
   */
  private static final double SLACK = 1.0 / 160;

  private static final Rows.View<AssetFlow, Map<String, List<AssetFlow>>> BY_ASSET =
      new Rows.View<>(
          flows -> flows.items().stream().collect(Collectors.groupingBy(AssetFlow::asset)));

  private final CloseContext context;
  private final Memo<String, Decided<Classing>> classes = new Memo<>();
  private final Supplier<Rows<Asset>> classed = Memo.once(this::classify);
  private final Supplier<Rows<Asset>> lookedThrough = Memo.once(this::lookThrough);
  private final Supplier<Rows<Asset>> own =
      Memo.once(() -> exposures().where(asset -> !asset.unitLinked() && asset.marketValue() >= 0));
  private final Supplier<Rows<Asset>> owed =
      Memo.once(() -> exposures().where(asset -> !asset.unitLinked() && asset.marketValue() < 0));

  Holdings(CloseContext context) {
    this.context = context;
  }

  public boolean isAbsent() {
    return context.subject().assets().isEmpty();
  }

  /** What the balance sheet shows: each fund whole, without the rows that look through it. */
  public Rows<Asset> onBalanceSheet() {
    require();
    return classed.get().where(asset -> asset.fund().isEmpty());
  }

  /**
   * The exposures after look-through: each fund is replaced by its underlying rows and any
   * remainder.
   */
  public Rows<Asset> exposures() {
    require();
    return lookedThrough.get();
  }

  /** The exposures that are not unit-linked, without the negative ones: see {@link #owed}. */
  public Rows<Asset> own() {
    require();
    return own.get();
  }

  /**
   * The overdrafts, and the liabilities and short positions of funds, that are not unit-linked.
   * They move with interest and exchange rates. They are kept apart because they do not offset the
   * equity, spread, concentration or default risk of what is held.
   */
  public Rows<Asset> owed() {
    require();
    return owed.get();
  }

  /** The cash flows that the case lists for some assets, by the asset's id. */
  public Map<String, List<AssetFlow>> flows() {
    return context.subject().rows(CaseTable.ASSET_FLOWS).view(BY_ASSET);
  }

  /** The rule that classified an asset; none if its row states the class. */
  public Grounds classing(Asset asset) {
    Decided<Classing> decided = classes.known().get(asset.cic());
    return decided != null && decided.fact().assetClass() == asset.assetClass()
        ? decided.grounds()
        : Grounds.NONE;
  }

  /** This check is never cached, so that the refusal names each figure that needs the table. */
  public void require() {
    if (isAbsent()) {
      throw context.lacking(CaseTable.ASSETS);
    }
  }

  private Rows<Asset> classify() {
    Rows<Asset> assets = context.subject().assets();
    Problems problems = new Problems();
    assets
        .where(asset -> asset.assetClass() == AssetClass.BY_CIC)
        .by(Asset::cic)
        .forEach((cic, rows) -> problems.attemptAt(rows.at(0, "cic"), () -> classOf(cic)));
    problems.refuseIfAny();
    return assets.map(
        asset ->
            asset.assetClass() != AssetClass.BY_CIC
                ? asset
                : asset.toBuilder().assetClass(classOf(asset.cic()).fact().assetClass()).build());
  }

  private Decided<Classing> classOf(String cic) {
    return classes.get(
        cic,
        () ->
            context
                .rules()
                .ask(
                    Topic.ASSET_CLASSES,
                    "the CIC code " + cic,
                    question ->
                        question.fact(
                            new Cic(Codes.country(cic.substring(0, 2)), cic.substring(2))))
                .one(Classing.class));
  }

  private Rows<Asset> lookThrough() {
    FundFindings.report(context);
    Rows<Asset> assets = classed.get();
    Map<String, Double> shown =
        assets.items().stream()
            .filter(asset -> !asset.fund().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Asset::fund, HashMap::new, Collectors.summingDouble(context::value)));
    context.subject().rows(CaseTable.DERIVATIVES).items().stream()
        .filter(derivative -> !derivative.fund().isEmpty())
        .forEach(
            derivative -> shown.merge(derivative.fund(), derivative.marketValue(), Double::sum));
    if (shown.isEmpty()) {
      return assets;
    }
    List<String> inner =
        assets
            .where(asset -> !asset.fund().isEmpty() && shown.containsKey(asset.id()))
            .map(Asset::id)
            .items();
    if (!inner.isEmpty()) {
      context
          .figures()
          .report(
              Finding.note(
                      "inner-funds",
                      "These funds inside other funds are looked through too: "
                          + Names.few(inner)
                          + ".")
                  .citing("Delegated Regulation 2015/35 Art 84"));
    }
    Problems problems = new Problems();
    for (int i = 0; i < assets.size(); i++) {
      Asset fund = assets.get(i);
      Double rows = shown.get(fund.id());
      if (rows != null && fund.assetClass() != AssetClass.FUND) {
        problems.add(
            assets.at(i, "class"), "other rows look through this one, so its class must be fund.");
      } else if (rows != null && rows > context.value(fund) * (1 + SLACK)) {
        problems.add(
            assets.at(i, "market_value"),
            "the rows that look through this fund add up to %s, more than its %s. Each must be the undertaking's own share. Give what the fund owes as rows with negative values."
                .formatted(Numbers.grouped(rows, 0), Numbers.grouped(context.value(fund), 0)));
      }
    }
    problems.refuseIfAny();
    return assets.map(
        asset -> {
          Double rows = shown.get(asset.id());
          return rows == null
              ? asset
              : asset.toBuilder()
                  .marketValue(
                      Math.max(
                          asset.marketValue() - rows / context.converted(1, asset.currency()), 0))
                  .build();
        });
  }
}
