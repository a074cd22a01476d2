package dev.ballast.va;

import dev.ballast.facts.BondKind;
import dev.ballast.facts.ModelBond;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReferenceBond;
import dev.ballast.facts.RiskCorrection;
import dev.ballast.facts.SpreadSource;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Series;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each model bond of one reference portfolio its rate, its spread and its risk correction.
 */
final class ModelBonds {
  /**
   * For charts, the risk correction is stored at spreads from 0 to 600 basis points, in steps of
   * 10.
   */
  private static final int CHARTED_SPREADS = 60;

  private final CloseContext context;
  private final Figures figures;
  private final FigureId portfolioId;
  private final String currency;
  private final boolean national;
  private final ReferencePortfolio portfolio;
  private final MarketSeries market;

  /** The multiple of the long-term averages that fits the spreads to a published figure, if any. */
  private final @Nullable Figure scale;

  /** A model bond's figures, all taken at its duration. */
  record Priced(
      Figure share, Figure duration, Figure basicRate, Figure spread, Figure correction) {}

  ModelBonds(
      CloseContext context,
      FigureId portfolioId,
      String currency,
      boolean national,
      ReferencePortfolio portfolio,
      @Nullable Figure scale) {
    this.scale = scale;
    this.context = context;
    this.figures = context.figures();
    this.portfolioId = portfolioId;
    this.currency = currency;
    this.national = national;
    this.portfolio = portfolio;
    this.market = new MarketSeries(context);
  }

  Priced price(Holding holding) {
    FigureId id = portfolioId.part(VaIds.MODEL_BOND, Names.of(holding.part()), holding.bond());
    BondKind kind = kind(holding);
    Decided<SpreadSource> source =
        ask(
                Topic.REFERENCE_PORTFOLIO,
                id,
                holding,
                question ->
                    question.fact(new ReferenceBond(kind, holding.bond(), currency, national)))
            .one(SpreadSource.class);

    Figure duration = duration(id, holding, source.fact());
    String area = kind == BondKind.CORPORATE ? currency : holding.bond();
    Figure basicRate =
        market.read(
            id.part(VaIds.BASIC_RATE),
            "the published basic rate",
            market.basicRates(area),
            duration);
    Figure ltas =
        figures.get(id.part(VaIds.LONG_TERM_SPREAD), () -> longTermSpread(source, duration));
    Figure spread =
        figures.get(
            id.part(VaIds.SPREAD),
            () -> {
              if (scale != null && context.subject().spreads().isEmpty()) {
                return scaled(ltas, scale);
              }
              Derivation quoted = spread(id, holding, source, duration, basicRate);
              return scale == null ? quoted : anchored(quoted, ltas, scale);
            });
    Figure correction =
        figures.get(
            id.part(VaIds.CORRECTION),
            () -> {
              Decided<RiskCorrection> decided =
                  ask(
                          Topic.RISK_CORRECTION,
                          id,
                          holding,
                          question ->
                              question
                                  .fact(new ModelBond(kind, ltas.value()), Grounds.of(ltas))
                                  .offer(
                                      Quantity.FUNDAMENTAL_SPREAD,
                                      () -> fundamentalSpread(id, holding, duration)))
                      .one(RiskCorrection.class);
              RiskCorrection schedule = decided.fact();
              figures.schedule(
                  id.part(VaIds.CORRECTION),
                  IntStream.rangeClosed(0, CHARTED_SPREADS)
                      .mapToDouble(step -> Numbers.round(schedule.at(step / 1000.0), 10))
                      .toArray());
              return Derivation.of(
                      schedule.at(spread.value()), Unit.SPREAD, schedule.workings(spread.value()))
                  .from(spread)
                  .on(decided.grounds());
            });
    Figure share =
        figures.input(
            id.part(VaIds.SHARE),
            holding.share(),
            "its share of the class",
            holding.shareCitation());
    return new Priced(share, duration, basicRate, spread, correction);
  }

  /**
   * Scales a long-term average. A negative average also rises with the scale, so that the VA always
   * does.
   */
  private static Derivation scaled(Figure ltas, Figure scale) {
    return Derivation.of(
            ltas.value() + (scale.value() - 1) * Math.abs(ltas.value()),
            Unit.SPREAD,
            "estimated: the long-term average + (scale - 1) x its size")
        .from(ltas, scale);
  }

