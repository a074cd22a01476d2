package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Hedges;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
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
   * Each currency is reported under the direction that is worse for it. Nothing is reported if a
   * group has its own currency scenario, because that covers all currencies at once.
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
    ShockedValues values = new ShockedValues(breakdown, name);
    for (FigureId id : breakdown.figures().inputsOf(breakdown.own(ScrIds.OPEN_POSITIONS))) {
      boolean upIsWorse =
          breakdown.need(Quantity.LOSS_UP.stepOf(id)).value()
              > breakdown.need(Quantity.LOSS_DOWN.stepOf(id)).value();
      if (upIsWorse == (direction == Direction.UP) && breakdown.need(id).value() > 0) {
        String currency = id.key("currency");
        Figure shock = breakdown.need(Quantity.SHOCK.stepOf(id));
        double change = upIsWorse ? shock.value() : -shock.value();
        Figure value = breakdown.need(AssetIds.IN_CURRENCY.of(currency));
        Figure debt = breakdown.own(LiabilityIds.IN_CURRENCY, currency);
        held.add(value);
        losses.add(
            breakdown.figure(
                values.id(TemplateIds.CURRENCY_LOSS, currency),
                () ->
                    Derivation.of(
                            -change * value.value(),
                            Unit.AMOUNT,
                            "the fall in the currency x the assets in it")
                        .from(shock, value)));
        new Hedges(
                breakdown.basis().valuation(), Names.parse(Derivative.Stress.class, name), currency)
            .addTo(held, losses);
        owed.add(debt);
        rises.add(Derivation.of(change * debt.value(), Unit.AMOUNT, "").from(shock, debt));
        charges.add(breakdown.need(id));
      }
    }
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
            values.id(TemplateIds.CHARGE, side.key()),
            () ->
                Derivation.sum(
                    "sum over the currencies for which this direction is the worse", charges));
      }
    }
  }
}
