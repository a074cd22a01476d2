package dev.ballast.facts;

import dev.ballast.model.Series;
import java.util.Map;
import java.util.stream.Collectors;

/** One of the law's tables by an unrated insurer's solvency ratio. */
public final class SolvencyScale {
  private SolvencyScale() {}

  /**
   * Reads a table whose keys are ratios in percent. It is linear between them, and flat beyond
   * them.
   */
  public static double at(Lookup<Double> table, double solvencyRatio) {
    Map<Double, Double> points =
        table.keys().stream()
            .collect(Collectors.toMap(key -> Double.parseDouble(key) / 100, table::get));
    return Series.of(points, "").at(solvencyRatio);
  }
}
