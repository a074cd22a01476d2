package dev.ballast.curve;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Series;
import java.util.Arrays;

/** A published Smith-Wilson curve, refitted for any other VA as EIOPA refits it. */
public final class SmithWilsonStructure implements TermStructure {
  private final AreaCurves published;
  private final SmithWilson.Convergence convergence;
  private final double[] liquid;
  private final boolean refitBasic;

  public SmithWilsonStructure(
      AreaCurves published, double lowestAlpha, double tolerance, boolean refitBasic) {
    this.refitBasic = refitBasic;
    this.published = published;
    int point = published.lastLiquidPoint() + published.convergence();
    this.convergence = new SmithWilson.Convergence(point, lowestAlpha, tolerance);
    this.liquid = unroundedRates(published, published.lastLiquidPoint());
  }

  /** The basic rates up to a year: from the calibration vector, or else as published. */
  public static double[] unroundedRates(AreaCurves published, int last) {
    Series vector = published.calibration();
    return vector == null
        ? Arrays.copyOf(published.basic().values(), last)
        : new SmithWilson(published.ufr(), published.alpha(), vector.points(), vector.values())
            .spots(last);
  }

  @Override
  public Curve basic() {
    return refitBasic ? extrapolate(liquid, 0, 0) : Curve.of(published.basic().values());
  }

  @Override
  public Curve withVa(double va) {
    return va == 0 ? basic() : extrapolate(liquid, 0, va);
  }

  /** The fit behind {@link #withVa}, unrounded. */
  public SmithWilson refit(double va) {
    return refit(liquid, 0, va);
  }

  private SmithWilson refit(double[] rates, double ufrShift, double va) {
    double[] adjusted = Arrays.stream(rates).map(rate -> rate + va).toArray();
    return SmithWilson.fit(adjusted, published.ufr() + ufrShift, convergence);
  }

  @Override
  public double[] liquidRates() {
    return liquid.clone();
  }

  @Override
  public Curve extrapolate(double[] liquidRates, double ufrShift, double va) {
    return Curve.of(refit(liquidRates, ufrShift, va).spots(Curve.YEARS));
  }
}
