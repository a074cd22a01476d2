package dev.ballast.study.backtest;

import static java.util.Objects.requireNonNull;

import dev.ballast.exhibit.Exhibit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * Values by date, with the statistics of a backtest. A statistic that the data leave undefined is
 * NaN.
 */
record DatedSeries(String name, NavigableMap<LocalDate, Double> byDate) {

  /** A standard deviation below this is only rounding error, and leaves a test undefined. */
  private static final double NOISE = 1e-13;

  /** A statistic, and the two-sided probability of one so large under the null hypothesis. */
  record Significance(double statistic, double probability) {
    static final Significance UNDEFINED = new Significance(Double.NaN, Double.NaN);
  }

  int size() {
    return byDate.size();
  }

  double[] values() {
    return byDate.values().stream().mapToDouble(value -> value).toArray();
  }

  double mean() {
    return StatUtils.mean(values());
  }

  double variance() {
    return variance(values());
  }

  /** The standard deviation of the changes from one calendar month to the next. */
  double changeVolatility() {
    DoubleStream.Builder changes = DoubleStream.builder();
    byDate.forEach(
        (date, value) -> {
          Map.Entry<LocalDate, Double> before = byDate.lowerEntry(date);
          if (before != null
              && YearMonth.from(before.getKey()).plusMonths(1).equals(YearMonth.from(date))) {
            changes.add(value - before.getValue());
          }
        });
    return Math.sqrt(variance(changes.build().toArray()));
  }

  /** This series, restricted to the dates that the other has too. */
  DatedSeries sharedWith(DatedSeries other) {
    NavigableMap<LocalDate, Double> shared = new TreeMap<>(byDate);
    shared.keySet().retainAll(other.byDate.keySet());
    return new DatedSeries(name, shared);
  }

  DatedSeries minus(DatedSeries other) {
    DatedSeries gap = sharedWith(other);
    gap.byDate.replaceAll((date, value) -> value - requireNonNull(other.byDate.get(date)));
    return gap;
  }

  DatedSeries map(DoubleUnaryOperator change) {
    NavigableMap<LocalDate, Double> changed = new TreeMap<>(byDate);
    changed.replaceAll((date, value) -> change.applyAsDouble(value));
    return new DatedSeries(name, changed);
  }

  Significance pairedT(DatedSeries other) {
    DatedSeries gap = minus(other);
    double deviation = Math.sqrt(gap.variance());
    if (!(deviation > NOISE)) {
      return Significance.UNDEFINED;
    }
    double t = gap.mean() / deviation * Math.sqrt(gap.size());
    return new Significance(t, student(t, gap.size() - 1));
  }

  /** Levene's test of equal variances, on distances from the mean. */
  Significance levene(DatedSeries other) {
    double[] mine = sharedWith(other).distances();
    double[] theirs = other.sharedWith(this).distances();
    double within = variance(mine) + variance(theirs);
    if (!(Math.sqrt(within) > NOISE)) {
      return Significance.UNDEFINED;
    }
    double gap = StatUtils.mean(mine) - StatUtils.mean(theirs);
    double f = mine.length * gap * gap / within;
    return new Significance(
        f, 1 - new FDistribution(1, 2.0 * mine.length - 2).cumulativeProbability(f));
  }

  Significance correlation(DatedSeries other) {
    DatedSeries mine = sharedWith(other);
    DatedSeries theirs = other.sharedWith(this);
    int count = mine.size();
    if (count < 3 || !(Math.sqrt(Math.min(mine.variance(), theirs.variance())) > NOISE)) {
      return Significance.UNDEFINED;
    }
    double rho = new PearsonsCorrelation().correlation(mine.values(), theirs.values());
    double unexplained = 1 - rho * rho;
    return new Significance(
        rho, unexplained <= 0 ? 0 : student(rho * Math.sqrt((count - 2) / unexplained), count - 2));
  }

  private double[] distances() {
    double mean = mean();
    return map(value -> Math.abs(value - mean)).values();
  }

  private static double variance(double[] values) {
    return values.length < 2 ? Double.NaN : StatUtils.variance(values);
  }

  private static double student(double t, int freedom) {
    return 2 * new TDistribution(freedom).cumulativeProbability(-Math.abs(t));
  }

  /** As a line on a chart, broken where a month is missing. */
  Exhibit.Trace trace(int colour, boolean reference, double factor) {
    List<Double> days = new ArrayList<>();
    List<Double> shown = new ArrayList<>();
    byDate.forEach(
        (date, value) -> {
          LocalDate before = byDate.lowerKey(date);
          if (before != null && ChronoUnit.DAYS.between(before, date) > 100) {
            days.add((double) date.toEpochDay());
            shown.add(Double.NaN);
          }
          days.add((double) date.toEpochDay());
          shown.add(value * factor);
        });
    return new Exhibit.Trace(name, colour, reference, days, shown);
  }
}
