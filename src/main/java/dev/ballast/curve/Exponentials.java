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
    return expNear(
        EXP[(int) Double.doubleToRawLongBits(rounded) + EXP_REACH],
        x - (rounded - ROUNDER) * (1 / EXP_STEPS));
  }

  /** The logarithm of 1 + x. */
  public static double log1p(double x) {
    if (!(Math.abs(x) <= LOG_REACH / LOG_STEPS)) {
      return StrictMath.log1p(x);
    }
    double rounded = x * LOG_STEPS + ROUNDER;
    int entry = (int) Double.doubleToRawLongBits(rounded) + LOG_REACH;
    return logNear(LOG[entry], (x - (rounded - ROUNDER) * (1 / LOG_STEPS)) * INVERSE[entry]);
  }

  /**
   * The discount factor at an annually compounded rate. At time 0 it is 1, even if the rate is
   * undefined.
   */
  public static double discount(double rate, double time) {
    return time == 0 ? 1 : exp(-time * log1p(rate));
  }

  /**
   * Replaces each of the first rates by its {@link #discount discount factor}, to the same last
   * bit. The lookups and the series have loops of their own, so that Java can run the series on
   * several numbers at once.
   *
   * @param times each above 0
   * @param entries room to work in
   */
  public static void discountAll(double[] rates, double[] times, double[] entries, int count) {
    lookUpLogs(rates, entries, count);
    for (int i = 0; i < count; i++) {
      rates[i] = -times[i] * logNear(entries[i], rates[i]);
    }
    lookUpExps(rates, entries, count);
    for (int i = 0; i < count; i++) {
      rates[i] = expNear(entries[i], rates[i]);
    }
  }

  /** Splits each number into a table entry and the rest, which takes its place. */
  private static void lookUpLogs(double[] numbers, double[] entries, int count) {
    for (int i = 0; i < count; i++) {
      double x = numbers[i];
      if (Math.abs(x) <= LOG_REACH / LOG_STEPS) {
        double rounded = x * LOG_STEPS + ROUNDER;
        int entry = (int) Double.doubleToRawLongBits(rounded) + LOG_REACH;
        entries[i] = LOG[entry];
        numbers[i] = (x - (rounded - ROUNDER) * (1 / LOG_STEPS)) * INVERSE[entry];
      } else {
        entries[i] = StrictMath.log1p(x);
        numbers[i] = 0;
      }
    }
  }

  private static void lookUpExps(double[] numbers, double[] entries, int count) {
    for (int i = 0; i < count; i++) {
      double x = numbers[i];
      if (Math.abs(x) <= EXP_REACH / EXP_STEPS) {
        double rounded = x * EXP_STEPS + ROUNDER;
        entries[i] = EXP[(int) Double.doubleToRawLongBits(rounded) + EXP_REACH];
        numbers[i] = x - (rounded - ROUNDER) * (1 / EXP_STEPS);
      } else {
        entries[i] = StrictMath.exp(x);
        numbers[i] = 0;
      }
    }
  }

  private static double expNear(double entry, double rest) {
    double square = rest * rest;
    double series =
        rest
            + square
                * (1.0 / 2
                    + rest * (1.0 / 6)
                    + square * (1.0 / 24 + rest * (1.0 / 120) + square * (1.0 / 720)));
    return entry + entry * series;
  }

  private static double logNear(double entry, double rest) {
    double square = rest * rest;
    return entry
        + (rest + square * (rest * (1.0 / 3) - 1.0 / 2 + square * (rest * (1.0 / 5) - 1.0 / 4)));
  }
}
