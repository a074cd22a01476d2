package dev.ballast.va;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.SpreadEstimate;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.EarlierSets;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.Quote;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Interpolates market series at a duration: EIOPA's series, and the case's spreads or their
 * estimates.
 */
final class MarketSeries {
  private final CloseContext context;
  private final Map<String, Rows<Quote>> quotes;

  MarketSeries(CloseContext context) {
    this.context = context;
    this.quotes = context.subject().spreads().by(Quote::bond);
  }

  boolean isQuoted(String bond) {
    return quotes.containsKey(bond);
  }

  /**
   * The curve of a government or a currency. Market tables from 2027 list only the case's own
   * currencies, so a stress takes the other issuers' curves from the set of the portfolios.
   */
  Optional<AreaCurves> findCurve(String code) {
    return todaysCurve(code)
        .or(
            () ->
                context
                    .subject()
                    .portfolioSet()
                    .filter(set -> context.subject().isAnchored())
                    .flatMap(set -> set.findArea(code)));
  }

  Series basicRates(String code) {
    return findCurve(code).orElseGet(() -> context.market().area(code)).basic();
  }

  private Optional<AreaCurves> todaysCurve(String code) {
    Publication market = context.market();
    return market
        .findArea(code)
        .or(
            () ->
                market.isSmoothed() && Codes.isCountry(code)
                    ? market.findArea(context.country(code).fact().currency())
                    : Optional.empty());
  }

  Derivation spread(FigureId id, String bond, Figure duration, Figure basicRate) {
    Optional<EarlierSets> earlier = context.subject().earlierSets();
    if (quotes.isEmpty() && earlier.isPresent()) {
      return estimated(id, bond, duration, earlier.get());
    }
    Rows<Quote> rows = quotes.get(bond);
    if (rows == null) {
      throw new Refusal(
          Location.of(context.subject().spreads().source().file()),
          "has no rows for "
              + bond
              + ", which a reference portfolio of this close holds. Add its spreads or yields.");
    }
    String area = bond.split("_", -1)[0];
    if (rows.get(0).isYield() && todaysCurve(area).isEmpty()) {
      throw new Refusal(
          rows.at(0, "yield"),
          ("the market tables have no curve for %s, so this yield gives no spread at the reference"
                  + " date. Give its spread_bp instead, or add the curve.")
              .formatted(area));
    }
    double rate =
        Series.of(rows.items().stream().collect(Collectors.toMap(Quote::maturity, Quote::rate)), "")
            .at(duration.value());
    Derivation spread =
        rows.get(0).isYield()
            ? Derivation.of(
                    rate - basicRate.value(),
                    Unit.SPREAD,
                    "the yield of " + bond + " at the duration, less the basic rate")
                .from(basicRate)
            : Derivation.of(rate, Unit.SPREAD, "the spread of " + bond + " at the duration");
    return spread.from(duration).citing(rows.citation());
  }

  Figure read(FigureId id, String what, Series series, Figure duration) {
    return context
        .figures()
        .get(
            id,
            () ->
                Derivation.of(
                        series.at(duration.value()), id.kind().unit(), what + " at the duration")
                    .from(duration)
                    .citing(series.citation()));
  }

  static Series published(Map<String, Series> all, String key, String what) {
    Series series = all.get(key);
    if (series == null) {
      throw new Refusal(
          all.isEmpty()
              ? "The EIOPA set has no "
                  + what
                  + " at all. Use the whole publication, with its PD_CoD workbook."
              : "The EIOPA set has no "
                  + what
                  + " for "
                  + key
                  + ", which a reference portfolio of this close holds.");
    }
    return series;
  }

  private Derivation estimated(FigureId id, String bond, Figure duration, EarlierSets earlier) {
    BiFunction<Quantity, Publication, Figure> average =
        (step, set) ->
            read(
                step.stepOf(id),
                "the long-term average spread of " + bond + " on " + set.date() + ",",
                published(set.longTermSpreads(), bond, "long-term average spread of " + set.date()),
                duration);
    return context
        .rules()
        .ask(
            Topic.REFERENCE_PORTFOLIO,
            id,
            question ->
                question
                    .fact(
                        new SpreadEstimate(
                            earlier.base().date(), earlier.weekdaysTo(context.subject().date())))
                    .value(Quantity.LTAS_NOW, average.apply(Quantity.LTAS_NOW, context.market()))
                    .value(
                        Quantity.LTAS_BEFORE,
                        average.apply(Quantity.LTAS_BEFORE, earlier.previous()))
                    .value(
                        Quantity.LTAS_AT_START,
                        average.apply(Quantity.LTAS_AT_START, earlier.base())))
        .derivation(Quantity.ESTIMATED_SPREAD);
  }
}
