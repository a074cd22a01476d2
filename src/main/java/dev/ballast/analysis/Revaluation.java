package dev.ballast.analysis;

import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Carries changes in the value of holdings through to the funds around them, and to the unit
 * values.
 */
final class Revaluation {
  private final CloseContext context;
  private final Case subject;
  private final ToDoubleFunction<String> rate;

  /** {@code rate} gives the exchange rates after the change. */
  Revaluation(CloseContext context, ToDoubleFunction<String> rate) {
    this.context = context;
    this.subject = context.subject();
    this.rate = rate;
  }

  /** The value of all that is held for the units, in the reporting currency. */
  static double linkedValue(
      Rows<Asset> assets, Rows<Derivative> derivatives, ToDoubleFunction<String> rate) {
    return assets
            .where(asset -> asset.unitLinked() && asset.fund().isEmpty())
            .sum(asset -> asset.marketValue() * rate.applyAsDouble(asset.currency()))
        + derivatives
            .where(row -> row.unitLinked() && row.fund().isEmpty())
            .sum(Derivative::marketValue);
  }

  /**
   * The assets at their new values.
   *
   * @param changes the change in each exposure, in its own currency
   * @param derivatives the case's derivatives, row for row, at their new values
   */
  Rows<Asset> assets(Map<String, Double> changes, Rows<Derivative> derivatives) {
    Rows<Asset> assets = subject.assets();
    Rows<Asset> exposures = context.holdings().exposures();
    Map<String, String> parents = new HashMap<>();
    assets
        .where(asset -> !asset.fund().isEmpty())
        .items()
        .forEach(asset -> parents.put(asset.id(), asset.fund()));
    // A change inside a fund also changes every fund around that one. These are in the reporting
    // currency.
    Map<String, Double> ofFunds = new HashMap<>();
    ObjDoubleConsumer<String> passUp =
        (inner, change) -> {
          for (String fund = inner; !fund.isEmpty(); fund = parents.getOrDefault(fund, "")) {
            ofFunds.merge(fund, change, Double::sum);
          }
        };
    for (Asset exposure : exposures.items()) {
      passUp.accept(
          exposure.fund(),
          changes.getOrDefault(exposure.id(), 0.0) * rate.applyAsDouble(exposure.currency())
              + onExchange(exposure.marketValue(), exposure));
    }
    Rows<Derivative> before = subject.rows(CaseTable.DERIVATIVES);
    for (int i = 0; i < before.size(); i++) {
      passUp.accept(
          before.get(i).fund(), derivatives.get(i).marketValue() - before.get(i).marketValue());
    }
    List<Asset> moved = new ArrayList<>();
    for (int i = 0; i < assets.size(); i++) {
      Asset asset = assets.get(i);
      // What is looked through follows its own currencies, and not the fund's.
      double change =
          changes.getOrDefault(asset.id(), 0.0)
              + (ofFunds.getOrDefault(asset.id(), 0.0)
                      - onExchange(asset.marketValue() - exposures.get(i).marketValue(), asset))
                  / rate.applyAsDouble(asset.currency());
      if (!Double.isFinite(change)) {
        throw new Refusal("It leaves the asset " + asset.id() + " no price.");
      }
      moved.add(
          change == 0
              ? asset
              : asset.toBuilder().marketValue(asset.marketValue() + change).build());
    }
    return assets.with(moved);
  }

  /** The groups, with every unit value moved as the unit-linked assets have moved in all. */
  Rows<Group> groups(Rows<Asset> assets, Rows<Derivative> derivatives) {
    double before =
        linkedValue(
            subject.assets(),
            subject.rows(CaseTable.DERIVATIVES),
            currency -> context.converted(1, currency));
    double factor = linkedValue(assets, derivatives, rate) / before;
    return before <= 0
        ? subject.groups()
        : subject
            .groups()
            .map(
                group ->
                    group.withUnitValue(
                        group.unitValue()
                            * factor
                            * (context.converted(1, group.currency())
                                / rate.applyAsDouble(group.currency()))));
  }

  /**
   * What the move in its exchange rate makes of an amount of an asset, in the reporting currency.
   */
  private double onExchange(double amount, Asset asset) {
    return amount * (rate.applyAsDouble(asset.currency()) - context.converted(1, asset.currency()));
  }
}
