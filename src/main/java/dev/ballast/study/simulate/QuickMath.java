package dev.ballast.study.simulate;

import java.util.stream.IntStream;

/**
 * The two functions that every path needs, for the small arguments that it has. They are good to a
 * few units in the last place and, unlike {@code Math}'s, the same on every processor.
 */
final class QuickMath {
  private static final int STEPS = 64;
  private static final int REACH = 8;
  private static final double[] POWERS =
      IntStream.rangeClosed(-REACH * STEPS, REACH * STEPS)
          .mapToDouble(step -> StrictMath.exp((double) step / STEPS))
          .toArray();

  private QuickMath() {}

  static double exp(double x) {
    if (!(Math.abs(x) < REACH)) {
      return StrictMath.exp(x);
    }
    int step = (int) (x * STEPS);
    double r = x - step * (1.0 / STEPS);
    double rr = r * r;
    return POWERS[step + REACH * STEPS]
        * (1
            + r
            + rr
                * (1.0 / 2 + r * (1.0 / 6) + rr * (1.0 / 24 + r * (1.0 / 120) + rr * (1.0 / 720))));
  }

  /** By the series of twice the inverse hyperbolic tangent. */
  static double log1p(double x) {
    if (!(Math.abs(x) < 0.125)) {
      return StrictMath.log1p(x);
    }
    double s = x / (2 + x);
    double ss = s * s;
    return 2
        * s
        * (1
            + ss
                * (1.0 / 3
                    + ss
                        * (1.0 / 5
                            + ss
                                * (1.0 / 7 + ss * (1.0 / 9 + ss * (1.0 / 11 + ss * (1.0 / 13)))))));
  }
}
