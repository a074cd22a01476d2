package dev.ballast.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A bar chart with one bar per category and series, side by side or stacked. Bars are horizontal,
 * so that long names can be read. A NaN leaves a bar out.
 */
public final class BarChart implements Chart {
  private record Bars(String name, Ink ink, List<ChartValue> values) {}

  /** One bar: its category, its place among that category's bars, and where it starts. */
  private record Piece(int category, int slot, Bars series, ChartValue value, double from) {
    double to() {
      return from + value.value();
    }
  }

  private final String title;
  private final ChartAxis axis;
  private final List<String> categories;
  private final Legend legend = new Legend();
  private final List<Bars> series = new ArrayList<>();

  private boolean stacked;

  private int width = 480;

  private BarChart(String title, ChartAxis axis, List<String> categories) {
    this.title = title;
    this.axis = axis;
    this.categories = List.copyOf(categories);
  }

  public static BarChart of(String title, ChartAxis axis, List<String> categories) {
    return new BarChart(title, axis, categories);
  }

  /**
   * Adds a series in the next colour, with one value for each category. Without a name it has no
   * legend entry.
   */
  public BarChart series(String name, double... values) {
    return series(
        name, Ink.of(series.size()), Arrays.stream(values).mapToObj(ChartValue::of).toList());
  }

  public BarChart series(String name, Ink ink, List<ChartValue> values) {
    if (values.size() != categories.size()) {
      throw new IllegalArgumentException(
          values.size() + " values for " + categories.size() + " categories");
    }
    series.add(new Bars(name, ink, List.copyOf(values)));
    legend.add(name, ink, Legend.Swatch.BOX);
    return this;
  }

  /** Positive and negative values each stack away from zero. */
  public BarChart stacked() {
    stacked = true;
    return this;
  }

  /** Sets the width in pixels. The default is 480, which is half of a page. */
  public BarChart width(int pixels) {
    width = pixels;
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    List<Piece> pieces = pieces();

    Svg svg = new Svg();
    double above = legend.draw(svg, width);
    return svg.finish(title, width, draw(svg, pieces, above));
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int category = 0; category < categories.size(); category++) {
      double[] reached = new double[2];
      for (int i = 0; i < series.size(); i++) {
        ChartValue value = series.get(i).values().get(category);
        if (value.isPresent()) {
          int side = value.value() < 0 ? 0 : 1;
          pieces.add(new Piece(category, stacked ? 0 : i, series.get(i), value, reached[side]));
          reached[side] += stacked ? value.value() : 0;
        }
      }
    }
    return pieces;
  }

  private int slots() {
    return stacked ? 1 : Math.max(1, series.size());
  }

  /** Returns the height of the whole chart. */
  private double draw(Svg svg, List<Piece> pieces, double top) {
    double thickness = slots() == 1 ? 20 : 14;
    Map<Integer, Double> totals = new TreeMap<>();
    pieces.forEach(piece -> totals.merge(piece.category(), piece.value().value(), Double::sum));
    double margin =
        (stacked ? totals.values().stream() : pieces.stream().map(Piece::to))
            .mapToDouble(value -> Svg.width(axis.format(value)))
            .max()
            .orElse(0);

    Lanes lanes =
        new Lanes(
            svg,
            axis.including(0),
            pieces.stream().mapToDouble(Piece::to),
            categories,
            top,
            width,
            thickness * slots(),
            margin);
    IntStream.range(0, categories.size()).forEach(lane -> lanes.label(lane, false));
    for (Piece piece : pieces) {
      double y = lanes.middle(piece.category()) + (piece.slot() - (slots() - 1) / 2.0) * thickness;
      double half = (thickness - 1) / 2;
      group(
          svg,
          piece,
          () -> {
            String colour = piece.series().ink().colour;
            svg.box(lanes.x(piece.from()), y - half, lanes.x(piece.to()), y + half, colour);
            if (!stacked) {
              svg.text(width - 1, y, "end", Svg.TEXT, axis.format(piece.to()));
            }
          });
    }
    if (stacked) {
      totals.forEach(
          (lane, sum) ->
              svg.text(width - 1, lanes.middle(lane), "end", Svg.TEXT, axis.format(sum)));
    }

    return lanes.height();
  }

  private void group(Svg svg, Piece piece, Runnable drawing) {
    String name = piece.series().name();
    svg.group(
        categories.get(piece.category())
            + (name.isEmpty() ? "" : ", " + name)
            + ": "
            + axis.format(piece.value().value()),
        piece.value().figure(),
        drawing);
  }
}
