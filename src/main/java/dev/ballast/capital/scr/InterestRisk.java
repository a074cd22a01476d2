package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Direction;
import dev.ballast.facts.JointRateShock;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RateLoss;
import dev.ballast.facts.RateShock;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Election;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.SubordinatedDebts;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Supplier;

/**
 * Interest rate risk on one basis: each currency's loss in each direction, and the direction that
 * binds.
 */
final class InterestRisk {
  private final Basis basis;
  private final CloseContext context;
  private final Responses responses;
  private final SubordinatedDebts debts;
  private final Supplier<Answer> answer = Memo.once(this::ask);
  private final Supplier<SortedSet<String>> currencies = Memo.once(this::currencies);

  InterestRisk(Basis basis, Responses responses) {
    this.basis = basis;
    this.context = basis.context();
    this.responses = responses;
    this.debts = new SubordinatedDebts(basis.valuation());
  }

  Figure charge(GrossOrNet side) {
    if (side == GrossOrNet.NET && !responds()) {
      return GrossOrNet.asGross(basis, id(side), () -> charge(GrossOrNet.GROSS));
    }
    return basis.figure(
        id(side),
        () ->
            answer
                .get()
                .derivation(
                    side == GrossOrNet.NET ? Quantity.NET_CHARGE : Quantity.INTEREST_CHARGE));
  }

  BindingShock binding() {
    return answer.get().one(BindingShock.class).fact();
  }

  boolean isGivenNet() {
    return Arrays.stream(Direction.values())
        .anyMatch(direction -> context.figures().isGiven(id(GrossOrNet.NET, direction)));
  }

  /** The gross charge and the shock that binds, as they would be without some derivatives. */
  record Without(double charge, BindingShock binding) {}

  Without without(DerivativeRelief relief) {
    double up = without(relief, GrossOrNet.GROSS, Direction.UP);
    double down = without(relief, GrossOrNet.GROSS, Direction.DOWN);
    double netUp = respondsTo(Direction.UP) ? without(relief, GrossOrNet.NET, Direction.UP) : up;
    double netDown =
        respondsTo(Direction.DOWN) ? without(relief, GrossOrNet.NET, Direction.DOWN) : down;
    Answer worse =
        context
            .rules()
            .ask(
                Topic.INTEREST_RISK,
                MarketRisk.WITHOUT,
                question ->
                    question
                        .fact(Value.of(Quantity.INTEREST_UP, up, ""))
                        .fact(Value.of(Quantity.INTEREST_DOWN, down, ""))
                        .fact(Value.of(Quantity.NET_INTEREST_UP, netUp, ""))
                        .fact(Value.of(Quantity.NET_INTEREST_DOWN, netDown, "")));
    Figure charge = charge(GrossOrNet.GROSS);
    return new Without(
        charge.isGiven()
            ? charge.value()
                + relief.atMost(stress(Direction.UP), stress(Direction.DOWN), relief.currencies())
            : worse.derivation(Quantity.INTEREST_CHARGE).value(),
        worse.one(BindingShock.class).fact());
  }

  private double without(DerivativeRelief relief, GrossOrNet side, Direction direction) {
    Figure charge = charge(side, direction);
    if (charge.isGiven()) {
      return charge.value()
          + relief.atMost(stress(direction), stress(direction), relief.currencies());
    }
    return context
        .rules()
        .ask(
            Topic.INTEREST_RISK,
            MarketRisk.WITHOUT,
            question -> {
              describeShock(question, direction);
              for (String currency : currencies.get()) {
                question.fact(
                    new RateLoss(
                        currency,
                        inCurrency(side, direction, currency).value()
                            + relief.in(stress(direction), currency)));
              }
            })
        .derivation(Quantity.INTEREST_DIRECTION_CHARGE)
        .value();
  }

  private boolean respondsTo(Direction direction) {
    return responses.any(scenario(direction))
        || context.figures().isGiven(id(GrossOrNet.NET, direction));
  }

  private boolean responds() {
    return responses.any(Scenario.INTEREST_UP, Scenario.INTEREST_DOWN) || isGivenNet();
  }

