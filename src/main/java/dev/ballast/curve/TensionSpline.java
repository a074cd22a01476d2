package dev.ballast.curve;

/**
 * Solves Smith-Wilson's equations for the years 1 to n in n steps, where a matrix takes n cubed.
 *
 * <p>The sum f(t) of H(t, u) x Qb(u) is a spline under tension alpha: between two years it is a
 * line plus two exponentials. Its slope has no jump, which ties the bend f'' / alpha^2 of each year
 * to its neighbours' alone. At 0 both f and the bend are 0. After year n the line is flat.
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

  /** Qb. Less its bend, f is the sum of alpha x min(t, u) x Qb(u), whose kinks give it away. */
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
