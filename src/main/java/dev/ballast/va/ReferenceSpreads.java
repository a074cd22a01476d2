package dev.ballast.va;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.SpreadRequest;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.va.ModelBonds.Priced;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The risk-corrected spread of the reference portfolio of a currency or of a country. */
public final class ReferenceSpreads {
  /** EIOPA rounds shares to whole percentages, so they can miss 100% by a little. */
  private static final double SHARE_SLACK = 2.0 / 100;

  private final CloseContext context;
  private final Scope scope;
  private final BiFunction<String, String, Figure> scales;

  /** For a case that has spreads, or the earlier sets to estimate them from. */
  public ReferenceSpreads(CloseContext context) {
    this(
        context,
        Scope.SHARED,
        (currency, country) -> {
          throw noSpreads(context);
        });
  }

  /**
   * {@code scales} gives the multiple of the long-term averages for a currency and a country. The
   * country is empty for a currency's portfolio.
   */
  ReferenceSpreads(CloseContext context, Scope scope, BiFunction<String, String, Figure> scales) {
    this.scales = scales;
    this.context = context;
    this.scope = scope;
  }

  public boolean hasPortfolio(String code) {
    return context.market().portfolios().containsKey(code)
        || context.market().spreads().containsKey(code);
  }

  public Figure ofCurrency(String currency) {
    return publishedOrCalculated(currency, "");
  }

  public Figure ofCountry(String currency, String country) {
    return publishedOrCalculated(currency, country);
  }

  /**
   * The undertaking's own risk-corrected spread: the calculation for the currency, with its own
   * weights and durations.
   */
  public Figure ofOwn(String currency, Rows<Bond> bonds) {
    return rcs(
        VaIds.OWN_RCS.of(scope, currency),
        VaIds.PORTFOLIO.of("own", currency),
        currency,
        "",
        () ->
            new OwnPortfolio(context, " For a BRA, you can state own-rcs instead.")
                .of(currency, bonds));
  }

  /**
   * Like {@link #ofOwn}, but with each government at its own spread, as in a country's portfolio.
   */
  public Figure ofOwnByIssuer(String currency, Rows<Bond> bonds) {
    return rcs(
        VaIds.OWN_BONDS_RCS.of(scope, currency),
        VaIds.PORTFOLIO.of("own-bonds", currency),
        currency,
        context.subject().undertaking().country(),
        () -> new OwnPortfolio(context, "").of(currency, bonds));
  }

  /** The share of debt instruments in the assets of a country's undertakings. */
  public Figure debtShare(String currency, String country) {
    FigureId portfolioId = VaIds.PORTFOLIO.of("", currency, country);
    return context
        .figures()
        .get(
            portfolioId.in(scope).part(VaIds.DEBT_SHARE),
            () -> {
              PublishedSpread spread = context.market().spreads().get(country);
              if (spread != null && spread.debtShare() != null) {
                return Derivation.of(spread.debtShare(), Unit.RATE, "as EIOPA publishes it")
                    .citing(spread.citation());
              }
              Figure government = weight(portfolioId, published(country), Part.GOVERNMENT);
              Figure corporate = weight(portfolioId, published(country), Part.CORPORATE);
              return Derivation.of(
                      government.value() + corporate.value(),
                      Unit.RATE,
                      "sum of the two published weights")
                  .from(government, corporate)
                  .citing("EIOPA BoS-26/198, 9.4.3");
            });
  }

  private Figure publishedOrCalculated(String currency, String country) {
    String code = country.isEmpty() ? currency : country;
    FigureId id = VaIds.RCS.of(scope, currency, country);
    FigureId portfolioId = VaIds.PORTFOLIO.of("", currency, country);
    PublishedSpread spread = context.market().spreads().get(code);
    if (spread == null || context.subject().isAnchored()) {
      return rcs(id, portfolioId, currency, country, () -> published(code));
    }
    return context
        .rules()
        .figure(
            Topic.RISK_CORRECTED_SPREAD,
            id,
            Quantity.RCS,
            question ->
                context
                    .withChangedTopics(question)
                    .fact(
                        new SpreadRequest(country.isEmpty() ? currency : currency + "." + country))
                    .offer(
                        Quantity.PUBLISHED_RCS,
                        () ->
                            context
                                .figures()
                                .input(
                                    VaIds.PUBLISHED_RCS.of(currency, country),
                                    spread.rcs(),
                                    "as EIOPA publishes it",
                                    spread.citation()))
                    .offer(
                        Quantity.CALCULATED_RCS,
                        () ->
                            rcs(
                                id.part(VaIds.CALCULATED),
                                portfolioId,
                                currency,
                                country,
                                () -> published(code))));
  }

  private boolean isVaPublished() {
    LocalDate date = context.subject().publishedOn();
    return context.rules().regime().lawbook().behindPublication(date).takesPublishedVa(date);
  }

  private static Refusal noSpreads(CloseContext context) {
    return new Refusal(
        "The regime "
            + context.rules().regime().id()
            + " needs the market's spreads here, and the case has none. Add a spreads table with"
            + " the columns bond, maturity and spread_bp. For an estimate, name two earlier EIOPA"
            + " sets as market.eiopa-previous and market.eiopa-2015.");
  }

  /** Whether the spreads are fitted to a published figure. Refuses if they cannot be had at all. */
  private boolean isScaled() {
    Case subject = context.subject();
    if (subject.isAnchored()) {
      if (context.market().longTermSpreads().isEmpty()) {
        throw new Refusal(
            "The market tables have no reference portfolios with long-term average spreads. Name"
                + " EIOPA's latest set that has them as "
                + Case.PORTFOLIO_SET
                + " in case.yaml.");
      }
      return true;
    }
    boolean scaled = subject.spreads().isEmpty() && subject.earlierSets().isEmpty();
    // Scaling needs a published VA to aim at, and this publication has none.
    if (scaled && (context.market().isSmoothed() || !isVaPublished())) {
      throw noSpreads(context);
    }
    return scaled;
  }