  private Answer ask() {
    GrossOrNet net = responds() ? GrossOrNet.NET : GrossOrNet.GROSS;
    return context
        .rules()
        .ask(
            Topic.INTEREST_RISK,
            id(GrossOrNet.GROSS),
            question ->
                question
                    .value(Quantity.INTEREST_UP, charge(GrossOrNet.GROSS, Direction.UP))
                    .value(Quantity.INTEREST_DOWN, charge(GrossOrNet.GROSS, Direction.DOWN))
                    .value(Quantity.NET_INTEREST_UP, charge(net, Direction.UP))
                    .value(Quantity.NET_INTEREST_DOWN, charge(net, Direction.DOWN)));
  }

  private Figure charge(GrossOrNet side, Direction direction) {
    FigureId id = id(side, direction);
    if (side == GrossOrNet.NET && !responses.any(scenario(direction))) {
      return GrossOrNet.asGross(basis, id, () -> charge(GrossOrNet.GROSS, direction));
    }
    return basis.decide(
        Topic.INTEREST_RISK,
        id,
        Quantity.INTEREST_DIRECTION_CHARGE,
        question -> {
          describeShock(question, direction);
          for (String currency : currencies.get()) {
            Figure loss = inCurrency(side, direction, currency);
            question.context(new RateLoss(currency, loss.value()), Grounds.of(loss));
          }
        });
  }

  private void describeShock(Question question, Direction direction) {
    question.fact(new RateShock(direction));
    if (context.subject().elects(Election.JOINT_INTEREST_SHOCK)) {
      question.fact(
          new JointRateShock(
              context.country(context.subject().undertaking().country()).fact().currency()));
    }
  }

  private SortedSet<String> currencies() {
    SortedSet<String> currencies = basis.liabilities().currencies();
    currencies.addAll(basis.valuation().bonds().currencies());
    currencies.addAll(Derivatives.currencies(Derivatives.own(context.subject())));
    debts.outsideOwnFunds().forEach(debt -> currencies.add(debt.currency()));
    return currencies;
  }

  private Figure inCurrency(GrossOrNet side, Direction direction, String currency) {
    return basis.figure(
        basis.id(ScrIds.INTEREST_IN_CURRENCY, side.key(), Names.of(scenario(direction)), currency),
        () -> loss(side, currency, direction));
  }

  private Derivation loss(GrossOrNet side, String currency, Direction direction) {
    Valuation valuation = basis.valuation();
    List<Figure> before = new ArrayList<>(List.of(valuation.bonds().marketValue(currency)));
    List<Figure> after =
        !valuation.bonds().currencies().contains(currency)
            ? List.of()
            : List.of(
                context
                    .figures()
                    .get(
                        AssetIds.SHOCKED_FIXED_INCOME.of(
                            valuation.scope(), currency, Names.of(direction)),
                        () ->
                            valuation
                                .bonds()
                                .value(
                                    currency,
                                    valuation.shocks().basic(currency, direction),
                                    0,
                                    "their value on the shocked curve, each keeping its spread over"
                                        + " the basic one")));
    new Hedges(valuation, stress(direction), currency).loss().ifPresent(before::add);
    debts.outsideOwnFunds().stream()
        .filter(debt -> debt.currency().equals(currency))
        .forEach(debt -> before.add(debts.rise(debt, direction)));
    return Responses.plus(
        Derivation.difference("", before, after),
        basis.liabilities().groupsIn(currency).stream()
            .map(group -> responses.of(group, scenario(direction), side))
            .toList(),
        "fall in assets + rise in "
            + (side == GrossOrNet.NET ? "best estimates" : "guaranteed values")
            + ", net of reinsurance");
  }

  private static Derivative.Stress stress(Direction direction) {
    return direction == Direction.UP
        ? Derivative.Stress.INTEREST_UP
        : Derivative.Stress.INTEREST_DOWN;
  }

  private static Scenario scenario(Direction direction) {
    return direction == Direction.UP ? Scenario.INTEREST_UP : Scenario.INTEREST_DOWN;
  }

  private FigureId id(GrossOrNet side) {
    return basis.id(ScrIds.MARKET_RISK, side.key(), "interest");
  }

  private FigureId id(GrossOrNet side, Direction direction) {
    return basis.id(ScrIds.MARKET_RISK, side.key(), Names.of(scenario(direction)));
  }
}
