package dev.ballast.capital.scr;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Market risk on one basis. Net differs from gross only where a group has market scenarios of its
 * own.
 */
final class MarketRisk {
  /** The sub-modules. Their names are those in the correlation matrix. */
  private enum Risk {
    INTEREST,
    EQUITY,
    PROPERTY,
    SPREAD,
    CONCENTRATION,
    CURRENCY
  }

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Responses responses;
  private final InterestRisk interest;
  private final AssetsBehind behind;

  MarketRisk(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
    this.responses = new Responses(basis);
    this.interest = new InterestRisk(basis, responses);
    this.behind = new AssetsBehind(context);
  }

  Figure charge(GrossOrNet side) {
    boolean responds =
        responses.any(
                Arrays.stream(Scenario.values())
                    .filter(Scenario::isMarket)
                    .toArray(Scenario[]::new))
            || Arrays.stream(Risk.values())
                .anyMatch(risk -> context.figures().isGiven(id(GrossOrNet.NET, risk)))
            || interest.isGivenNet();
    if (side == GrossOrNet.NET && !responds) {
      return GrossOrNet.asGross(
          basis, basis.id(ScrIds.MARKET, side.key()), () -> charge(GrossOrNet.GROSS));
    }
    return basis.figure(
        basis.id(ScrIds.MARKET, side.key()),
        () -> {
          Map<String, Figure> charges = new LinkedHashMap<>();
          Problems.mapAll(
              List.of(Risk.values()),
              risk -> charges.computeIfAbsent(Names.of(risk), name -> charge(risk, side)));
          BindingShock binding = interest.binding();
          return Aggregator.aggregate(
              Aggregator.correlations(
                  context, Aggregation.Level.MARKET, question -> question.fact(binding)),
              charges);
        });
  }

  private Figure charge(Risk risk, GrossOrNet side) {
    return switch (risk) {
      case INTEREST -> interest.charge(side);
      case EQUITY ->
          part(
              risk,
              side,
              this::equity,
              Scenario.EQUITY,
              Scenario.EQUITY_TYPE_1,
              Scenario.EQUITY_TYPE_2);
      case PROPERTY ->
          part(
              risk,
              side,
              on ->
                  responses.charge(
                      Scenario.PROPERTY,
                      on,
                      assets.withDerivatives(assets.property(), Derivative.Stress.PROPERTY),
                      List.of()),
              Scenario.PROPERTY);
      case SPREAD ->
          part(
              risk,
              side,
              on ->
                  responses.charge(
                      Scenario.SPREAD,
                      on,
                      assets.withDerivatives(assets.spread(), Derivative.Stress.SPREAD),
                      List.of()),
              Scenario.SPREAD);
      case CONCENTRATION ->
          part(
              risk,
              side,
              on ->
                  Derivation.sum(
                      "the same with and without the VA", List.of(assets.concentration())));
      case CURRENCY ->
          part(risk, side, on -> new CurrencyRisk(basis).charge(responses, on), Scenario.CURRENCY);
    };
  }

  private Figure part(
      Risk risk, GrossOrNet side, Function<GrossOrNet, Derivation> work, Scenario... scenarios) {
    return side == GrossOrNet.NET && !responses.any(scenarios)
        ? GrossOrNet.asGross(basis, id(side, risk), () -> charge(risk, GrossOrNet.GROSS))
        : basis.figure(id(side, risk), () -> work.apply(side));
  }

  private FigureId id(GrossOrNet side, Risk risk) {
    return basis.id(ScrIds.MARKET_RISK, side.key(), Names.of(risk));
  }

  private Derivation equity(GrossOrNet side) {
    return context
        .rules()
        .ask(
            Topic.EQUITY_RISK,
            id(side, Risk.EQUITY),
            question ->
                question
                    .value(Quantity.TYPE_1_LOSS, equity(side, true))
                    .value(Quantity.TYPE_2_LOSS, equity(side, false)))
        .derivation(Quantity.EQUITY_CHARGE);
  }

  private Figure equity(GrossOrNet side, boolean type1) {
    Scenario scenario = type1 ? Scenario.EQUITY_TYPE_1 : Scenario.EQUITY_TYPE_2;
    return basis.figure(
        basis.id(ScrIds.MARKET_RISK, side.key(), Names.of(scenario)),
        () -> {
          List<Figure> losses =
              assets.withDerivatives(
                  assets.equity(type1),
                  type1 ? Derivative.Stress.EQUITY_TYPE_1 : Derivative.Stress.EQUITY_TYPE_2);
          return responses.charge(
              scenario,
              side,
              losses,
              responses.groups(Scenario.EQUITY, true).stream()
                  .map(group -> shareOfBoth(group, side, type1))
                  .toList());
        });
  }

  /**
   * Splits a group's response to the combined equity scenario between the two types, in proportion
   * to its backing equity.
   */
  private Derivation shareOfBoth(Group group, GrossOrNet side, boolean type1) {
    double firstShare = behind.type1Share(group);
    double share = type1 ? firstShare : 1 - firstShare;
    Figure part =
        basis.figure(
            basis.id(
                ScrIds.EQUITY_RESPONSE,
                side.key(),
                Names.of(type1 ? Scenario.EQUITY_TYPE_1 : Scenario.EQUITY_TYPE_2),
                group.name()),
            () -> {
              Derivation whole = responses.of(group, Scenario.EQUITY, side);
              return new Derivation(
                  share * whole.value(),
                  Unit.AMOUNT,
                  "the response to both types x this type's share of the equity behind the group, "
                      + Numbers.percent(share),
                  whole.grounds());
            });
    return Derivation.sum("", List.of(part));
  }
}
