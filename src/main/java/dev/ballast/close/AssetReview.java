package dev.ballast.close;

import dev.ballast.facts.AssetData;
import dev.ballast.facts.GroupTerm;
import dev.ballast.facts.HoldingKind;
import dev.ballast.facts.LargestMortgage;
import dev.ballast.facts.LongTermEquity;
import dev.ballast.facts.OtherAssets;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.model.Permission;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.Sector;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Describes a case's assets to the rules that raise findings. */
final class AssetReview {
  private final Valuation valuation;
  private final CloseContext context;

  AssetReview(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
  }

  /** Empty if given figures replace the calculation of the assets' risks. */
  Optional<AssetData> data() {
    if (!isCalculated()) {
      return Optional.empty();
    }
    Set<String> withFlows = context.holdings().flows().keySet();
    return Optional.of(
        new AssetData(
            context
                .ownAssets()
                .where(
                    asset ->
                        asset.assetClass().isDebt()
                            && asset.marketValue() > 0
                            && asset.terms() == null
                            && !withFlows.contains(asset.id()))
                .map(Asset::id)
                .items(),
            context
                .ownAssets()
                .where(asset -> asset.assetClass() == AssetClass.FUND)
                .sum(context::value),
            Derivatives.own(context.subject()).where(row -> !row.stressed().isEmpty()).size()));
  }

  /** The assets outside the table, if market risk is calculated and so leaves them out. */
  Optional<OtherAssets> otherAssets() {
    return isCalculated()
        ? context.subject().item(Item.OTHER_ASSETS).map(OtherAssets::new)
        : Optional.empty();
  }

  /** Asks whether each kind of holding can keep the class and the rating that its rows give it. */
  void queryTreatment() {
    if (!isCalculated()) {
      return;
    }
    IdleColumns.report(context);
    if (!context.rules().has(Topic.TREATMENT)) {
      return;
    }
    context
        .rules()
        .ask(
            Topic.TREATMENT,
            "the findings",
            question -> {
              context
                  .ownAssets()
                  .where(asset -> asset.marketValue() > 0)
                  .by(this::kind)
                  .forEach(
                      (kind, rows) -> question.fact(kind.withIds(rows.map(Asset::id).items())));
              largestMortgage().ifPresent(question::fact);
            });
  }

  private HoldingKind kind(Asset asset) {
    boolean coded = asset.cic().length() == 4;
    String listing =
        !asset.assetClass().isEquity()
            ? ""
            : coded ? Codes.country(asset.cic().substring(0, 2)) : asset.country();
    Optional<Integer> step = context.step(asset.quality()).map(decided -> decided.fact().step());
    Particulars stated = asset.particulars();
    return new HoldingKind(
        asset.assetClass(),
        listing,
        coded ? asset.cic().substring(2) : "",
        step.isPresent(),
        step.orElse(-1),
        asset.sector() == Sector.FINANCIAL,
        !asset.guarantor().isEmpty(),
        stated.issuerType(),
        stated.solvencyRatio() > 0,
        stated.securitisation() == Particulars.Securitisation.STS,
        stated.ratings(),
        List.of());
  }

  private Optional<LargestMortgage> largestMortgage() {
    Double euro =
        context.subject().undertaking().currency().equals(Codes.EURO)
            ? Double.valueOf(1)
            : context.subject().exchangeRates().get(Codes.EURO);
    if (euro == null) {
      return Optional.empty();
    }
    return context.ownAssets().items().stream()
        .filter(asset -> asset.assetClass() == AssetClass.MORTGAGE && !asset.isPooled())
        .max(Comparator.comparingDouble(context::value))
        .map(asset -> new LargestMortgage(asset.id(), context.value(asset) / euro));
  }

  private boolean isCalculated() {
    return !context.holdings().isAbsent()
        && context.figures().isCalculated(ScrIds.MARKET.of(Scope.WITH_VA));
  }

  /**
   * Facts about the long-term equity, and about the life groups whose duration may show that it
   * need not be sold.
   */
  List<Object> longTermEquity() {
    if (!isCalculated()) {
      return List.of();
    }
    Rows<Asset> held =
        context.ownAssets().where(asset -> asset.longTerm() && asset.marketValue() > 0);
    if (held.isEmpty()) {
      return List.of();
    }
    List<Object> facts = new ArrayList<>();
    facts.add(
        new LongTermEquity(
            held.sum(context::value),
            context.ownAssets().where(asset -> asset.assetClass().isEquity()).sum(context::value),
            held.items().stream().map(Asset::country).distinct().sorted().toList(),
            held.items().stream().anyMatch(Asset::strategic),
            context.byNow(Permission.LONG_TERM_EQUITY_POLICY).isPresent()));
    Liabilities liabilities = valuation.liabilities();
    for (Group group : liabilities.stated()) {
      if (!group.line().isNonLife()
          && liabilities.gross().has(group, "", Scenario.BASE)
          && context
              .figures()
              .isCalculated(
                  LiabilityIds.GROUP_VALUE.of(
                      Scope.WITHOUT_VA, Names.of(Part.GUARANTEED), group.name()))) {
        facts.add(
            new GroupTerm(
                known(LiabilityIds.GROUP_BEST_ESTIMATE, group.name()),
                liabilities
                    .base(group)
                    .projection()
                    .duration(valuation.curves().basic(group.currency()).curve()),
                rise(group, Scenario.MORTALITY),
                rise(group, Scenario.LAPSE_UP)));
      }
    }
    return facts;
  }

  private double rise(Group group, Scenario scenario) {
    return Arrays.stream(Part.values())
        .mapToDouble(
            part -> known(LiabilityIds.RISE, Names.of(scenario), Names.of(part), group.name()))
        .sum();
  }

  /**
   * A figure's value if the close already has it, else 0. The review must not trigger further runs
   * of the undertaking's model.
   */
  private double known(FigureKind kind, String... keys) {
    return context.figures().known(kind.of(Scope.WITHOUT_VA, keys)).map(Figure::value).orElse(0.0);
  }
}
