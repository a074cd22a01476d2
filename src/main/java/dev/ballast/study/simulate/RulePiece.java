package dev.ballast.study.simulate;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quadratic in two variables for each of a rule's results, about a point. */
@SuppressWarnings("ArrayRecordComponent") // A list would cost a call on each of a million paths.
record RulePiece(RulePiece.Point centre, double[][] coefficients) {
  /** Far above rounding error, and far below any difference that matters in law. */
  private static final double TOLERANCE = 1e-11;

  /** A place in the unit square. */
  record Point(double x, double y) {
    Point towards(Point other, double share) {
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    Point plus(double dx, double dy) {
      return new Point(x + dx, y + dy);
    }
  }

  /**
   * Fits a quadratic around a point; empty if the point is too near a place where the rule's
   * formula changes.
   */
  static Optional<RulePiece> around(Point centre, Function<Point, double[]> rule) {
    double[] middle = rule.apply(centre);
    for (double h : new double[] {1.0 / 32, 1.0 / 128, 1.0 / 512}) {
      double[] east = rule.apply(centre.plus(h, 0));
      double[] west = rule.apply(centre.plus(-h, 0));
      double[] north = rule.apply(centre.plus(0, h));
      double[] south = rule.apply(centre.plus(0, -h));
      double[] corner = rule.apply(centre.plus(h, h));
      double[][] coefficients = new double[middle.length][];
      for (int k = 0; k < middle.length; k++) {
        coefficients[k] =
            new double[] {
              middle[k],
              (east[k] - west[k]) / (2 * h),
              (north[k] - south[k]) / (2 * h),
              (east[k] + west[k] - 2 * middle[k]) / (2 * h * h),
              (north[k] + south[k] - 2 * middle[k]) / (2 * h * h),
              (corner[k] - east[k] - north[k] + middle[k]) / (h * h)
            };
      }
      RulePiece piece = new RulePiece(centre, coefficients);
      if (Stream.of(
              centre.plus(-h, -h),
              centre.plus(-h, h),
              centre.plus(h, -h),
              centre.plus(h / 3, -h / 2))
          .allMatch(point -> piece.gives(point, rule.apply(point)))) {
        return Optional.of(piece);
      }
    }
    return Optional.empty();
  }

  double[] at(double x, double y) {
    double dx = x - centre.x();
    double dy = y - centre.y();
    double[] results = new double[coefficients.length];
    for (int k = 0; k < results.length; k++) {
      double[] c = coefficients[k];
      results[k] = c[0] + dx * (c[1] + c[3] * dx + c[5] * dy) + dy * (c[2] + c[4] * dy);
    }
    return results;
  }

  boolean gives(Point point, double[] results) {
    double[] own = at(point.x(), point.y());
    return IntStream.range(0, own.length).allMatch(k -> Math.abs(own[k] - results[k]) <= TOLERANCE);
  }
}
