package dev.ballast.study.simulate;

import dev.ballast.curve.Exponentials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/**
 * The value of some payments as a function of two moves: that of the short rate, and that of a
 * spread factor or a VA. Each payment is worth {@code value x exp(-a x first - b x second)}. Where
 * there are many, a Chebyshev series approximates the sum within the usual range of the moves.
 */
final class PaymentValues {
  private static final int NODES = 28;

  /** Terms below this share of the payments' size are dropped. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int FEW_PAYMENTS = 4;

  private final double[] values;
  private final double[] firstLoadings;
  private final double[] secondLoadings;
  private final boolean annual;
  private final Range first;
  private final Range second;

  /**
   * The coefficients by degree in the first move, then in the second; empty if the payments are
   * summed exactly.
   */
  private final double[][] series;

  /** A value, and by how much its logarithm falls for each unit of either move. */
  record Term(double value, double first, double second) {}

  /**
   * If {@code annual} is true, the second move is an addition to annually compounded rates, as a VA
   * is.
   */
  PaymentValues(List<Term> terms, boolean annual, Range first, Range second) {
    this.values = terms.stream().mapToDouble(Term::value).toArray();
    this.firstLoadings = terms.stream().mapToDouble(Term::first).toArray();
    this.secondLoadings = terms.stream().mapToDouble(Term::second).toArray();
    this.annual = annual;
    this.first = first;
    this.second = second;
    this.series = values.length <= FEW_PAYMENTS ? new double[0][] : expand();
  }

  double at(double x, double y) {
    if (series.length > 0) {
      double u = 2 * (x - first.from()) / first.width() - 1;
      double v = 2 * (y - second.from()) / second.width() - 1;
      if (u * u <= 1 && v * v <= 1) {
        return clenshaw(u, v);
      }
    }
    return exactly(x, y);
  }

  /** Adds the value on each path, times a sign. */
  void addTo(double[] sums, int sign, double[] x, double[] y) {
    if (series.length > 0 || annual) {
      for (int path = 0; path < sums.length; path++) {
        sums[path] += sign * at(x[path], y[path]);
      }
      return;
    }
    for (int i = 0; i < values.length; i++) {
      double value = sign * values[i];
      double a = -firstLoadings[i];
      double b = -secondLoadings[i];
      for (int path = 0; path < sums.length && value != 0; path++) {
        sums[path] += value * Exponentials.exp(a * x[path] + b * y[path]);
      }
    }
  }

  double exactly(double x, double y) {
    double move = continuous(y);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * Exponentials.exp(-firstLoadings[i] * x - secondLoadings[i] * move);
    }
    return sum;
  }

  private double continuous(double y) {
    return annual ? Exponentials.log1p(y) : y;
  }

  private double clenshaw(double u, double v) {
    double next = 0;
    double after = 0;
    for (int i = series.length - 1; i >= 0; i--) {
      double[] row = series[i];
      double innerNext = 0;
      double innerAfter = 0;
      for (int j = row.length - 1; j >= 0; j--) {
        double term = row[j] - innerAfter + 2 * v * innerNext;
        innerAfter = innerNext;
        innerNext = term;
      }
      double term = innerNext - v * innerAfter - after + 2 * u * next;
      after = next;
      next = term;
    }
    return next - u * after;
  }

  private double[][] expand() {
    double[][] cosines = new double[NODES][NODES];
    for (int degree = 0; degree < NODES; degree++) {
      for (int node = 0; node < NODES; node++) {
        cosines[degree][node] = FastMath.cos(Math.PI * degree * (node + 0.5) / NODES);
      }
    }
    double[][] all = new double[NODES][NODES];
    for (int k = 0; k < values.length; k++) {
      int payment = k;
      double[] across =
          coefficients(cosines, first, x -> Exponentials.exp(-firstLoadings[payment] * x));
      double[] up =
          coefficients(
              cosines, second, y -> Exponentials.exp(-secondLoadings[payment] * continuous(y)));
      for (int i = 0; i < NODES; i++) {
        for (int j = 0; j < NODES; j++) {
          all[i][j] += values[k] * across[i] * up[j];
        }
      }
    }
    double least = NEGLIGIBLE * Arrays.stream(values).map(Math::abs).sum();
    List<double[]> rows = new ArrayList<>();
    for (double[] row : all) {
      int length = NODES;
      while (length > 0 && Math.abs(row[length - 1]) <= least) {
        length--;
      }
      rows.add(Arrays.copyOf(row, length));
    }
    while (!rows.isEmpty() && rows.get(rows.size() - 1).length == 0) {
      rows.remove(rows.size() - 1);
    }
    boolean converged =
        rows.size() < NODES - 1 && rows.stream().allMatch(row -> row.length < NODES - 1);
    return converged ? rows.toArray(double[][]::new) : new double[0][];
  }

  private static double[] coefficients(
      double[][] cosines, Range range, DoubleUnaryOperator function) {
    double[] coefficients = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double value =
          function.applyAsDouble(range.from() + range.width() * (cosines[1][node] + 1) / 2);
      for (int degree = 0; degree < NODES; degree++) {
        coefficients[degree] += (degree == 0 ? 1 : 2) * value * cosines[degree][node] / NODES;
      }
    }
    return coefficients;
  }
}
