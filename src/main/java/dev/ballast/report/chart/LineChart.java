package dev.ballast.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Lines over numbers or dates. A NaN leaves a gap, and a series without a name has no legend entry.
 *
 * <pre>{@code
 * LineChart.of("The VA", ChartAxis.dates(), ChartAxis.basisPoints("bp"))
 *     .line("Euro", ChartAxis.days(dates), values)
 * }</pre>
 */
public final class LineChart implements Chart {
  private record Point(double x, double y) {
    boolean isPresent() {
      return Double.isFinite(x) && Double.isFinite(y);
    }
  }

  private record Stroke(Ink ink, boolean dashed, List<Point> points) {}

  private record Dot(String name, Ink ink, double x, ChartValue y) {}

  private final String title;
  private final ChartAxis across;
  private final ChartAxis up;
  private final Legend legend = new Legend();
  private final List<Stroke> lines = new ArrayList<>();

  private final List<Dot> dots = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private int width = 480;
  private int height = 290;

  private LineChart(String title, ChartAxis across, ChartAxis up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  public static LineChart of(String title, ChartAxis across, ChartAxis up) {
    return new LineChart(title, across, up);
  }

  /**
   * Sets the size in pixels, excluding the legend. The default width is 480, which is half of a
   * page.
   */
  public LineChart size(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Adds a line in the next colour. Once the colours are used up, lines are dashed. */
  public LineChart line(String name, double[] x, double[] y) {
    return add(name, Ink.of(lines.size()), lines.size() >= Ink.values().length, x, y);
  }

  public LineChart line(String name, Ink ink, double[] x, double[] y) {
    return add(name, ink, false, x, y);
  }

  public LineChart dashed(String name, Ink ink, double[] x, double[] y) {
    return add(name, ink, true, x, y);
  }

  /** One point, whose name is its tooltip. */
  public LineChart dot(String name, Ink ink, double x, ChartValue y) {
    if (Double.isFinite(x) && y.isPresent()) {
      dots.add(new Dot(name, ink, x, y));
    }
    return this;
  }

  public LineChart threshold(String label, double y) {
    thresholds.add(new Threshold(label, y));
    return this;
  }

  private LineChart add(String name, Ink ink, boolean dashed, double[] x, double[] y) {
    lines.add(new Stroke(ink, dashed, points(x, y)));
    legend.add(name, ink, dashed ? Legend.Swatch.DASHES : Legend.Swatch.LINE);
    return this;
  }

  private static List<Point> points(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " places for " + y.length + " values");
    }
    return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    List<Point> all = new ArrayList<>();
    lines.forEach(line -> all.addAll(line.points()));

    dots.forEach(dot -> all.add(new Point(dot.x(), dot.y().value())));
    thresholds.forEach(threshold -> all.add(new Point(Double.NaN, threshold.value())));
    Ticks places = across.fit(all.stream().mapToDouble(Point::x), Math.max(3, width / 75), false);
    Ticks values = up.fit(all.stream().mapToDouble(Point::y), Math.max(3, height / 45), true);

    Svg svg = new Svg();
    double above = legend.draw(svg, width);
    // If the legend needs a second row, shrink the plot by that much, so that charts side by side
    // end level.
    int room = height - (above > 2 * Legend.ROW ? Legend.ROW : 0);
    Plot plot = Plot.draw(svg, up, values, above, width, room, across.title());
    DoubleUnaryOperator x = value -> places.place(value, plot.left(), plot.right());
    places.ticks().forEach(tick -> plot.label(svg, x.applyAsDouble(tick.value()), tick.label()));

    // The first series is the one that matters most, so it lies on top.
    for (int i = lines.size() - 1; i >= 0; i--) {
      draw(svg, lines.get(i), x, plot);
    }
    thresholds.forEach(threshold -> plot.threshold(svg, threshold));
    for (Dot dot : dots) {
      double y = dot.y().value();
      svg.group(
          dot.name() + ": " + up.format(y) + " at " + across.format(dot.x()),
          dot.y().figure(),
          () -> svg.dot(x.applyAsDouble(dot.x()), plot.y(y), dot.ink().colour));
    }
    return svg.finish(title, width, above + room);
  }

  /** Draws a line. A lone point between two gaps would be invisible, so it is drawn as a dot. */
  private static void draw(Svg svg, Stroke line, DoubleUnaryOperator x, Plot plot) {
    List<Point> points = line.points();
    int start = 0;
    for (int end = 0; end <= points.size(); end++) {
      if (end == points.size() || !points.get(end).isPresent()) {
        if (end - start == 1) {
          Point lone = points.get(start);
          svg.dot(x.applyAsDouble(lone.x()), plot.y(lone.y()), line.ink().colour);
        } else if (end > start) {
          String path = path(points.subList(start, end), x, plot);
          svg.stroke(path, line.ink().colour, line.dashed() ? 1.5 : 2, line.dashed());
        }
        start = end + 1;
      }
    }
  }

  private static String path(List<Point> points, DoubleUnaryOperator x, Plot plot) {
    return points.stream()
        .map(point -> Svg.at(x.applyAsDouble(point.x()), plot.y(point.y())))
        .collect(joining("L", "M", ""));
  }
}
