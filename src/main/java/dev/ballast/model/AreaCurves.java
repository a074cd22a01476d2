package dev.ballast.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What EIOPA publishes for the euro or for one country. Rates are annually compounded decimals.
 *
 * @param convergence years from the last liquid point to the convergence point
 * @param alpha the Smith-Wilson convergence parameter of the basic curve
 * @param va null where EIOPA calculates none, which is not the same as zero
 * @param calibration the Smith-Wilson vector of the basic curve, by cash-flow date, if published
 * @param citation where the scalar values above were read
 * @param smoothed present if the curve is extrapolated from a first smoothing point. The basic
 *     rates may then stop at that point, and there is no alpha, VA or curve with VA
 */
public record AreaCurves(
    String area,
    String name,
    int lastLiquidPoint,
    int convergence,
    double ufr,
    double alpha,
    @Nullable Double va,
    Series basic,
    Series withVa,
    @Nullable Series calibration,
    String citation,
    @Nullable SmoothedMarket smoothed)
    implements Serializable {
  /** The number of yearly rates in a published curve. */
  public static final int YEARS = 150;

  /** A Smith-Wilson curve. */
  public AreaCurves(
      String area,
      String name,
      int lastLiquidPoint,
      int convergence,
      double ufr,
      double alpha,
      @Nullable Double va,
      Series basic,
      Series withVa,
      @Nullable Series calibration,
      String citation) {
    this(
        area,
        name,
        lastLiquidPoint,
        convergence,
        ufr,
        alpha,
        va,
        basic,
        withVa,
        calibration,
        citation,
        null);
  }
}
