package dev.ballast.curve;

import java.util.stream.IntStream;

/**
 * Fast exponential and logarithm over the range that discounting needs, accurate to about the last
 * bit. Those of {@link Math} can differ between machines, and those of {@link StrictMath} are too
 * slow for millions of payments. These look up the nearest table entry and correct it with a short
 * series.
 */
public final class Exponentials {
  /**
   * Adding this rounds a number to an integer, which can then be read from the sum's lowest bits.
   */
  private static final double ROUNDER = 3L << 51;

  private static final double EXP_STEPS = 64;
  private static final int EXP_REACH = 1024;
  private static final double[] EXP =
      IntStream.rangeClosed(-EXP_REACH, EXP_REACH)
          .mapToDouble(step -> StrictMath.exp(step / EXP_STEPS))
          .toArray();

  private static final double LOG_STEPS = 512;
  private static final int LOG_REACH = 256;
  private static final double[] LOG =
      IntStream.rangeClosed(-LOG_REACH, LOG_REACH)
          .mapToDouble(step -> StrictMath.log1p(step / LOG_STEPS))
          .toArray();

  private static final double[] INVERSE =
      IntStream.rangeClosed(-LOG_REACH, LOG_REACH)
          .mapToDouble(step -> 1 / (1 + step / LOG_STEPS))
          .toArray();

  private Exponentials() {}

  public static double exp(double x) {
    if (!(Math.abs(x) <= EXP_REACH / EXP_STEPS)) {
      return StrictMath.exp(x);
    }
    double rounded = x * EXP_STEPS + ROUNDER;
    int entry = (int) Double.doubleToRawLongBits(rounded) + EXP_REACH;
    double rest = x - (rounded - ROUNDER) * (1 / EXP_STEPS);
    double square = rest * rest;
    double series =
        rest
            + square
                * (1.0 / 2
                    + rest * (1.0 / 6)
                    + square * (1.0 / 24 + rest * (1.0 / 120) + square * (1.0 / 720)));
    return EXP[entry] + EXP[entry] * series;
  }

  /** The logarithm of 1 + x. */
  public static double log1p(double x) {
    if (!(Math.abs(x) <= LOG_REACH / LOG_STEPS)) {
      return StrictMath.log1p(x);
    }
    double rounded = x * LOG_STEPS + ROUNDER;
    int entry = (int) Double.doubleToRawLongBits(rounded) + LOG_REACH;
    double rest = (x - (rounded - ROUNDER) * (1 / LOG_STEPS)) * INVERSE[entry];
    double square = rest * rest;
    return LOG[entry]
        + (rest + square * (rest * (1.0 / 3) - 1.0 / 2 + square * (rest * (1.0 / 5) - 1.0 / 4)));
  }

  /**
   * The discount factor at an annually compounded rate. At time 0 it is 1, even if the rate is
   * undefined.
   */
  public static double discount(double rate, double time) {
    return time == 0 ? 1 : exp(-time * log1p(rate));
  }
}
