package dev.ballast.close;

import dev.ballast.facts.AssetData;
import dev.ballast.facts.GroupTerm;
import dev.ballast.facts.LongTermEquity;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Permission;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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
    if (context.holdings().isAbsent()
        || !context.figures().isCalculated(ScrIds.MARKET.of(Scope.WITH_VA))) {
      return Optional.empty();
    }
    Set<String> withFlows =
        context.subject().rows(CaseTable.ASSET_FLOWS).items().stream()
            .map(AssetFlow::asset)
            .collect(Collectors.toSet());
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

  /**
   * Facts about the long-term equity, and about the life groups whose duration may show that it
   * need not be sold.
   */
  List<Object> longTermEquity() {
    if (data().isEmpty()) {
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
