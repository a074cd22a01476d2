package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Memo;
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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;

/** Currency risk on one basis: the worse of a rise and a fall in each foreign currency. */
final class CurrencyRisk {
  private final Basis basis;
  private final CloseContext context;
  private final Responses responses;
  private final SubordinatedDebts debts;
  private final Supplier<Rows<Derivative>> derivatives;
  private final Supplier<Rows<Asset>> heldAndOwed;
  private final Supplier<Map<String, Rows<Asset>>> byCurrency;
  private final Memo<String, Double> grossLoss = new Memo<>();

  CurrencyRisk(Basis basis, Responses responses) {
    this.basis = basis;
    this.context = basis.context();
    this.responses = responses;
    this.debts = new SubordinatedDebts(basis.valuation());
    this.derivatives = Memo.once(() -> Derivatives.own(context.subject()));
    this.heldAndOwed =
        Memo.once(() -> context.holdings().exposures().where(asset -> !asset.unitLinked()));
    this.byCurrency = Memo.once(() -> heldAndOwed.get().by(Asset::currency));
  }

  Derivation charge(GrossOrNet side) {
    SortedSet<String> foreign = basis.liabilities().currencies();
    foreign.addAll(byCurrency.get().keySet());
    foreign.addAll(Derivatives.currencies(derivatives.get()));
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
  double without(DerivativeRelief relief, Figure charge) {
    Optional<Figure> open = context.figures().known(basis.id(ScrIds.OPEN_POSITIONS));
    if (charge.isGiven() || open.isEmpty() || open.get().isGiven()) {
      return charge.value() + atMost(relief);
    }
    double rise =
        foreign(relief).stream()
            .mapToDouble(currency -> without(relief, currency) - charge(currency).value())
            .sum();
    double loss =
        grossLoss.get(
            open.get().id(),
            () ->
                responses
                    .loss(Scenario.CURRENCY, GrossOrNet.GROSS, List.of(open.get()), List.of())
                    .value());
    return Math.max(loss + rise, 0);
  }

  /** The most that some derivatives can lower the charge. */
  double atMost(DerivativeRelief relief) {
    return relief.atMost(
        Derivative.Stress.CURRENCY_UP, Derivative.Stress.CURRENCY_DOWN, foreign(relief));
  }

  private List<String> foreign(DerivativeRelief relief) {
    return relief.currencies().stream()
        .filter(currency -> !currency.equals(context.subject().undertaking().currency()))
        .toList();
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
              derivatives
                  .get()
                  .where(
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

  private Rows<Asset> assetsIn(String currency) {
    return Objects.requireNonNullElseGet(
        byCurrency.get().get(currency), () -> heldAndOwed.get().where(asset -> false));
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
                      assetsIn(currency),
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
