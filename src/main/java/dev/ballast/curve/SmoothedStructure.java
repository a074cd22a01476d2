package dev.ballast.curve;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Market rates up to a first smoothing point, and beyond it forward rates that move from the last
 * liquid forward rate (LLFR) towards the UFR at the speed alpha.
 */
public final class SmoothedStructure implements TermStructure {
  private final double[] liquid;
  private final Tenors tenors;
  private final double ufr;
  private final double alpha;
  private final double llfrOffset;
  private final @Nullable Curve published;

  /**
   * The tenors that the LLFR is taken from.
   *
   * @param previous the last liquid tenor before the first smoothing point
   * @param weights by tenor, from the first smoothing point on
   */
  public record Tenors(int previous, int smoothingPoint, Map<Integer, Double> weights) {
    public Tenors {
      weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    }

    /** For a market with no liquid tenor beyond the first smoothing point. */
    public static Tenors endingAt(int previous, int smoothingPoint) {
      return new Tenors(previous, smoothingPoint, Map.of(smoothingPoint, 1.0));
    }
  }

  /** The liquid rates are annually compounded, one a year up to the longest weighted tenor. */
  public SmoothedStructure(double[] liquid, Tenors tenors, double ufr, double alpha) {
    this(liquid, tenors, ufr, alpha, 0, null);
  }

  private SmoothedStructure(
      double[] liquid,
      Tenors tenors,
      double ufr,
      double alpha,
      double llfrOffset,
      @Nullable Curve published) {
    this.llfrOffset = llfrOffset;
    this.published = published;
    this.liquid = liquid.clone();
    this.tenors = tenors;
    this.ufr = ufr;
    this.alpha = alpha;
  }

  /** A copy that uses the published LLFR, which the rounded liquid rates only approximate. */
  public SmoothedStructure withLlfr(double llfr) {
    return new SmoothedStructure(
        liquid, tenors, ufr, alpha, llfrOffset + llfr - lastLiquidForward(liquid, 0), published);
  }

  /** A copy that uses the published basic curve instead of rebuilding it. */
  public SmoothedStructure withBasic(Curve curve) {
    return new SmoothedStructure(liquid, tenors, ufr, alpha, llfrOffset, curve);
  }

  @Override
  public Curve basic() {
    return published != null ? published : extrapolate(liquid, 0, 0);
  }

  /** EIOPA adds the VA to the rounded basic rates, but takes the LLFR from the unrounded ones. */
  @Override
  public Curve withVa(double va) {
    Curve basic = basic();
    return va == 0 ? basic : extend(basic.rates(), lastLiquidForward(liquid, va), 0, va);
  }

  @Override
  public double[] liquidRates() {
    return liquid.clone();
  }

  @Override
  public Curve extrapolate(double[] liquidRates, double ufrShift, double va) {
    return extend(liquidRates, lastLiquidForward(liquidRates, va), ufrShift, va);
  }

  /** The continuously compounded LLFR. Only its first term takes the VA. */
  public double lastLiquidForward(double[] rates, double va) {
    int point = tenors.smoothingPoint();
    double sum = llfrOffset;
    for (Map.Entry<Integer, Double> weight : tenors.weights().entrySet()) {
      int tenor = weight.getKey();
      sum +=
          weight.getValue()
              * (tenor == point
                  ? forward(rates, tenors.previous(), point) + StrictMath.log1p(va)
                  : forward(rates, point, tenor));
    }
    return sum;
  }

  private Curve extend(double[] rates, double llfr, double ufrShift, double va) {
    int point = tenors.smoothingPoint();
    double lift = StrictMath.log1p(va);
    double ultimate = StrictMath.log1p(ufr + ufrShift);
    return Curve.of(
        year -> {
          if (year <= point) {
            return StrictMath.expm1(zero(rates, year) + lift);
          }
          int beyond = year - point;
          double fading = -StrictMath.expm1(-alpha * beyond) / (alpha * beyond);
          double forward = ultimate + (llfr - ultimate) * fading;
          return StrictMath.expm1((point * (zero(rates, point) + lift) + beyond * forward) / year);
        });
  }

  private static double forward(double[] rates, int from, int to) {
    return (to * zero(rates, to) - from * zero(rates, from)) / (to - from);
  }

  private static double zero(double[] rates, int year) {
    return StrictMath.log1p(rates[year - 1]);
  }
}