  private Figure rcs(
      FigureId figure,
      FigureId portfolioId,
      String currency,
      String country,
      Supplier<ReferencePortfolio> holdings) {
    return context
        .rules()
        .figure(
            Topic.RISK_CORRECTED_SPREAD,
            figure,
            Quantity.RCS,
            question -> {
              boolean scaled = isScaled();
              ReferencePortfolio portfolio = holdings.get();
              FigureId id = portfolioId.in(scope);
              ModelBonds bonds =
                  new ModelBonds(
                      context,
                      id,
                      currency,
                      !country.isEmpty(),
                      portfolio,
                      scaled ? scales.apply(currency, country) : null);
              List<List<Priced>> parts =
                  Problems.mapAll(
                      List.of(Part.GOVERNMENT, Part.CORPORATE),
                      part -> Problems.mapAll(portfolio.holdings(part), bonds::price));
              List<Priced> governments = parts.get(0);
              List<Priced> corporates = parts.get(1);
              question
                  .value(
                      Quantity.PUBLISHED_GOVERNMENT_WEIGHT,
                      weight(portfolioId, portfolio, Part.GOVERNMENT))
                  .value(
                      Quantity.PUBLISHED_CORPORATE_WEIGHT,
                      weight(portfolioId, portfolio, Part.CORPORATE))
                  .value(Quantity.GOVERNMENT_SPREAD, spread(id, Part.GOVERNMENT, governments))
                  .value(Quantity.CORPORATE_SPREAD, spread(id, Part.CORPORATE, corporates))
                  .value(
                      Quantity.GOVERNMENT_CORRECTION, correction(id, Part.GOVERNMENT, governments))
                  .value(Quantity.CORPORATE_CORRECTION, correction(id, Part.CORPORATE, corporates));
            });
  }

  private Figure spread(FigureId portfolio, Part part, List<Priced> bonds) {
    return gap(
        portfolio.part(VaIds.CLASS_SPREAD, Names.of(part)),
        "internal rate of the model bonds at market yields - that at basic rates",
        bonds,
        Priced::spread,
        bond -> Stream.of(bond.share(), bond.duration(), bond.basicRate(), bond.spread()));
  }

  private Figure correction(FigureId portfolio, Part part, List<Priced> bonds) {
    return gap(
        portfolio.part(VaIds.CLASS_CORRECTION, Names.of(part)),
        "internal rate of the model bonds at market yields - that at risk-corrected yields",
        bonds,
        Priced::correction,
        bond ->
            Stream.of(
                bond.share(), bond.duration(), bond.basicRate(), bond.spread(), bond.correction()));
  }

  /**
   * How far the internal rate falls when each bond's yield is reduced by its spread or its risk
   * correction.
   */
  private Figure gap(
      FigureId id,
      String formula,
      List<Priced> bonds,
      Function<Priced, Figure> less,
      Function<Priced, Stream<Figure>> used) {
    return context
        .figures()
        .get(
            id,
            () ->
                Derivation.of(
                        internalRate(bonds, bond -> 0)
                            - internalRate(bonds, bond -> less.apply(bond).value()),
                        Unit.SPREAD,
                        formula)
                    .from(bonds.stream().flatMap(used).toList())
                    .citing("EIOPA's technical documentation of the risk-free rates"));
  }

  private static double internalRate(List<Priced> bonds, ToDoubleFunction<Priced> deduction) {
    return InternalRate.of(
        bonds.stream()
            .map(
                bond ->
                    new InternalRate.Position(
                        bond.share().value(),
                        bond.duration().value(),
                        bond.basicRate().value()
                            + bond.spread().value()
                            - deduction.applyAsDouble(bond)))
            .toList());
  }

  private Figure weight(FigureId portfolioId, ReferencePortfolio portfolio, Part part) {
    return context
        .figures()
        .input(
            portfolioId.part(VaIds.CLASS_WEIGHT, Names.of(part)),
            portfolio.weight(part),
            "the class's share of the portfolio",
            portfolio.citation());
  }

  private ReferencePortfolio published(String code) {
    if (context.subject().isAnchored() && !context.market().hasModelBonds(code)) {
      throw new Refusal(
          ("The market data have no reference portfolio with model bonds for %s. Name a whole EIOPA"
                  + " set that has one as %s in case.yaml.")
              .formatted(code, Case.PORTFOLIO_SET));
    }
    ReferencePortfolio portfolio = context.market().portfolios().get(code);
    if (portfolio == null) {
      throw new Refusal(
          "The EIOPA set has no reference portfolio for "
              + code
              + ". Use the whole publication, with its VA_portfolios workbook.");
    }
    if (portfolio.holdings().isEmpty()) {
      throw new Refusal(
          "The market tables have no model bonds for %s. Export them again, with %s among the areas."
              .formatted(code, code));
    }
    for (Part part : Part.values()) {
      double shares = portfolio.holdings(part).stream().mapToDouble(Holding::share).sum();
      if (portfolio.weight(part) > 0 && Math.abs(shares - 1) > SHARE_SLACK) {
        throw new Refusal(
            "The %s bonds of the reference portfolio of %s add up to %s, not 100%%. Check the EIOPA set."
                .formatted(Names.of(part), code, Numbers.percent(shares)));
      }
    }
    return portfolio;
  }
}
