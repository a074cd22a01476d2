package dev.ballast.study.drivers;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.study.drivers.PanelModel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One unit's equations in first differences, a row for each period that has all its terms.
 *
 * @param x the model's terms, then any period effects
 * @param z the instruments; zero where one is missing
 */
record UnitEquations(String unit, List<Integer> periods, RealVector y, RealMatrix x, RealMatrix z) {

  /** Beyond this the weighting matrix takes minutes to invert, and means nothing. */
  private static final int MOST_INSTRUMENTS = 500;

  /** A lagged level as an instrument: for one period, or for all if the period is -1. */
  private record Level(int period, int lag) {}

  static List<UnitEquations> of(PanelData panel, PanelModel model) {
    List<Term> terms = model.terms();
    Map<String, List<Integer>> usable = new LinkedHashMap<>();
    for (String unit : panel.units()) {
      List<Integer> periods =
          panel.periods(unit).stream()
              .filter(
                  period ->
                      Stream.concat(Stream.of(new Term(model.dependent(), 0)), terms.stream())
                          .allMatch(term -> !Double.isNaN(change(panel, unit, term, period))))
              .toList();
      if (!periods.isEmpty()) {
        usable.put(unit, periods);
      }
    }
    if (usable.size() < 2) {
      throw new Refusal(
          Location.of(panel.source().file()),
          "has fewer than two units with enough periods running for these lags. Add rows, or use"
              + " fewer lags.");
    }
    Map<Level, Integer> levels = new LinkedHashMap<>();
    usable.forEach(
        (unit, periods) ->
            periods.forEach(
                period ->
                    levels(panel, model, unit, period)
                        .keySet()
                        .forEach(level -> levels.putIfAbsent(level, levels.size()))));
    List<Integer> effects =
        model.periodEffects()
            ? usable.values().stream().flatMap(List::stream).distinct().sorted().toList()
            : List.of();
    int width = terms.size() + effects.size();
    int instruments = levels.size() + width - model.lags();
    if (instruments > MOST_INSTRUMENTS) {
      throw new Refusal(
          "This model has %s instruments for %s units, and %s is the most. In a long panel use a few, such as --instrument-lags 2-4 --collapse."
              .formatted(instruments, usable.size(), MOST_INSTRUMENTS));
    }
    if (instruments < width) {
      throw new Refusal(
          "This model has fewer instruments than coefficients. Widen --instrument-lags, or use"
              + " fewer --lags.");
    }
    List<UnitEquations> all = new ArrayList<>();
    usable.forEach(
        (unit, periods) -> {
          double[] y = new double[periods.size()];
          double[][] x = new double[y.length][width];
          double[][] z = new double[y.length][instruments];
          for (int row = 0; row < y.length; row++) {
            int period = periods.get(row);
            y[row] = change(panel, unit, new Term(model.dependent(), 0), period);
            for (int k = 0; k < terms.size(); k++) {
              x[row][k] = change(panel, unit, terms.get(k), period);
            }
            if (model.periodEffects()) {
              x[row][terms.size() + effects.indexOf(period)] = 1;
            }
            for (Map.Entry<Level, Double> level : levels(panel, model, unit, period).entrySet()) {
              z[row][requireNonNull(levels.get(level.getKey()))] = level.getValue();
            }
            // Exogenous terms are their own instruments.
            System.arraycopy(x[row], model.lags(), z[row], levels.size(), width - model.lags());
          }
          all.add(
              new UnitEquations(
                  unit,
                  periods,
                  new ArrayRealVector(y),
                  MatrixUtils.createRealMatrix(x),
                  MatrixUtils.createRealMatrix(z)));
        });
    return all;
  }

  private static double change(PanelData panel, String unit, Term term, int period) {
    return panel.value(unit, term.column(), period - term.lag())
        - panel.value(unit, term.column(), period - term.lag() - 1);
  }

  private static Map<Level, Double> levels(
      PanelData panel, PanelModel model, String unit, int period) {
    Map<Level, Double> levels = new LinkedHashMap<>();
    for (int lag = model.instrumentLags().first();
        lag <= Math.min(model.instrumentLags().last(), period);
        lag++) {
      double value = panel.value(unit, model.dependent(), period - lag);
      if (!Double.isNaN(value)) {
        levels.put(new Level(model.collapsed() ? -1 : period, lag), value);
      }
    }
    return levels;
  }

  RealVector residuals(RealVector coefficients) {
    return y.subtract(x.operate(coefficients));
  }

  /** The covariance of the differences of independent errors, up to a factor. */
  RealMatrix errorPattern() {
    RealMatrix pattern = MatrixUtils.createRealIdentityMatrix(periods.size()).scalarMultiply(2);
    for (int row = 1; row < periods.size(); row++) {
      if (periods.get(row) == periods.get(row - 1) + 1) {
        pattern.setEntry(row, row - 1, -1);
        pattern.setEntry(row - 1, row, -1);
      }
    }
    return pattern;
  }

  /** The values lagged by this many periods; zero where there is no earlier row. */
  RealVector lagged(RealVector values, int lag) {
    return new ArrayRealVector(
        periods.stream()
            .mapToInt(period -> Collections.binarySearch(periods, period - lag))
            .mapToDouble(row -> row < 0 ? 0 : values.getEntry(row))
            .toArray());
  }
}
