package dev.ballast.analysis;

import dev.ballast.close.Close;
import dev.ballast.close.GivenFigures;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Decisions;
import dev.ballast.regime.Mark;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.va.VolatilityAdjustment;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of a close that a stress needs beforehand, worked out as they are asked for. */
final class Workbench {
  private final Figures figures;
  private final Valuation valuation;
  private final VolatilityAdjustment va;

  /** Its VA is always the calculated one, on spreads that are calculated too. */
  Workbench(Case subject, Regime regime, RuleCompiler compiler, Map<String, Double> held) {
    Regime official = Close.lawBehindMarket(subject, regime);
    Publication market = subject.market();
    Case unpublished =
        Stressed.holding(subject, held).toBuilder()
            .market(market.withSpreads(market.portfolios(), Map.of()))
            .build();
    this.figures = new Figures(new GivenFigures(unpublished.given())::find);
    Inputs inputs =
        new Inputs(
            unpublished,
            new Decisions(compiler.compile(calculating(regime)), subject.date(), figures),
            regime.topicsChangedFrom(official));
    this.valuation =
        Valuation.of(
            "",
            inputs,
            new Liabilities(inputs),
            inputs.byNow(Permission.PHASE_IN_APPROVED).isPresent());
    this.va =
        new VolatilityAdjustment(Basis.withoutVa(valuation), () -> compiler.compile(official));
  }

  Valuation valuation() {
    return valuation;
  }

  /** All that the VAs of the groups and these risk-corrected spreads rest on, by id. */
  Map<String, Figure> vaFigures(Collection<String> spreads) {
    valuation.liabilities().groups(Group::va).forEach(va::of);
    spreads.forEach(this::spread);
    return figures.figures();
  }

  /**
   * The currency's calculation on the undertaking's own weights and durations, each government at
   * its own spread.
   */
  Figure ownSpread(String currency) {
    return va.spreads().ofOwnByIssuer(currency, valuation.bonds().in(currency));
  }

  private Figure spread(String id) {
    String[] parts = id.split("\\.", -1);
    if (id.startsWith("own-")) {
      return va.spreads().ofOwn(parts[1], valuation.bonds().in(parts[1]));
    }
    if (!va.spreads().hasPortfolio(parts[parts.length - 1])) {
      throw new Refusal(
          "The VA cannot be derived again, as the market data have no reference portfolio for "
              + parts[parts.length - 1]
              + ".");
    }
    return parts.length == 2
        ? va.spreads().ofCurrency(parts[1])
        : va.spreads().ofCountry(parts[1], parts[2]);
  }

  private static Regime calculating(Regime regime) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(regime.parameters());
    parameters.put(
        "va.source",
        new Parameter(
            "va.source",
            "",
            List.of(
                new Parameter.Dated(null, "calculated", "calculated", "A stress", Mark.STATED))));
    return new Regime(
        regime.id(),
        regime.title(),
        regime.basedOn(),
        regime.inForce(),
        regime.topics(),
        parameters,
        regime.files(),
        regime.lawbook());
  }
}
