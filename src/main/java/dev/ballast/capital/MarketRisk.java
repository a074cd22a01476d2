package dev.ballast.capital;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RateLoss;
import dev.ballast.facts.RateShock;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Answer;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Valuation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/** Market risk on one basis. Discretionary benefits do not respond to it, so net equals gross. */
final class MarketRisk {
  private final Basis basis;
  private final Inputs inputs;
  private final AssetRisks assets;

  MarketRisk(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.assets = assets;
  }

  Figure charge() {
    return basis.figure(
        "scr.market",
        () -> {
          Answer interest =
              inputs
                  .rules()
                  .ask(
                      basis.id("scr.market.interest"),
                      question ->
                          question
                              .value(Quantity.INTEREST_UP, interest(Direction.UP))
                              .value(Quantity.INTEREST_DOWN, interest(Direction.DOWN)));
          Map<String, Figure> charges = new LinkedHashMap<>();
          charges.put(
              "interest",
              basis.figure(
                  "scr.market.interest", () -> interest.derivation(Quantity.INTEREST_CHARGE)));
          charges.put("equity", basis.same("scr.market.equity", assets::equity));
          charges.put("property", basis.same("scr.market.property", assets::property));
          charges.put("spread", basis.same("scr.market.spread", assets::spread));
          charges.put(
              "concentration", basis.same("scr.market.concentration", assets::concentration));
          charges.put("currency", currency());
          BindingShock binding = interest.one(BindingShock.class).fact();
          return Aggregator.aggregate(
              Aggregator.correlations(
                  inputs, Aggregation.Level.MARKET, question -> question.fact(binding)),
              charges);
        });
  }

  private Figure interest(Direction direction) {
    String name = "scr.market.interest-" + Names.of(direction);
    SortedSet<String> currencies = basis.liabilities().currencies();
    currencies.addAll(basis.valuation().bonds().currencies());
    return basis.decide(
        name,
        Quantity.INTEREST_DIRECTION_CHARGE,
        question -> {
          question.fact(new RateShock(direction));
          for (String currency : currencies) {
            Figure loss = basis.figure(name + "." + currency, () -> rateLoss(currency, direction));
            question.context(new RateLoss(currency, loss.value()), Grounds.of(loss));
          }
        });
  }

  private Derivation rateLoss(String currency, Direction direction) {
    Valuation valuation = basis.valuation();
    Figure before = valuation.bonds().marketValue(currency);
    Figure after =
        inputs
            .figures()
            .get(
                valuation.prefix() + "assets.fixed-income." + currency + "." + Names.of(direction),
                () ->
                    valuation
                        .bonds()
                        .value(
                            currency,
                            valuation.shocks().basic(currency, direction),
                            0,
                            "their value on the shocked curve, each keeping its spread over the"
                                + " basic one"));
    List<Figure> rises =
        basis.liabilities().groupsIn(currency).stream()
            .map(group -> basis.guaranteedRise(group, direction))
            .toList();
    double loss = before.value() - after.value() + rises.stream().mapToDouble(Figure::value).sum();
    return Derivation.of(loss, Unit.AMOUNT, "fall in bonds and loans + rise in guaranteed values")
        .from(before, after)
        .from(rises);
  }

  private Figure currency() {
    return basis.figure(
        "scr.market.currency",
        () -> {
          SortedSet<String> foreign = basis.liabilities().currencies();
          inputs.ownAssets().items().forEach(asset -> foreign.add(asset.currency()));
          foreign.remove(inputs.subject().undertaking().currency());
          return Derivation.sum(
                  "sum over the foreign currencies", foreign.stream().map(this::currency).toList())
              .citing("Delegated Regulation 2015/35 Art 188(1)")
              .citing(inputs.ownAssets().citation())
              .citing(inputs.subject().groups().citation());
        });
  }

  private Figure currency(String currency) {
    Rows<Asset> held = inputs.ownAssets().where(asset -> asset.currency().equals(currency));
    return basis.decide(
        "scr.market.currency." + currency,
        Quantity.CURRENCY_CHARGE,
        question ->
            question
                .value(
                    Quantity.FOREIGN_ASSETS,
                    inputs.marketValue(
                        "assets.in." + currency,
                        "the assets in " + currency + " that are not unit-linked",
                        held))
                .value(Quantity.FOREIGN_LIABILITIES, basis.nonUnitValueIn(currency)));
  }
}
