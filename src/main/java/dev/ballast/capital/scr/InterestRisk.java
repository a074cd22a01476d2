package dev.ballast.capital.scr;

import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RateLoss;
import dev.ballast.facts.RateShock;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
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
          SortedSet<String> currencies = basis.liabilities().currencies();
          currencies.addAll(basis.valuation().bonds().currencies());
          context
              .subject()
              .rows(CaseTable.DERIVATIVES)
              .items()
              .forEach(derivative -> currencies.add(derivative.currency()));
          debts.outsideOwnFunds().forEach(debt -> currencies.add(debt.currency()));
          question.fact(new RateShock(direction));
          for (String currency : currencies) {
            Figure loss =
                basis.figure(
                    basis.id(
                        ScrIds.INTEREST_IN_CURRENCY,
                        side.key(),
                        Names.of(scenario(direction)),
                        currency),
                    () -> loss(side, currency, direction));
            question.context(new RateLoss(currency, loss.value()), Grounds.of(loss));
          }
        });
  }

  private Derivation loss(GrossOrNet side, String currency, Direction direction) {
    Valuation valuation = basis.valuation();
    List<Figure> before = new ArrayList<>(List.of(valuation.bonds().marketValue(currency)));
    List<Figure> after =
        valuation.bonds().in(currency).isEmpty()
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
    new Hedges(
            context,
            direction == Direction.UP
                ? Derivative.Stress.INTEREST_UP
                : Derivative.Stress.INTEREST_DOWN,
            currency)
        .loss()
        .ifPresent(before::add);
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
