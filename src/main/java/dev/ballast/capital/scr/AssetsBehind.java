package dev.ballast.capital.scr;

import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The assets backing a group: the unit-linked assets for a unit-linked group, and all other assets
 * for any other group.
 */
public final class AssetsBehind {
  private final CloseContext context;
  private final Memo<Boolean, Pool> pools = new Memo<>();

  private record Pool(Set<Scenario> shocks, Set<String> currencies, double type1, double type2) {}

  public AssetsBehind(CloseContext context) {
    this.context = context;
  }

  /**
   * The market scenarios that affect the group's backing assets, with the two equity types
   * separate.
   */
  public Set<Scenario> shocks(Group group) {
    Pool pool = pool(group);
    Set<Scenario> shocks = new HashSet<>(pool.shocks());
    String reporting = context.subject().undertaking().currency();
    if (pool.currencies().stream()
        .anyMatch(currency -> !currency.equals(reporting) && !currency.equals(group.currency()))) {
      shocks.add(Scenario.CURRENCY);
    }
    // Only the rules know whether government debt bears spread risk, so look at the calculated
    // loss.
    if (group.line() != Line.UNIT_LINKED
        && context
            .figures()
            .known(AssetIds.SPREAD_LOSS.of())
            .filter(loss -> loss.value() > 0)
            .isPresent()) {
      shocks.add(Scenario.SPREAD);
    }
    return shocks;
  }

  /** The share of the group's backing equity that is type 1; 1 if there is no equity. */
  double type1Share(Group group) {
    Pool pool = pool(group);
    return pool.type2() == 0 ? 1 : pool.type1() / (pool.type1() + pool.type2());
  }

  private Pool pool(Group group) {
    boolean linked = group.line() == Line.UNIT_LINKED;
    return pools.get(linked, () -> survey(linked));
  }

  private Pool survey(boolean linked) {
    Set<Scenario> shocks = EnumSet.noneOf(Scenario.class);
    Set<String> currencies = new HashSet<>();
    double type1 = 0;
    double type2 = 0;
    for (Asset asset : context.holdings().exposures().items()) {
      if (asset.unitLinked() != linked || asset.marketValue() == 0) {
        continue;
      }
      currencies.add(asset.currency());
      AssetClass kind = asset.assetClass();
      if (kind == AssetClass.EQUITY_TYPE_1 && asset.infrastructure() == Infrastructure.NONE) {
        shocks.add(Scenario.EQUITY_TYPE_1);
        type1 += context.value(asset);
      } else if (kind.isEquity() || kind == AssetClass.FUND) {
        shocks.add(Scenario.EQUITY_TYPE_2);
        type2 += context.value(asset);
      } else if (kind == AssetClass.PROPERTY) {
        shocks.add(Scenario.PROPERTY);
      } else if (kind.isDebt()) {
        shocks.add(Scenario.INTEREST_UP);
        shocks.add(Scenario.INTEREST_DOWN);
        if (kind != AssetClass.GOVERNMENT) {
          shocks.add(Scenario.SPREAD);
        }
      }
    }
    for (Derivative derivative :
        Derivatives.held(context.subject(), linked).where(row -> row.contract() != null).items()) {
      currencies.addAll(derivative.currencies());
      shocks.add(Scenario.INTEREST_UP);
      shocks.add(Scenario.INTEREST_DOWN);
      Derivatives.equityType(context, derivative)
          .ifPresent(
              type ->
                  shocks.add(
                      type == AssetClass.EQUITY_TYPE_1
                          ? Scenario.EQUITY_TYPE_1
                          : Scenario.EQUITY_TYPE_2));
    }
    return new Pool(shocks, currencies, type1, type2);
  }
}
