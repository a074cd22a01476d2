package dev.ballast.curve;

import java.util.stream.IntStream;

/**
 * The exponential and the logarithm over the range that discounting needs, to about the last bit.
 * {@link Math}'s can differ between machines, and {@link StrictMath}'s are too slow for millions of
 * payments. These take a table's nearest entry and a short series for the rest.
 */
public final class Exponentials {
  private static final double HALF = 1.0 / 2;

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

  private Exponentials() {}

  public static double exp(double x) {
    double place = x * EXP_STEPS + (EXP_REACH + HALF);
    if (!(place >= 0 && place < EXP.length)) {
      return StrictMath.exp(x);
    }
    int entry = (int) place;
    double rest = x - (entry - EXP_REACH) * (1 / EXP_STEPS);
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
    double place = x * LOG_STEPS + (LOG_REACH + HALF);
    if (!(place >= 0 && place < LOG.length)) {
      return StrictMath.log1p(x);
    }
    int entry = (int) place;
    double nearest = (entry - LOG_REACH) * (1 / LOG_STEPS);
    double rest = (x - nearest) / (1 + nearest);
    double square = rest * rest;
    return LOG[entry]
        + (rest + square * (rest * (1.0 / 3) - 1.0 / 2 + square * (rest * (1.0 / 5) - 1.0 / 4)));
  }

  /** The value of 1 due at a time, at an annually compounded rate, which time 0 need not have. */
  public static double discount(double rate, double time) {
    return time == 0 ? 1 : exp(-time * log1p(rate));
  }
}
