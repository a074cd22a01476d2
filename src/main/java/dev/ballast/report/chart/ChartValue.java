package dev.ballast.report.chart;

import dev.ballast.figure.Figure;

/**
 * A value in a chart.
 *
 * @param value NaN where there is none, and nothing is drawn
 * @param figure the id of the figure that a click on it opens; empty if none does
 */
public record ChartValue(double value, String figure) {
  public static final ChartValue NONE = of(Double.NaN);

  public static ChartValue of(double value) {
    return new ChartValue(value, "");
  }

  public static ChartValue of(Figure figure) {
    return new ChartValue(figure.value(), figure.id());
  }

  boolean isPresent() {
    return Double.isFinite(value);
  }
}
