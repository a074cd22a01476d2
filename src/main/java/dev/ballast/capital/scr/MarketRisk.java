package dev.ballast.capital.scr;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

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

  /** Names the questions about a hypothetical charge in messages. */
  static final String WITHOUT = "the market risk without a derivative";

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Responses responses;
  private final InterestRisk interest;
  private final AssetsBehind behind;
  private final CurrencyRisk currency;
  private final Memo<Direction, Decided<Correlations>> matrices = new Memo<>();
  private final Memo<Scenario, Double> grossLosses = new Memo<>();

  MarketRisk(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
    this.responses = new Responses(basis);
    this.interest = new InterestRisk(basis, responses);
    this.behind = new AssetsBehind(context);
    this.currency = new CurrencyRisk(basis, responses);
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
          return aggregate(interest.binding(), charges);
        });
  }

  private Derivation aggregate(BindingShock binding, Map<String, Figure> charges) {
    return Aggregator.aggregate(
        matrices.get(
            binding.direction(),
            () ->
                Aggregator.correlations(
                    context, Aggregation.Level.MARKET, question -> question.fact(binding))),
        charges);
  }

  /**
   * How much higher the gross charge would be without some derivatives, and at least 0 (DR Art
   * 196). A charge that the user gives cannot be calculated again, so it is taken to rise by all
   * that the derivatives gain in its shock.
   */
  double mitigation(List<Derivative> derivatives) {
    DerivativeRelief relief = new DerivativeRelief(basis.valuation().derivatives(), derivatives);
    Figure whole = charge(GrossOrNet.GROSS);
    if (whole.isGiven()) {
      return relief.atMost(
              Derivative.Stress.INTEREST_UP, Derivative.Stress.INTEREST_DOWN, relief.currencies())
          + currency.atMost(relief)
          + Stream.of(
                  Derivative.Stress.EQUITY_TYPE_1,
                  Derivative.Stress.EQUITY_TYPE_2,
                  Derivative.Stress.PROPERTY,
                  Derivative.Stress.SPREAD)
              .mapToDouble(stress -> Math.max(relief.in(stress, ""), 0))
              .sum();
    }
    InterestRisk.Without rates = interest.without(relief);
    Map<String, Figure> charges = new LinkedHashMap<>();
    for (Risk risk : Risk.values()) {
      Figure charge = charge(risk, GrossOrNet.GROSS);
      double without =
          switch (risk) {
            case INTEREST -> rates.charge();
            case EQUITY -> equityWithout(charge, relief);
            case PROPERTY -> without(charge, relief, Scenario.PROPERTY);
            case SPREAD -> without(charge, relief, Scenario.SPREAD);
            case CONCENTRATION -> charge.value();
            case CURRENCY -> currency.without(relief, charge);
          };
      charges.put(
          Names.of(risk),
          new Figure(charge.id(), without, Unit.AMOUNT, "", List.of(), List.of(), "", ""));
    }
    return Math.max(aggregate(rates.binding(), charges).value() - whole.value(), 0);
  }

  private double without(Figure charge, DerivativeRelief relief, Scenario scenario) {
    double gain = relief.in(stress(scenario), "");
    return gain == 0 || charge.isGiven()
        ? charge.value() + Math.max(gain, 0)
        : Math.max(grossLoss(scenario) + gain, 0);
  }

  /** Before the floor at zero. It is kept, because each netting set starts from it. */
  private double grossLoss(Scenario scenario) {
    return grossLosses.get(
        scenario,
        () ->
            responses
                .loss(
                    scenario,
                    GrossOrNet.GROSS,
                    losses(scenario),
                    shares(scenario, GrossOrNet.GROSS))
                .value());
  }

  private double equityWithout(Figure charge, DerivativeRelief relief) {
    double first = relief.in(Derivative.Stress.EQUITY_TYPE_1, "");
    double second = relief.in(Derivative.Stress.EQUITY_TYPE_2, "");
    if ((first == 0 && second == 0) || charge.isGiven()) {
      return charge.value() + Math.max(first, 0) + Math.max(second, 0);
    }
    ToDoubleFunction<Scenario> type =
        scenario -> without(equity(GrossOrNet.GROSS, scenario), relief, scenario);
    return context
        .rules()
        .ask(
            Topic.EQUITY_RISK,
            WITHOUT,
            question ->
                question
                    .fact(
                        Value.of(
                            Quantity.TYPE_1_LOSS, type.applyAsDouble(Scenario.EQUITY_TYPE_1), ""))
                    .fact(
                        Value.of(
                            Quantity.TYPE_2_LOSS, type.applyAsDouble(Scenario.EQUITY_TYPE_2), "")))
        .derivation(Quantity.EQUITY_CHARGE)
        .value();
  }

  /** The charge for a shock to one type of equity, to property or to spreads. */
  private Derivation shock(Scenario scenario, GrossOrNet side) {
    return responses.charge(scenario, side, losses(scenario), shares(scenario, side));
  }

  private List<Figure> losses(Scenario scenario) {
    Figure onAssets =
        switch (scenario) {
          case PROPERTY -> assets.property();
          case SPREAD -> assets.spread();
          default -> assets.equity(scenario == Scenario.EQUITY_TYPE_1);
        };
    return new Hedges(basis.valuation(), stress(scenario), "").after(onAssets);
  }

  /** One type of equity's shares of the groups' responses to both types together. */
  private List<Derivation> shares(Scenario scenario, GrossOrNet side) {
    return scenario == Scenario.PROPERTY || scenario == Scenario.SPREAD
        ? List.of()
        : responses.groups(Scenario.EQUITY, true).stream()
            .map(group -> shareOfBoth(group, side, scenario == Scenario.EQUITY_TYPE_1))
            .toList();
  }

  private static Derivative.Stress stress(Scenario scenario) {
    return Names.parse(Derivative.Stress.class, Names.of(scenario));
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
      case PROPERTY -> part(risk, side, on -> shock(Scenario.PROPERTY, on), Scenario.PROPERTY);
      case SPREAD -> part(risk, side, on -> shock(Scenario.SPREAD, on), Scenario.SPREAD);
      case CONCENTRATION ->
          part(
              risk,
              side,
              on ->
                  Derivation.sum(
                      "the same with and without the VA", List.of(assets.concentration())));
      case CURRENCY -> part(risk, side, on -> currency.charge(on), Scenario.CURRENCY);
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
                    .value(Quantity.TYPE_1_LOSS, equity(side, Scenario.EQUITY_TYPE_1))
                    .value(Quantity.TYPE_2_LOSS, equity(side, Scenario.EQUITY_TYPE_2)))
        .derivation(Quantity.EQUITY_CHARGE);
  }

  private Figure equity(GrossOrNet side, Scenario type) {
    return basis.figure(
        basis.id(ScrIds.MARKET_RISK, side.key(), Names.of(type)), () -> shock(type, side));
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
