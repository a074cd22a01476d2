package dev.ballast.report.chart;

/** A chart that is drawn as SVG. */
public interface Chart {
  /** What it shows, in words: the caption, and what a screen reader says. */
  String title();

  /** One {@code svg} element, as well-formed XML with all text escaped. */
  String svg();
}
