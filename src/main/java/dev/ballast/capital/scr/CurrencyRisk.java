package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Recoverables;
import dev.ballast.valuation.ShockSizes;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;

/** Currency risk on one basis: the worse of a rise and a fall in each foreign currency. */
final class CurrencyRisk {
  private final Basis basis;
  private final CloseContext context;
  private final Rows<Derivative> derivatives;
  private final SubordinatedDebts debts;

  CurrencyRisk(Basis basis) {
    this.basis = basis;
    this.context = basis.context();
    this.derivatives = Derivatives.own(context.subject());
    this.debts = new SubordinatedDebts(basis.valuation());
  }

  Derivation charge(Responses responses, GrossOrNet side) {
    SortedSet<String> foreign = basis.liabilities().currencies();
    heldAndOwed(context).items().forEach(asset -> foreign.add(asset.currency()));
    foreign.addAll(Derivatives.currencies(derivatives));
    debts.outsideOwnFunds().forEach(debt -> foreign.add(debt.currency()));
    foreign.remove(context.subject().undertaking().currency());
    Figure open =
        basis.figure(
            ScrIds.OPEN_POSITIONS,
            () ->
                Derivation.sum(
                        "sum over the foreign currencies",
                        foreign.stream().map(this::charge).toList())
                    .citing("Delegated Regulation 2015/35 Art 188(1)")
                    .citing(context.ownAssets().citation())
                    .citing(context.subject().groups().citation()));
    return responses.charge(Scenario.CURRENCY, side, List.of(open), List.of());
  }

  /**
   * The gross charge as it would be without some derivatives. The close must have calculated it.
   */
  double without(DerivativeRelief relief, Figure charge, Responses responses) {
    List<String> foreign =
        relief.currencies().stream()
            .filter(currency -> !currency.equals(context.subject().undertaking().currency()))
            .toList();
    double most =
        relief.atMost(Derivative.Stress.CURRENCY_UP, Derivative.Stress.CURRENCY_DOWN, foreign);
    Optional<Figure> open = context.figures().known(basis.id(ScrIds.OPEN_POSITIONS));
    if (charge.isGiven() || open.isEmpty() || open.get().isGiven()) {
      return charge.value() + most;
    }
    double rise =
        foreign.stream()
            .mapToDouble(currency -> without(relief, currency) - charge(currency).value())
            .sum();
    return Math.max(
        responses.loss(Scenario.CURRENCY, GrossOrNet.GROSS, List.of(open.get()), List.of()).value()
            + rise,
        0);
  }

  private double without(DerivativeRelief relief, String currency) {
    Figure charge = charge(currency);
    FigureId id = context.figures().idOf(charge);
    Optional<Figure> up = context.figures().known(Quantity.LOSS_UP.stepOf(id));
    Optional<Figure> down = context.figures().known(Quantity.LOSS_DOWN.stepOf(id));
    if (up.isEmpty() || down.isEmpty()) {
      return charge.value()
          + relief.atMost(
              Derivative.Stress.CURRENCY_UP, Derivative.Stress.CURRENCY_DOWN, List.of(currency));
    }
    return context
        .rules()
        .ask(
            Topic.CURRENCY_RISK,
            MarketRisk.WITHOUT,
            question ->
                question
                    .fact(
                        Value.of(
                            Quantity.LOSS_UP,
                            up.get().value() + relief.in(Derivative.Stress.CURRENCY_UP, currency),
                            ""))
                    .fact(
                        Value.of(
                            Quantity.LOSS_DOWN,
                            down.get().value()
                                + relief.in(Derivative.Stress.CURRENCY_DOWN, currency),
                            "")))
        .derivation(Quantity.CURRENCY_CHARGE)
        .value();
  }

  private Figure charge(String currency) {
    return basis.decide(
        Topic.CURRENCY_RISK,
        basis.id(ScrIds.FOREIGN_CURRENCY, GrossOrNet.GROSS.key(), currency),
        Quantity.CURRENCY_CHARGE,
        question -> {
          Rows<Derivative> unstressed =
              derivatives.where(
                  derivative ->
                      derivative.currency().equals(currency)
                          && derivative.contract() == null
                          && !derivative.stressed().containsKey(Derivative.Stress.CURRENCY_UP));
          question
              .fact(ShockSizes.foreign(context, currency))
              .value(Quantity.FOREIGN_ASSETS, assets(currency, unstressed))
              .value(Quantity.FOREIGN_LIABILITIES, liabilities(currency))
              .value(Quantity.DERIVATIVE_LOSS_UP, loss(currency, Derivative.Stress.CURRENCY_UP))
              .value(
                  Quantity.DERIVATIVE_LOSS_DOWN, loss(currency, Derivative.Stress.CURRENCY_DOWN));
        });
  }

  private static Rows<Asset> heldAndOwed(CloseContext context) {
    return context.holdings().exposures().where(asset -> !asset.unitLinked());
  }

  /**
   * A derivative with neither terms nor a stressed value of its own moves with its currency like
   * any asset.
   */
  private Figure assets(String currency, Rows<Derivative> unstressed) {
    return context
        .figures()
        .get(
            AssetIds.IN_CURRENCY.of(currency),
            () -> {
              Derivation held =
                  context.total(
                      "market value of the assets in " + currency + " that are not unit-linked",
                      heldAndOwed(context).where(asset -> asset.currency().equals(currency)),
                      Asset::currency,
                      Asset::marketValue);
              return unstressed.isEmpty()
                  ? held
                  : Responses.plus(
                      held,
                      List.of(
                          Derivation.of(unstressed.sum(Derivative::marketValue), Unit.AMOUNT, "")
                              .citing(unstressed.citation())),
                      held.formula());
            });
  }

  private Figure liabilities(String currency) {
    return basis.figure(
        basis.id(LiabilityIds.IN_CURRENCY, currency),
        () -> {
          Recoverables recoverables = new Recoverables(basis);
          List<Figure> owed = new ArrayList<>();
          List<Figure> covered = new ArrayList<>();
          for (Group group : basis.liabilities().groupsIn(currency)) {
            owed.add(basis.bestEstimate(group));
            covered.add(basis.liabilities().unitValue(group));
            recoverables.cessions(group).forEach(cession -> covered.add(recoverables.of(cession)));
          }
          debts.outsideOwnFunds().stream()
              .filter(debt -> debt.currency().equals(currency))
              .forEach(debt -> owed.add(debts.value(debt)));
          return Derivation.difference(
                  "best estimates and debt in " + currency + " - unit values - recoverables",
                  owed,
                  covered)
              .citing(context.subject().groups().citation());
        });
  }

  private Figure loss(String currency, Derivative.Stress stress) {
    return new Hedges(basis.valuation(), stress, currency)
        .lossOrNone(context.subject().settings().cite(Case.exchangeRateKey(currency)));
  }
}
