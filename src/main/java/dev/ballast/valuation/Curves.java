package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.curve.SmithWilsonStructure;
import dev.ballast.curve.SmoothedStructure;
import dev.ballast.curve.TermStructure;
import dev.ballast.facts.CurveCurrency;
import dev.ballast.facts.Extrapolation;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Scope;
import dev.ballast.ids.CurveIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Numbers;
import dev.ballast.model.Permission;
import dev.ballast.model.Refusal;
import dev.ballast.model.Series;
import dev.ballast.model.SmoothedMarket;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import java.util.List;
import java.util.function.Supplier;

/** The basic risk-free curves under a regime's extrapolation, and the curves with a VA added. */
public final class Curves {
  private final CloseContext context;
  private final Scope scope;
  private final boolean phaseIn;
  private final Memo<String, Built> built = new Memo<>();
  private final Memo<FigureId, CurveFigure> curves = new Memo<>();

  /** A currency's term structure, with its description and the inputs and rules it came from. */
  record Built(
      TermStructure structure, Extrapolation.Method method, String description, Grounds grounds) {}

  /**
   * The scope sets these curves' ids apart from those of another extrapolation in the same close.
   */
  public Curves(CloseContext context, Scope scope, boolean phaseIn) {
    this.context = context;
    this.scope = scope;
    this.phaseIn = phaseIn;
  }

  /** The basic curve of a currency, or of the one that stands in for it. */
  public CurveFigure basic(String currency) {
    Built basis = built(currency);
    return curve(
        id(CurveIds.BASIC, published(currency)),
        () -> basis.structure().basic(),
        basis.description(),
        basis.grounds());
  }

  /**
   * The curve with VA for business sold in a country. EIOPA's published curve is used if the
   * extrapolation and the VA are both as published; otherwise the curve is rebuilt.
   */
  public CurveFigure withVa(String currency, String country, Figure va) {
    FigureId id = id(CurveIds.WITH_VA, currency, country);
    if (built(currency).method() == Extrapolation.Method.PUBLISHED) {
      AreaCurves area = context.areaOfSale(currency, country);
      if (area.va() != null && area.va() == va.value()) {
        return curve(
            id,
            () -> Curve.of(area.withVa().values()),
            "EIOPA's published curve with this VA",
            Grounds.of(va).and(Grounds.citing(area.withVa().citation())));
      }
    }
    return rebuilt(id, currency, va);
  }

  /** The basic curve with the given VA added, extrapolated again. */
  public CurveFigure rebuilt(FigureId id, String currency, Figure va) {
    return curve(
        id,
        () -> built(currency).structure().withVa(va.value()),
        "the basic curve with the VA on its liquid part, extrapolated again",
        Grounds.of(basic(currency).figure(), va));
  }

  /** The term structure behind {@link #basic}. */
  public TermStructure structure(String currency) {
    return built(currency).structure();
  }

  FigureId id(FigureKind kind, String... keys) {
    return kind.of(scope, keys);
  }

  CurveFigure curve(FigureId id, Supplier<Curve> work, String formula, Grounds grounds) {
    return curves.get(
        id,
        () -> {
          Curve curve = work.get();
          return new CurveFigure(
              curve, context.figures().curve(id, curve.rates(), formula, grounds));
        });
  }

  /** The currency itself, or else the one whose curve the case names to stand in for it. */
  private String published(String currency) {
    String standIn = context.subject().standInCurves().get(currency);
    if (standIn == null || context.market().findArea(currency).isPresent()) {
      return currency;
    }
    context
        .figures()
        .report(
            Finding.warning(
                "stand-in-curve",
                "EIOPA publishes no curve for %1$s, so that of %2$s stands in for it, with its shocks. If rates are higher in %1$s, interest rate risk is understated."
                    .formatted(currency, standIn)));
    return standIn;
  }

  private Built built(String wanted) {
    String currency = published(wanted);
    return built.get(
        currency,
        () -> {
          AreaCurves area = context.market().area(currency);
          Answer answer =
              context
                  .rules()
                  .ask(
                      Topic.EXTRAPOLATION,
                      id(CurveIds.EXTRAPOLATION, currency),
                      question -> context.withChangedTopics(about(currency, question)));
          Decided<Extrapolation> method = answer.one(Extrapolation.class);
          return method.fact().method() == Extrapolation.Method.SMOOTHING_POINT
              ? smoothed(currency, area, answer, method)
              : smithWilson(currency, area, answer, method);
        });
  }