  /** Moves a quoted spread by as much as {@link #scaled} moves its long-term average. */
  private static Derivation anchored(Derivation quoted, Figure ltas, Figure scale) {
    return Derivation.of(
            quoted.value() + (scale.value() - 1) * Math.abs(ltas.value()),
            Unit.SPREAD,
            quoted.formula() + ", + (scale - 1) x the size of the long-term average")
        .on(quoted.grounds())
        .from(ltas, scale);
  }

  /** A question about a government's bond also gets the country as a fact. */
  private Answer ask(Topic topic, FigureId id, Holding holding, Consumer<Question> setup) {
    return context
        .rules()
        .ask(
            topic,
            id,
            question -> {
              if (kind(holding) != BondKind.CORPORATE) {
                question.fact(context.country(holding.bond()));
              }
              setup.accept(question);
            });
  }

  private static BondKind kind(Holding holding) {
    if (holding.part() == Part.GOVERNMENT) {
      return BondKind.CENTRAL_GOVERNMENT;
    }
    return Codes.isCountry(holding.bond()) ? BondKind.REGIONAL_GOVERNMENT : BondKind.CORPORATE;
  }

  private Figure duration(FigureId id, Holding holding, SpreadSource source) {
    Series single = portfolio.euroDuration();
    return single != null && source.series().equals(Codes.EURO)
        ? figures.input(
            id.part(VaIds.DURATION),
            single.at(1),
            "the one duration of all euro-area issuers",
            single.citation())
        : figures.input(
            id.part(VaIds.DURATION),
            holding.duration(),
            "its duration",
            holding.durationCitation());
  }

  /**
   * A model bond's spread. It is derived from the euro's only if the class has no quotes in its own
   * currency.
   */
  private Derivation spread(
      FigureId id,
      Holding holding,
      Decided<SpreadSource> source,
      Figure duration,
      Figure basicRate) {
    String own = currency + "_" + holding.bond();
    double gapShare = source.fact().rateGapShare();
    if (gapShare == 0 || market.isQuoted(own)) {
      return market
          .spread(id, gapShare == 0 ? source.fact().series() : own, duration, basicRate)
          .on(source.grounds());
    }
    Figure euroRate =
        market.read(
            id.part(VaIds.EURO_RATE),
            "the euro's published basic rate",
            market.basicRates(Codes.EURO),
            duration);
    Derivation euro = market.spread(id, source.fact().series(), duration, euroRate);
    return Derivation.of(
            euro.value() + gapShare * (basicRate.value() - euroRate.value()),
            Unit.SPREAD,
            euro.formula() + ", + " + Numbers.percent(gapShare) + " x (basic rate - the euro's)")
        .on(euro.grounds())
        .from(basicRate, euroRate)
        .on(source.grounds());
  }

  private Derivation longTermSpread(Decided<SpreadSource> source, Figure duration) {
    Map<String, Series> averages = context.market().longTermSpreads();
    Series series =
        MarketSeries.published(averages, source.fact().series(), "long-term average spread");
    double value = series.at(duration.value());
    String formula =
        "the long-term average spread of " + source.fact().series() + " at the duration";
    Grounds grounds = Grounds.of(duration).and(Grounds.citing(series.citation()));
    double gapShare = source.fact().rateGapShare();
    if (gapShare != 0) {
      Series gap =
          MarketSeries.published(
              averages, Publication.BASIC_GAP + Codes.area(currency), "long-term average");
      value += gapShare * gap.at(duration.value());
      formula +=
          ", + " + Numbers.percent(gapShare) + " x the long-term gap to the euro's basic rate";
      grounds = grounds.and(Grounds.citing(gap.citation()));
    }
    return new Derivation(value, Unit.SPREAD, formula, grounds);
  }

  private Figure fundamentalSpread(FigureId id, Holding holding, Figure duration) {
    Series series =
        MarketSeries.published(
            context.market().fundamentalSpreads(),
            currency + "_" + holding.bond(),
            "fundamental spread");
    return market.read(
        Quantity.FUNDAMENTAL_SPREAD.stepOf(id),
        "the published fundamental spread",
        series,
        duration);
  }
}
