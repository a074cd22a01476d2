package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.curve.SmithWilson;
import dev.ballast.curve.SmithWilsonStructure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.CurveIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Series;
import dev.ballast.model.SmoothedMarket;
import dev.ballast.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The market data under a stress of rates or extrapolation, and the figures that the stressed close
 * must override.
 */
final class StressedCurves {
  private final Result base;
  private final Regime regime;
  private final Stress stress;
  private final Map<String, Double> held = new TreeMap<>();
  private final Publication market;
  private final boolean yearOn;

  StressedCurves(Case subject, Regime regime, Result base, Stress stress) {
    this(subject, regime, base, stress, false);
  }

  /** The market a year later, if the forward rates of the liquid part come true. */
  static Publication yearOn(Case subject, Regime regime, Result close) {
    return new StressedCurves(subject, regime, close, Stress.NONE, true)
        .market()
        .dated(subject.date().plusYears(1));
  }

  private StressedCurves(Case subject, Regime regime, Result base, Stress stress, boolean yearOn) {
    this.yearOn = yearOn;
    this.base = base;
    this.regime = regime;
    this.stress = stress;
    Publication published = subject.market();
    Map<String, AreaCurves> areas = new TreeMap<>(published.areas());
    for (String id : base.curves().keySet()) {
      Optional<FigureId> curve =
          Catalogue.read(CurveIds.BASIC, id).or(() -> Catalogue.read(CurveIds.WITH_VA, id));
      if (curve.isEmpty()) {
        continue;
      }
      String currency = curve.get().key("currency");
      boolean smoothing = base.figures().containsKey("curve." + currency + ".alpha");
      AreaCurves own = published.area(currency);
      AreaCurves area = curve.get().findKey("country").flatMap(published::findArea).orElse(own);
      // A country of sale may have another currency, whose curve is then not this one.
      if (Arrays.equals(area.basic().values(), own.basic().values())) {
        areas.put(
            area.area(),
            area.smoothed() == null
                ? refitted(area, currency, smoothing)
                : shifted(area, currency, area.smoothed()));
      }
      if (smoothing) {
        holdSmoothing(currency);
      }
    }
    this.market = published.withAreas(areas);
  }

  Publication market() {
    return market;
  }

  Map<String, Double> held() {
    return held;
  }

  private void holdSmoothing(String currency) {
    String id = "curve." + currency;
    if (stress.of(Lever.ALPHA) != 0) {
      double alpha = base.value(id + ".alpha") + stress.of(Lever.ALPHA);
      if (alpha <= 0) {
        throw new Refusal("It would leave " + currency + " no positive alpha.");
      }
      held.put(id + ".alpha", alpha);
    }
    if (stress.of(Lever.SMOOTHING_POINT_YEARS) != 0
        && base.figures().containsKey(id + ".smoothing-point")) {
      held.put(id + ".smoothing-point", (double) earlier(base.value(id + ".smoothing-point"), 2));
      held.put(id + ".previous-tenor", (double) earlier(base.value(id + ".previous-tenor"), 1));
    }
  }

  private int earlier(double years, int least) {
    return (int) Math.max(years + stress.of(Lever.SMOOTHING_POINT_YEARS), least);
  }

  /**
   * Refits a Smith-Wilson curve. If the regime uses a first smoothing point, this fit only supplies
   * its market rates and UFR.
   */
  private AreaCurves refitted(AreaCurves area, String currency, boolean smoothing) {
    int last = smoothing ? area.lastLiquidPoint() : earlier(area.lastLiquidPoint(), 1);
    int point =
        area.lastLiquidPoint()
            + area.convergence()
            + (smoothing ? 0 : (int) stress.of(Lever.CONVERGENCE_YEARS));
    if (point <= last) {
      throw new Refusal(
          "The curve of " + area.area() + " would converge before its last liquid point.");
    }
    double ufr = area.ufr() + stress.of(Lever.UFR);
    if (!yearOn
        && last == area.lastLiquidPoint()
        && point == last + area.convergence()
        && !stress.movesAny(List.of(Lever.RATES, Lever.UFR))) {
      return area;
    }
    double[] liquid = liquid(SmithWilsonStructure.unroundedRates(area, last), currency);
    DoubleFunction<SmithWilson> fit =
        va ->
            smoothing
                ? SmithWilson.fit(moved(liquid, va), ufr, area.alpha())
                : SmithWilson.fit(
                    moved(liquid, va),
                    ufr,
                    new SmithWilson.Convergence(
                        point,
                        parameter("extrapolation.lowest-alpha"),
                        parameter("extrapolation.convergence-tolerance")));
    SmithWilson basic = fit.apply(0);
    String citation = "stressed from " + area.citation();
    return new AreaCurves(
        area.area(),
        area.name(),
        last,
        point - last,
        ufr,
        basic.alpha(),
        area.va(),
        Series.yearly(Curve.of(basic.spots(Curve.YEARS)).rates(), citation),
        Series.yearly(
            Curve.of(fit.apply(Objects.requireNonNullElse(area.va(), 0.0)).spots(Curve.YEARS))
                .rates(),
            citation),
        Series.yearly(basic.vector(), citation),
        citation);
  }

  private AreaCurves shifted(AreaCurves area, String currency, SmoothedMarket smoothed) {
    String citation = "stressed from " + area.citation();
    Series liquid = Series.yearly(moved(liquid(smoothed.liquid().values(), currency), 0), citation);
    int point = earlier(smoothed.smoothingPoint(), 2);
    boolean samePoint = point == smoothed.smoothingPoint();
    return new AreaCurves(
        area.area(),
        area.name(),
        area.lastLiquidPoint(),
        area.convergence(),
        area.ufr() + stress.of(Lever.UFR),
        area.alpha(),
        area.va(),
        liquid,
        liquid,
        null,
        citation,
        new SmoothedMarket(
            earlier(smoothed.previous(), 1),
            point,
            samePoint ? smoothed.weights() : Map.of(point, 1.0),
            liquid,
            samePoint && !yearOn && stress.of(Lever.RATES) == 0 ? smoothed.llfr() : null,
            smoothed.rounded()));
  }

  /** Today's liquid rates, or the basic curve's forward rates for the same terms a year on. */
  private double[] liquid(double[] today, String currency) {
    if (!yearOn) {
      return today;
    }
    List<Double> rates = requireNonNull(base.curves().get("curve." + currency + ".basic"));
    Curve curve = Curve.of(year -> rates.get(year - 1));
    return IntStream.rangeClosed(1, today.length)
        .mapToDouble(
            term -> StrictMath.pow(curve.discount(1) / curve.discount(term + 1), 1.0 / term) - 1)
        .toArray();
  }

  private double[] moved(double[] rates, double va) {
    return Arrays.stream(rates).map(rate -> rate + stress.of(Lever.RATES) + va).toArray();
  }

  private double parameter(String name) {
    return (Double) regime.parameter(name).at(base.date()).value();
  }
}