  private Built smithWilson(
      String currency, AreaCurves area, Answer answer, Decided<Extrapolation> decided) {
    Figure lowestAlpha = answer.step(Quantity.LOWEST_ALPHA);
    Figure tolerance = answer.step(Quantity.CONVERGENCE_TOLERANCE);
    Extrapolation.Method method = decided.fact().method();
    boolean refit = method == Extrapolation.Method.SMITH_WILSON;
    Grounds market =
        refit
            ? Grounds.of(liquidRates(currency, area, area.lastLiquidPoint()))
            : Grounds.citing(area.basic().citation());
    return new Built(
        new SmithWilsonStructure(area, lowestAlpha.value(), tolerance.value(), refit),
        method,
        refit
            ? "the liquid rates, extrapolated by Smith-Wilson"
            : "EIOPA's published basic curve, extrapolated by Smith-Wilson",
        Grounds.all(
            List.of(
                decided.grounds(),
                market,
                Grounds.of(ufr(currency, area), lowestAlpha, tolerance))));
  }

  private Built smoothed(
      String currency, AreaCurves area, Answer answer, Decided<Extrapolation> decided) {
    SmoothedMarket published = area.smoothed();
    if (published != null) {
      return published(currency, area, published, decided);
    }
    Figure point = answer.step(Quantity.SMOOTHING_POINT);
    Figure previous = answer.step(Quantity.PREVIOUS_TENOR);
    int last = (int) point.value();
    int before = (int) previous.value();
    if (last != point.value()
        || before != previous.value()
        || before < 1
        || before >= last
        || last > Curve.YEARS) {
      throw new Refusal(
          "The first smoothing point of %s and the tenor before it must be whole years from 1 to %s, in that order, not %s and %s."
              .formatted(
                  currency,
                  Curve.YEARS,
                  Numbers.plain(point.value()),
                  Numbers.plain(previous.value())));
    }
    Figure rate = liquidRates(currency, area, last);
    Figure alpha = alpha(currency, rate);
    return new Built(
        new SmoothedStructure(
            SmithWilsonStructure.unroundedRates(area, last),
            SmoothedStructure.Tenors.endingAt(before, last),
            area.ufr(),
            alpha.value()),
        decided.fact().method(),
        "market rates to the first smoothing point, then forward rates from the last liquid one"
            + " towards the UFR",
        decided.grounds().and(Grounds.of(rate, point, previous, alpha, ufr(currency, area))));
  }

  private Built published(
      String currency, AreaCurves area, SmoothedMarket market, Decided<Extrapolation> decided) {
    Figure rate =
        context
            .figures()
            .input(
                CurveIds.LAST_LIQUID_RATE.of(currency),
                market.liquid().at(market.smoothingPoint()),
                "the market rate at the first smoothing point of "
                    + market.smoothingPoint()
                    + " years, "
                    + (market.rounded() ? "as published" : "bootstrapped from the swap quotes"),
                market.liquid().citation());
    Figure alpha = alpha(currency, rate);
    boolean official = !phaseIn && !context.isChanged(Topic.EXTRAPOLATION);
    return new Built(
        SmoothedCurves.of(area, market, alpha.value(), official),
        decided.fact().method(),
        "the market tables' rates to the first smoothing point, then forward rates from the last"
            + " liquid one towards the UFR",
        decided
            .grounds()
            .and(Grounds.of(rate, alpha, ufr(currency, area)))
            .and(Grounds.citing(area.citation())));
  }

  private Figure alpha(String currency, Figure rate) {
    return context
        .rules()
        .figure(
            Topic.EXTRAPOLATION,
            id(CurveIds.ALPHA, currency),
            Quantity.ALPHA,
            question ->
                context
                    .withChangedTopics(about(currency, question))
                    .value(Quantity.RATE_AT_SMOOTHING_POINT, rate));
  }

  private Question about(String currency, Question question) {
    String key = Permission.PHASE_IN_APPROVED.key();
    return question.fact(
        new CurveCurrency(
            currency, context.subject().date().getYear(), phaseIn, context.market().isSmoothed()),
        phaseIn ? Grounds.citing(context.subject().settings().cite(key)) : Grounds.NONE);
  }

  private Figure liquidRates(String currency, AreaCurves area, int last) {
    Series vector = area.calibration();
    return context
        .figures()
        .input(
            CurveIds.LAST_LIQUID_RATE.of(currency),
            SmithWilsonStructure.unroundedRates(area, last)[last - 1],
            "the last of the market rates for 1 to "
                + last
                + " years, "
                + (vector == null ? "as published" : "unrounded, from EIOPA's calibration vector"),
            (vector == null ? area.basic() : vector).citation());
  }

  private Figure ufr(String currency, AreaCurves area) {
    return context
        .figures()
        .input(
            CurveIds.UFR.of(currency),
            area.ufr(),
            "the published ultimate forward rate",
            area.citation());
  }
}
