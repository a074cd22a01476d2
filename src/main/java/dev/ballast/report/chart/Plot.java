package dev.ballast.report.chart;

/** The area of a line chart, with its values on the left and its grid. */
record Plot(Ticks values, double left, double top, double right, double bottom) {

  /** Draws the value axis below a legend, and leaves room at the foot for the other axis. */
  static Plot draw(
      Svg svg,
      ChartAxis axis,
      Ticks values,
      double above,
      int width,
      int height,
      String footTitle) {
    double top = above + 8;
    if (!axis.title().isEmpty()) {
      svg.text(0, top, "start", Svg.MUTED, axis.title());
      top += 22;
    }
    double foot = footTitle.isEmpty() ? 24 : 44;
    Plot plot = new Plot(values, values.widestLabel() + 10, top, width - 16, above + height - foot);
    for (Ticks.Tick tick : values.ticks()) {
      double y = plot.y(tick.value());
      svg.line(plot.left, y, plot.right, y, tick.value() == 0 ? Svg.AXIS : Svg.GRID);
      svg.text(plot.left - 8, y, "end", Svg.MUTED, tick.label());
    }
    if (!footTitle.isEmpty()) {
      svg.text((plot.left + plot.right) / 2, plot.bottom + 34, "middle", Svg.MUTED, footTitle);
    }
    return plot;
  }

  double y(double value) {
    return values.place(value, bottom, top);
  }

  /**
   * Labels a position on the lower axis, shifting the text inward if the chart's edge would cut it
   * off.
   */
  void label(Svg svg, double x, String text) {
    double half = Svg.width(text) / 2;
    svg.line(x, bottom, x, bottom + 4, Svg.AXIS);
    svg.text(
        Math.max(half, Math.min(x, right + 16 - half)), bottom + 15, "middle", Svg.MUTED, text);
  }

  void threshold(Svg svg, Threshold threshold) {
    double y = y(threshold.value());
    svg.stroke("M" + Svg.at(left, y) + "L" + Svg.at(right, y), Svg.TEXT, 1, true);
    svg.text(right, y - 9, "end", Svg.TEXT, threshold.label());
  }
}
