package dev.ballast.doubt;

import dev.ballast.facts.NetAssets;
import dev.ballast.facts.Outlier;
import dev.ballast.facts.Overdraft;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The size of the balance sheet, its net assets, and the rows that are out of scale with all the
 * others.
 */
final class BalanceSheetScale {
  /** Rows stand apart if the next in size is this many times as large or small. */
  private static final double APART = 10;

  private static final double THOUSAND = 1000;

  private final Valuation valuation;
  private final CloseContext context;

  private final double assets;

  private record Sized(Group group, Location at, double outgo, double value) {}

  BalanceSheetScale(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.assets =
        context.holdings().isAbsent()
            ? Math.max(known(PositionIds.TECHNICAL_PROVISIONS), 0)
                + Math.max(known(PositionIds.EXCESS_OF_ASSETS), 0)
            : context.holdings().onBalanceSheet().sum(context::value);
  }

  /**
   * The assets in the table; or, for a case made of given figures, its provisions and excess of
   * assets. 0 if unknown.
   */
  double assets() {
    return assets;
  }

  /** Empty if the case states no net assets for tax, as when it pays none. */
  Optional<NetAssets> netAssets() {
    double taxBasis = context.subject().item(Item.TAX_BASE_EQUITY).orElse(0.0);
    return context
        .figures()
        .known(PositionIds.EXCESS_BEFORE_TAX.of(Scope.WITH_VA))
        .filter(excess -> taxBasis != 0 && assets > 0)
        .map(excess -> new NetAssets(excess.value(), taxBasis, assets));
  }

  List<Object> facts() {
    List<Object> facts = new ArrayList<>();
    Rows<Asset> owed =
        context
            .subject()
            .assets()
            .where(
                asset -> asset.fund().isEmpty() && !asset.unitLinked() && asset.marketValue() < 0);
    for (int i = 0; i < owed.size(); i++) {
      facts.add(
          new Overdraft(
              owed.get(i).id(),
              owed.at(i, "").toString(),
              Math.abs(context.value(owed.get(i)) / assets)));
    }

    netAssets()
        .ifPresent(
            net -> {
              facts.add(net);
              addLargestHolding(facts);
              addGroups(facts);
            });
    return facts;
  }

  private void addLargestHolding(List<Object> facts) {
    if (context.holdings().isAbsent()) {
      return;
    }
    Rows<Asset> rows = context.holdings().onBalanceSheet();
    double[] values = rows.items().stream().mapToDouble(context::value).sorted().toArray();
    int last = values.length - 1;
    if (last > 0 && values[last] > APART * values[last - 1]) {
      Rows<Asset> largest = rows.where(asset -> context.value(asset) == values[last]);
      facts.add(
          new Outlier(
              largest.get(0).id(),
              "%s: this is worth %s, and the next largest holding %s."
                  .formatted(
                      largest.at(0, ""),
                      Numbers.grouped(values[last], 0),
                      Numbers.grouped(values[last - 1], 0)),
              values[last]));
    }
  }

  /**
   * Splits the groups at the widest jump in size. Those below it may be in thousands, or those
   * above it may have been multiplied once too often.
   */
  private void addGroups(List<Object> facts) {
    List<Sized> groups =
        valuation.liabilities().stated().stream()
            .flatMap(group -> sized(group).stream())
            .sorted(Comparator.comparingDouble(Sized::outgo))
            .toList();
    IntStream.range(1, groups.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> groups.get(i).outgo() / groups.get(i - 1).outgo()))
        .filter(i -> groups.get(i).outgo() > APART * groups.get(i - 1).outgo())
        .ifPresent(
            i -> {
              add(groups.subList(0, i), groups.get(i), THOUSAND - 1, facts);
              add(groups.subList(i, groups.size()), groups.get(i - 1), 1 / THOUSAND - 1, facts);
            });
  }

  private static void add(List<Sized> apart, Sized nearest, double change, List<Object> facts) {
    double effect = change * apart.stream().mapToDouble(Sized::value).sum();
    for (Sized one : apart) {
      facts.add(
          new Outlier(
              one.group().name(),
              "From %s: the base benefits and expenses of %s add up to %s, against %s for %s."
                  .formatted(
                      one.at(),
                      one.group().name(),
                      Numbers.grouped(one.outgo(), 0),
                      Numbers.grouped(nearest.outgo(), 0),
                      nearest.group().name()),
              effect));
    }
  }

  private Optional<Sized> sized(Group group) {
    return BaseFlows.of(valuation.liabilities(), group)
        .filter(flows -> flows.outgo() > 0)
        .flatMap(
            flows ->
                context
                    .figures()
                    .known(LiabilityIds.GROUP_BEST_ESTIMATE.of(Scope.WITH_VA, group.name()))
                    .map(
                        estimate ->
                            new Sized(
                                group,
                                flows.at(),
                                context.converted(flows.outgo(), group.currency()),
                                estimate.value()
                                    - context.converted(group.unitValue(), group.currency()))));
  }

  private double known(FigureKind kind) {
    return context.figures().known(kind.of(Scope.WITH_VA)).map(Figure::value).orElse(0.0);
  }
}
