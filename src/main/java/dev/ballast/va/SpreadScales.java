package dev.ballast.va;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.SpreadScaling;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.VaIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Case;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Estimates spreads for a case that has neither spreads nor earlier EIOPA sets. It solves for the
 * multiple of the long-term average spreads that reproduces the published VA, under the law that
 * EIOPA applied.
 */
final class SpreadScales {
  private static final double HIGHEST = 11;
  private static final FigureKind TRIAL_SCALE =
      FigureKind.shared("scale.{country}").in(Unit.NUMBER);

  private final CloseContext context;
  private final Supplier<RuleBase> officialRules;

  SpreadScales(CloseContext context, Supplier<RuleBase> officialRules) {
    this.context = context;
    this.officialRules = officialRules;
  }

  /**
   * The scale for a portfolio; the country is empty for the currency's. A country has its own scale
   * only if its published VA includes a country increase.
   */
  Figure of(String currency, String country) {
    AreaCurves whole = context.market().area(currency);
    Figure scale =
        solved(currency, "", whole, trial -> calculated(trial, trial).currencyPart(currency));
    return context
        .market()
        .findArea(country)
        .filter(area -> area.va() != null && area.va() > requireNonNull(whole.va()))
        // The undertaking's own bonds ask for its home country, whatever their currency.
        .filter(area -> context.country(country).fact().currency().equals(currency))
        .map(
            area ->
                solved(
                    currency,
                    country,
                    area,
                    trial -> calculated(scale.value(), trial).of(currency, country).value()))
        .orElse(scale);
  }

  private Figure solved(String currency, String country, AreaCurves area, DoubleUnaryOperator va) {
    String name = country.isEmpty() ? currency : currency + "." + country;
    return context
        .figures()
        .get(
            VaIds.SPREAD_SCALE.of(currency, country),
            () -> {
              Double published = area.va();
              // Search upwards in steps: a large multiple of a distressed issuer's average would
              // give an impossible yield.
              double high = 1;
              while (published != null && high < HIGHEST && va.applyAsDouble(high) < published) {
                high++;
              }
              if (published == null
                  || va.applyAsDouble(high - 1) > published
                  || va.applyAsDouble(high) < published) {
                throw new Refusal(
                    "The case has no spreads, and no multiple of the long-term averages gives the"
                        + " published VA of "
                        + name
                        + ". Add a spreads table, or name two earlier EIOPA sets as"
                        + " market.eiopa-previous and market.eiopa-2015.");
              }
              double scale =
                  new BrentSolver(1e-7, 1e-7, 1e-9)
                      .solve(200, trial -> va.applyAsDouble(trial) - published, high - 1, high);
              context
                  .rules()
                  .ask(
                      Topic.REFERENCE_PORTFOLIO,
                      "the spreads of " + name,
                      question -> question.fact(new SpreadScaling(name, scale)));
              return Derivation.of(
                      Numbers.round(scale, 6),
                      Unit.NUMBER,
                      "estimated: the multiple of every long-term average spread that gives the"
                          + " published VA of "
                          + Numbers.basisPoints(published))
                  .citing(area.citation());
            });
  }

  /**
   * Sets up a trial calculation in a separate figure graph, so that no trial appears in the result.
   */
  private CalculatedVa calculated(double currencyScale, double countryScale) {
    Case empty =
        Case.builder(context.subject().undertaking(), context.subject().date(), context.market())
            .build();
    CloseContext trial =
        CloseContext.ofMarket(
            empty, new Decisions(officialRules.get(), empty.date(), new Figures()));
    return new CalculatedVa(
        trial,
        Scope.SHARED,
        Basis.withoutVa(Valuation.of(Scope.SHARED, trial, new Liabilities(trial), false)),
        (currency, country) ->
            trial
                .figures()
                .input(
                    TRIAL_SCALE.of(country),
                    country.isEmpty() ? currencyScale : countryScale,
                    "a trial",
                    ""));
  }
}
