package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Hedges;
import dev.ballast.capital.scr.MarketRisk;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.Direction;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The assets and liabilities before and after the currency shocks. */
final class CurrencyShocks {
  private final Breakdown breakdown;
  private final CloseContext context;

  CurrencyShocks(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
  }

  /**
   * Each currency is under the direction that is worse for it. A group's own response is to all
   * currencies at once, and belongs to neither.
   */
  void add(Direction direction, Predicate<GrossOrNet> workedOut) {
    if (new Responses(breakdown.basis()).any(Scenario.CURRENCY)) {
      return;
    }
    String name = "currency-" + Names.of(direction);
    List<Figure> held = new ArrayList<>();
    List<Figure> losses = new ArrayList<>();
    List<Figure> owed = new ArrayList<>();
    List<Derivation> rises = new ArrayList<>();
    List<Figure> charges = new ArrayList<>();
    for (String id : breakdown.own(MarketRisk.MODULE + ".currency.open-positions").inputs()) {
      boolean upIsWorse =
          breakdown.need(id + ".loss-up").value() > breakdown.need(id + ".loss-down").value();
      if (upIsWorse == (direction == Direction.UP) && breakdown.need(id).value() > 0) {
        String currency = id.substring(id.lastIndexOf('.') + 1);
        Figure shock = breakdown.need(id + ".shock");
        double change = upIsWorse ? shock.value() : -shock.value();
        Figure value = breakdown.need("assets.in." + currency);
        Figure debt = breakdown.own("liabilities-in." + currency);
        held.add(value);
        losses.add(
            breakdown.figure(
                "shock." + name + ".loss." + currency,
                () ->
                    Derivation.of(
                            -change * value.value(),
                            Unit.AMOUNT,
                            "the fall in the currency x the assets in it")
                        .from(shock, value)));
        new Hedges(context, Names.parse(Derivative.Stress.class, name), currency)
            .addTo(held, losses);
        owed.add(debt);
        rises.add(Derivation.of(change * debt.value(), Unit.AMOUNT, "").from(shock, debt));
        charges.add(breakdown.need(id));
      }
    }
    ShockedValues values = new ShockedValues(breakdown, name);
    if (charges.isEmpty()) {
      values.nil();
      return;
    }
    values.assets(held, losses);
    values.liabilities(List.of(), owed);
    for (GrossOrNet side : GrossOrNet.values()) {
      if (workedOut.test(side)) {
        values.liabilitiesAfter(side, rises);
        breakdown.figure(
            side.name("shock." + name + ".charge"),
            () ->
                Derivation.sum(
                    "sum over the currencies for which this direction is the worse", charges));
      }
    }
  }
}
