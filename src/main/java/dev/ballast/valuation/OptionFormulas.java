package dev.ballast.valuation;

import org.hipparchus.special.Erf;

/**
 * The undiscounted values of European options. The deviation is the volatility times the square
 * root of the time to expiry.
 */
final class OptionFormulas {
  private OptionFormulas() {}

  /** Black's formula. A lognormal rate cannot cross zero, so there it gives the intrinsic value. */
  static double lognormal(boolean call, double forward, double strike, double deviation) {
    int sign = call ? 1 : -1;
    if (forward <= 0 || strike <= 0) {
      return Math.max(sign * (forward - strike), 0);
    }
    double d = StrictMath.log(forward / strike) / deviation + deviation / 2;
    return sign * (forward * below(sign * d) - strike * below(sign * (d - deviation)));
  }

  /** Bachelier's formula. */
  static double normal(boolean call, double forward, double strike, double deviation) {
    double d = (call ? forward - strike : strike - forward) / deviation;
    return deviation * (d * below(d) + StrictMath.exp(-d * d / 2) / Math.sqrt(2 * Math.PI));
  }

  /** The standard normal distribution function. */
  private static double below(double x) {
    return Erf.erfc(-x / Math.sqrt(2)) / 2;
  }
}
