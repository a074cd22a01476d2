package dev.ballast.valuation;

import dev.ballast.curve.Exponentials;

/**
 * Finds the spread, yield and duration that explain the price of some payments. Each is NaN if
 * there is none.
 */
final class Yields {
  private static final int MOST_ITERATIONS = 200;

  private Yields() {}

  /** The annually compounded yield. */
  static double annual(double[] times, double[] due, double price) {
    return spread(times, due, new double[times.length], price);
  }

  static double modifiedDuration(double[] times, double[] due, double price) {
    double yield = annual(times, due, price);
    double intensity = Exponentials.log1p(yield);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += times[i] * due[i] * Exponentials.exp(-times[i] * intensity);
    }
    return sum / (1 + yield) / price;
  }

  /**
   * Solves for the spread by Halley's method on the logarithm of the value, which is convex and
   * nearly linear.
   */
  static double spread(double[] times, double[] due, double[] rates, double price) {
    double least = Double.NEGATIVE_INFINITY;
    for (double rate : rates) {
      least = -1 - rate > least ? -1 - rate : least;
    }
    double spread = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double value = 0;
      double slope = 0;
      double convexity = 0;
      double intensity = 0;
      double shrink = 0;
      for (int i = 0; i < times.length; i++) {
        if (i == 0 || rates[i] != rates[i - 1]) {
          intensity = Exponentials.log1p(rates[i] + spread);
          shrink = 1 / (1 + rates[i] + spread);
        }
        double present = due[i] * Exponentials.exp(-times[i] * intensity);
        double fall = times[i] * present * shrink;
        value += present;
        slope += fall;
        convexity += (times[i] + 1) * fall * shrink;
      }
      double error =
          value < price / 2 ? StrictMath.log(value / price) : Exponentials.log1p(value / price - 1);
      double bend = error * (convexity * value / (slope * slope) - 1) / 2;
      // Far from the solution Halley's correction can mislead, so take a plain Newton step there.
      double step = error * value / slope / (Math.abs(2 * bend) < 1 ? 1 - bend : 1);
      spread = spread + step > least ? spread + step : (spread + least) / 2;
      // Convergence is cubic, so after a step this small the remaining error is negligible.
      if (Math.abs(error) < 1e-10 || (Math.abs(error) < 1e-5 && Math.abs(step) < 1e-6)) {
        return spread;
      }
    }
    return Double.NaN;
  }
}
