package dev.ballast.curve;

/**
 * Solves the Smith-Wilson equations for the years 1 to n in O(n) steps, where a full matrix takes
 * O(n^3).
 *
 * <p>The sum f(t) of H(t, u) x Qb(u) is a spline under tension alpha: between two years it is a
 * line plus two exponentials. Its slope is continuous, which gives a tridiagonal system for each
 * year's "bend", f'' / alpha^2. At 0 both f and the bend are 0. After year n the line is flat.
 */
final class TensionSpline {
  private final double[] values;
  private final double alpha;
  private final double neighbour;

  /** After elimination: pivot(i) x bend(i) + neighbour x bend(i + 1) = side(i). */
  private final double[] pivots;

  private final double[] sides;

  /** The values are those of f at the years 1 to n. */
  TensionSpline(double[] values, double alpha) {
    int count = values.length;
    double growth = StrictMath.expm1(alpha);
    double sinh = (growth + growth / (growth + 1)) / 2;
    double own = alpha * (growth + 1 - sinh) / sinh - 1;
    this.values = values;
    this.alpha = alpha;
    this.neighbour = 1 - alpha / sinh;
    this.pivots = new double[count];
    this.sides = new double[count];
    for (int i = 0; i < count; i++) {
      boolean last = i == count - 1;
      double factor = i == 0 ? 0 : neighbour / pivots[i - 1];
      pivots[i] = own + (last ? alpha : own) - factor * neighbour;
      sides[i] = kink(values, i) - (i == 0 ? 0 : factor * sides[i - 1]);
    }
  }

  /** How far the forward intensity lies from its limit, at a time after the last year. */
  double gap(double time) {
    int last = values.length - 1;
    double bend = sides[last] / pivots[last];
    double left = bend * Exponentials.exp(-alpha * (time - values.length));
    return Math.abs(alpha * left / (1 + values[last] - bend + left));
  }

  /**
   * The calibration vector Qb. The value f minus its bend is the sum of alpha x min(t, u) x Qb(u),
   * so Qb follows from that function's changes of slope.
   */
  double[] vector() {
    double[] line = new double[values.length];
    double bend = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      bend = (sides[i] - neighbour * bend) / pivots[i];
      line[i] = values[i] - bend;
    }
    double[] vector = new double[values.length];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = -kink(line, i) / alpha;
    }
    return vector;
  }

  /** The change of slope in a line through the points that starts at 0 and ends flat. */
  private static double kink(double[] points, int i) {
    double after = i == points.length - 1 ? 0 : points[i + 1] - points[i];
    return after - (points[i] - (i == 0 ? 0 : points[i - 1]));
  }
}
