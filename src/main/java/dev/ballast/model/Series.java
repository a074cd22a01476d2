package dev.ballast.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Values by maturity: linear between the points, and flat beyond the ends. */
public final class Series implements Serializable {
  private final double[] points;
  private final double[] values;
  private final String citation;

  private Series(double[] points, double[] values, String citation) {
    if (points.length == 0) {
      throw new IllegalArgumentException("A series needs at least one point: " + citation);
    }
    this.points = points;
    this.values = values;
    this.citation = citation;
  }

  public static Series of(Map<Double, Double> values, String citation) {
    SortedMap<Double, Double> sorted = new TreeMap<>(values);
    return new Series(
        sorted.keySet().stream().mapToDouble(x -> x).toArray(),
        sorted.values().stream().mapToDouble(y -> y).toArray(),
        citation);
  }

  /** Values at the years 1, 2, 3 and so on. */
  public static Series yearly(double[] values, String citation) {
    double[] years = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    return new Series(years, values.clone(), citation);
  }

  public double at(double maturity) {
    int found = Arrays.binarySearch(points, maturity);
    if (found >= 0) {
      return values[found];
    }
    int next = -found - 1;
    if (next == 0 || next == points.length) {
      return values[Math.min(next, points.length - 1)];
    }
    double part = (maturity - points[next - 1]) / (points[next] - points[next - 1]);
    return values[next - 1] + part * (values[next] - values[next - 1]);
  }

  public double[] points() {
    return points.clone();
  }

  public double[] values() {
    return values.clone();
  }

  /** Where the values were read. */
  public String citation() {
    return citation;
  }
}
