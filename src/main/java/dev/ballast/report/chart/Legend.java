package dev.ballast.report.chart;

import java.util.ArrayList;
import java.util.List;

/** The names of a chart's series, in rows across its top. */
final class Legend {
  enum Swatch {
    BOX,
    LINE,
    DASHES
  }

  private record Entry(String name, Ink ink, Swatch swatch) {}

  private static final int SWATCH = 18;
  static final int ROW = 20;

  private final List<Entry> entries = new ArrayList<>();

  /** A series without a name gets no entry. */
  void add(String name, Ink ink, Swatch swatch) {
    if (!name.isEmpty()) {
      entries.add(new Entry(name, ink, swatch));
    }
  }

  /** Draws the legend, and returns its height. */
  double draw(Svg svg, int width) {
    double x = 0;
    double y = ROW / 2.0;
    for (Entry entry : entries) {
      List<String> lines = Svg.wrap(entry.name(), width - SWATCH - 6);
      double length = SWATCH + 6 + Svg.width(entry.name());
      if (x > 0 && x + length > width) {
        x = 0;
        y += ROW;
      }
      swatch(svg, entry, x, y);
      for (int i = 0; i < lines.size(); i++) {
        svg.text(x + SWATCH + 6, y + i * Svg.LINE_HEIGHT, "start", Svg.TEXT, lines.get(i));
      }
      y += (lines.size() - 1) * Svg.LINE_HEIGHT;
      x += length + 14;
    }
    return entries.isEmpty() ? 0 : y + ROW / 2.0 + 6;
  }

  private static void swatch(Svg svg, Entry entry, double x, double y) {
    String colour = entry.ink().colour;
    switch (entry.swatch()) {
      case BOX -> svg.box(x, y - 5, x + SWATCH, y + 5, colour);

      case LINE, DASHES ->
          svg.stroke("M" + Svg.at(x, y) + "h" + SWATCH, colour, 2, entry.swatch() == Swatch.DASHES);
    }
  }
}
