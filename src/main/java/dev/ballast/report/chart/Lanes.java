package dev.ballast.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/** The frame of a horizontal bar chart: a label for each lane on the left, and the axis below. */
final class Lanes {
  private static final int GAP = 12;

  private final Svg svg;
  private final Ticks ticks;
  private final List<List<String>> labels;
  private final double[] edges;
  private final double left;
  private final double right;
  private final double height;

  /**
   * Lays the frame out and draws its grid.
   *
   * @param thickness the combined thickness of a lane's bars
   * @param margin the room on the right for the values
   */
  Lanes(
      Svg svg,
      ChartAxis axis,
      DoubleStream values,
      List<String> names,
      double top,
      int width,
      double thickness,
      double margin) {
    this.svg = svg;
    labels = names.stream().map(name -> Svg.wrap(name, width * 0.36)).toList();
    left = labels.stream().flatMap(List::stream).mapToDouble(Svg::width).max().orElse(0) + 14;
    right = width - margin - 14;
    ticks = axis.fit(values, Math.max(2, (int) (right - left) / 45), false);
    edges = new double[names.size() + 1];
    edges[0] = top;
    for (int i = 0; i < names.size(); i++) {
      edges[i + 1] = edges[i] + Math.max(thickness, labels.get(i).size() * Svg.LINE_HEIGHT) + GAP;
    }
    double bottom = edges[names.size()];
    for (Ticks.Tick tick : ticks.ticks()) {
      double x = x(tick.value());
      svg.line(x, top, x, bottom, tick.value() == 0 ? Svg.AXIS : Svg.GRID);
      svg.text(x, bottom + 12, "middle", Svg.MUTED, tick.label());
    }
    if (!axis.title().isEmpty()) {
      svg.text((left + right) / 2, bottom + 31, "middle", Svg.MUTED, axis.title());
    }
    height = bottom + (axis.title().isEmpty() ? 22 : 41);
  }

  double x(double value) {
    return ticks.place(value, left, right);
  }

  double middle(int lane) {
    return (edges[lane] + edges[lane + 1]) / 2;
  }

  double height() {
    return height;
  }

  void label(int lane, boolean bold) {
    List<String> lines = labels.get(lane);
    for (int i = 0; i < lines.size(); i++) {
      double y = middle(lane) + (i - (lines.size() - 1) / 2.0) * Svg.LINE_HEIGHT;
      svg.text(0, y, "start", Svg.TEXT, lines.get(i), bold);
    }
  }

  /** Draws a threshold. Its label goes above the lanes, where the caller must leave a line free. */
  void threshold(Threshold threshold) {
    double x = x(threshold.value());
    String path = "M" + Svg.at(x, edges[0]) + "L" + Svg.at(x, edges[edges.length - 1]);
    // A white line underneath keeps it visible across a dark bar.
    svg.stroke(path, "#ffffff", 1, false);
    svg.stroke(path, Svg.TEXT, 1, true);
    svg.text(x, edges[0] - 9, "middle", Svg.TEXT, threshold.label());
  }
}
