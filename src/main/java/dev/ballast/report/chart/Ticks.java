package dev.ballast.report.chart;

import java.util.List;

/** The range of an axis, and its labelled values. */
record Ticks(double low, double high, List<Ticks.Tick> ticks) {
  record Tick(double value, String label) {}

  /** The pixel of a value, when the range runs between these two. */
  double place(double value, double from, double to) {
    return from + (value - low) / (high - low) * (to - from);
  }

  double widestLabel() {
    return ticks.stream().mapToDouble(tick -> Svg.width(tick.label())).max().orElse(0);
  }
}
