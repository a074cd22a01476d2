package dev.ballast.va;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.Sale;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Scope;
import dev.ballast.ids.VaIds;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.function.BiFunction;

/** The VA that one regime's rules give on the case's spreads, before it is rounded. */
final class CalculatedVa {
  private final CloseContext context;
  private final Scope scope;
  private final ReferenceSpreads spreads;
  private final ApplicationRatios ratios;
  private final BraDecisions bra;

  CalculatedVa(
      CloseContext context,
      Scope scope,
      Basis withoutVa,
      BiFunction<String, String, Figure> scales) {
    this.context = context;
    this.scope = scope;
    this.spreads = new ReferenceSpreads(context, scope, scales);
    this.ratios = new ApplicationRatios(context, scope, withoutVa, spreads);
    this.bra = new BraDecisions(context, scope, spreads, withoutVa.valuation().bonds());
  }

  ReferenceSpreads spreads() {
    return spreads;
  }

  ApplicationRatios ratios() {
    return ratios;
  }

  BraDecisions bra() {
    return bra;
  }

  /** The currency part of the VA, before any BRA or country part. */
  double currencyPart(String currency) {
    return ratios.of(currency).value() * spreads.ofCurrency(currency).value();
  }

  Figure of(String currency, String country) {
    FigureId id = VaIds.VA.of(scope, currency, country);
    return context
        .figures()
        .get(
            id.part(VaIds.CALCULATED),
            () ->
                context
                    .rules()
                    .ask(Topic.VA, id, question -> describe(question, currency, country))
                    .derivation(Quantity.CALCULATED_VA));
  }

  private void describe(Question question, String currency, String country) {
    question
        .fact(new Sale(currency, spreads.hasPortfolio(country)))
        .fact(context.country(country))
        .value(Quantity.CURRENCY_RCS, spreads.ofCurrency(currency))
        .value(Quantity.APPLICATION_RATIO, ratios.of(currency))
        .offer(Quantity.COUNTRY_RCS, () -> spreads.ofCountry(currency, country))
        .offer(Quantity.DEBT_SHARE, () -> spreads.debtShare(currency, country));
    bra.addTo(question, currency);
  }
}
