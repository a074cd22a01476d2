package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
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
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assets and liabilities before and after the currency shocks. */
final class CurrencyShocks {
  private final Breakdown breakdown;
  private final Basis basis;
  private final Responses responses;
  private final Figure open;
  private final List<FigureId> currencies;

  CurrencyShocks(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.responses = new Responses(basis);
    this.open = breakdown.own(ScrIds.OPEN_POSITIONS);
    this.currencies = breakdown.figures().inputsOf(open);
  }

  /**
   * Both directions show every foreign currency (EIOPA Q&amp;A 2003). Each currency's charge stands
   * under the one that is worse for it.
   */
  void add(Direction direction, LinkedShocks.Moved linked, Predicate<GrossOrNet> workedOut) {
    String name = "currency-" + Names.of(direction);
    ShockedValues values = new ShockedValues(breakdown, name);
    List<Group> responding = responses.groups(Scenario.CURRENCY, open.value() != 0);
    if (currencies.isEmpty() && linked.held().isEmpty() && responding.isEmpty()) {
      values.nil();
      return;
    }
    List<Figure> held = new ArrayList<>();
    List<Figure> losses = new ArrayList<>();
    List<Derivation> rises = new ArrayList<>(List.of(linked.rise()));
    for (FigureId id : currencies) {
      String currency = id.key("currency");
      Figure shock = breakdown.need(Quantity.SHOCK.stepOf(id));
      double change = direction == Direction.UP ? shock.value() : -shock.value();
      Figure value = breakdown.need(AssetIds.IN_CURRENCY.of(currency));
      Figure owed = breakdown.own(LiabilityIds.IN_CURRENCY, currency);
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
      new Hedges(basis.valuation(), Names.parse(Derivative.Stress.class, name), currency)
          .addTo(held, losses);
      rises.add(Derivation.of(change * owed.value(), Unit.AMOUNT, "").from(shock, owed));
    }
    String reporting = basis.context().subject().undertaking().currency();
    Set<String> responds = responding.stream().map(Group::name).collect(Collectors.toSet());
    SubordinatedDebts debts = new SubordinatedDebts(basis.valuation());
    values.assets(held, losses, linked);
    values.liabilities(
        basis
            .liabilities()
            .groups(
                group -> !group.currency().equals(reporting) || responds.contains(group.name())),
        linked,
        debts.outsideOwnFunds().stream()
            .filter(debt -> !debt.currency().equals(reporting))
            .map(debts::value)
            .toList());
    for (GrossOrNet side : GrossOrNet.values()) {
      if (workedOut.test(side)) {
        after(values, direction, side, responding, rises);
      }
    }
  }

  /**
   * A group has one currency scenario for all currencies. It can be placed only if they all lose in
   * the same direction, and the group's value in the other direction is not known.
   */
  private void after(
      ShockedValues values,
      Direction direction,
      GrossOrNet side,
      List<Group> responding,
      List<Derivation> rises) {
    List<Figure> here = charges(direction);
    List<Figure> there = charges(direction == Direction.UP ? Direction.DOWN : Direction.UP);
    if (!responding.isEmpty() && here.isEmpty() == there.isEmpty()) {
      return;
    }
    FigureId charge = values.id(TemplateIds.CHARGE, side.key());
    if (responding.isEmpty() || here.isEmpty()) {
      breakdown.figure(
          charge,
          () ->
              Derivation.sum("sum over the currencies for which this direction is the worse", here)
                  .from(open));
    } else {
      breakdown.figure(
          charge,
          () ->
              Derivation.sum(
                  "the whole charge, as every currency loses in this direction",
                  List.of(breakdown.own(ScrIds.MARKET_RISK, side.key(), "currency"))));
    }
    if (responding.isEmpty() || !here.isEmpty()) {
      values.liabilitiesAfter(
          side,
          Stream.concat(
                  rises.stream(),
                  responding.stream().map(group -> responses.of(group, Scenario.CURRENCY, side)))
              .toList());
    }
  }

  private List<Figure> charges(Direction direction) {
    return currencies.stream()
        .filter(
            id ->
                (breakdown.need(Quantity.LOSS_UP.stepOf(id)).value()
                        > breakdown.need(Quantity.LOSS_DOWN.stepOf(id)).value())
                    == (direction == Direction.UP))
        .map(breakdown::need)
        .filter(charge -> charge.value() > 0)
        .toList();
  }
}
