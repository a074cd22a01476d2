package dev.ballast.capital.scr;

import dev.ballast.facts.ForeignCurrency;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.List;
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
    this.derivatives = context.subject().rows(CaseTable.DERIVATIVES);
    this.debts = new SubordinatedDebts(basis.valuation());
  }

  Derivation charge(Responses responses, GrossOrNet side) {
    SortedSet<String> foreign = basis.liabilities().currencies();
    context.ownAssets().items().forEach(asset -> foreign.add(asset.currency()));
    derivatives.items().forEach(derivative -> foreign.add(derivative.currency()));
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
                          && !derivative.stressed().containsKey(Derivative.Stress.CURRENCY_UP));
          question
              .fact(
                  new ForeignCurrency(
                      currency,
                      context.subject().undertaking().currency(),
                      context.subject().elects(Election.PEGGED_CURRENCY_SHOCK)))
              .value(Quantity.FOREIGN_ASSETS, assets(currency, unstressed))
              .value(Quantity.FOREIGN_LIABILITIES, liabilities(currency))
              .value(Quantity.DERIVATIVE_LOSS_UP, loss(currency, Derivative.Stress.CURRENCY_UP))
              .value(
                  Quantity.DERIVATIVE_LOSS_DOWN, loss(currency, Derivative.Stress.CURRENCY_DOWN));
        });
  }

  /** A derivative with no stressed value of its own moves with its currency like any asset. */
  private Figure assets(String currency, Rows<Derivative> unstressed) {
    return context
        .figures()
        .get(
            AssetIds.IN_CURRENCY.of(currency),
            () -> {
              Derivation held =
                  context.total(
                      "market value of the assets in " + currency + " that are not unit-linked",
                      context.ownAssets().where(asset -> asset.currency().equals(currency)),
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
    return new Hedges(context, stress, currency)
        .lossOrNone(context.subject().settings().cite(Case.exchangeRateKey(currency)));
  }
}
