package dev.ballast.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Totals, and the steps that lead from one to the next, from the top down. A total is drawn at its
 * own value, so steps that do not add up to it leave a visible gap.
 */
public final class Waterfall implements Chart {
  private record Step(String label, ChartValue value, boolean total, double from) {
    double to() {
      return from + value.value();
    }
  }

  /** In pixels: half of a page. */
  private static final int WIDTH = 480;

  private static final int THICKNESS = 18;
  private static final int MARK = 2;

  private final String title;
  private final ChartAxis axis;
  private final List<Step> steps = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();

  private boolean closeUp;

  private Waterfall(String title, ChartAxis axis) {
    this.title = title;
    this.axis = axis;
  }

  public static Waterfall of(String title, ChartAxis axis) {
    return new Waterfall(title, axis);
  }

  public Waterfall total(String label, double value) {
    return total(label, ChartValue.of(value));
  }

  /** A bar from zero. An absent value gets no row. */
  public Waterfall total(String label, ChartValue value) {
    return add(new Step(label, value, true, 0));
  }

  public Waterfall step(String label, double change) {
    return step(label, ChartValue.of(change));
  }

  /** A bar from where the one before ended. An absent value gets no row. */
  public Waterfall step(String label, ChartValue change) {
    return add(
        new Step(label, change, false, steps.isEmpty() ? 0 : steps.get(steps.size() - 1).to()));
  }

  public Waterfall threshold(String label, double value) {
    thresholds.add(new Threshold(label, value));
    return this;
  }

  /**
   * Leaves zero off the axis, so that small steps show. A total is then a mark, as a cut bar would
   * mislead.
   */
  public Waterfall closeUp() {
    closeUp = true;
    return this;
  }

  private Waterfall add(Step step) {
    if (step.value().isPresent()) {
      steps.add(step);
    }
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    Svg svg = new Svg();
    Lanes lanes =
        new Lanes(
            svg,
            closeUp ? axis : axis.including(0),
            DoubleStream.concat(
                steps.stream().mapToDouble(Step::to),
                thresholds.stream().mapToDouble(Threshold::value)),
            steps.stream().map(Step::label).toList(),
            thresholds.isEmpty() ? 0 : 18,
            WIDTH,
            THICKNESS,
            steps.stream().mapToDouble(step -> Svg.width(text(step))).max().orElse(0));
    double half = THICKNESS / 2.0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      double y = lanes.middle(i);
      double end = lanes.x(step.to());
      boolean mark = closeUp && step.total();
      double start = mark ? end - MARK : lanes.x(step.from());
      if (i + 1 < steps.size()) {
        svg.line(end, y - half, end, lanes.middle(i + 1) + half, Svg.AXIS);
      }
      lanes.label(i, step.total());
      Ink ink = step.total() ? Ink.NAVY : step.value().value() < 0 ? Ink.AMBER : Ink.SKY;
      svg.group(
          step.label() + ": " + text(step),
          step.value().figure(),
          () -> {
            svg.box(start, y - half, mark ? end + MARK : end, y + half, ink.colour);
            svg.text(WIDTH - 1, y, "end", Svg.TEXT, text(step), step.total());
          });
    }
    thresholds.forEach(lanes::threshold);
    return svg.finish(title, WIDTH, lanes.height());
  }

  private String text(Step step) {
    return step.total() ? axis.format(step.value().value()) : axis.signed(step.value().value());
  }
}
