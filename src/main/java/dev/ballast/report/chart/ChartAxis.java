package dev.ballast.report.chart;

import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What an axis measures, and how its values are written. Immutable. */
public final class ChartAxis {
  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200};

  private final String title;
  private final double factor;
  private final String suffix;
  private final int decimals;
  private final boolean dates;
  private final List<Double> included;

  private ChartAxis(
      String title,
      double factor,
      String suffix,
      int decimals,
      boolean dates,
      List<Double> included) {
    this.title = title;
    this.factor = factor;
    this.suffix = suffix;
    this.decimals = decimals;
    this.dates = dates;
    this.included = included;
  }

  public static ChartAxis number(String title) {
    return new ChartAxis(title, 1, "", 1, false, List.of());
  }

  /** Values are decimals: 0.03 is shown as 3%. */
  public static ChartAxis percent(String title) {
    return new ChartAxis(title, 100, "%", 1, false, List.of());
  }

  /** Values are decimals: 0.0026 is shown as 26. The title should name the unit. */
  public static ChartAxis basisPoints(String title) {
    return new ChartAxis(title, 10_000, "", 1, false, List.of());
  }

  /** Values are shown in multiples of the unit, such as a million. The title should name it. */
  public static ChartAxis amounts(String title, double unit) {
    return new ChartAxis(title, 1 / unit, "", 1, false, List.of());
  }

  /** An axis of dates, whose values come from {@link #days}. */
  public static ChartAxis dates() {
    return new ChartAxis("", 1, "", 0, true, List.of());
  }

  public static double[] days(List<LocalDate> dates) {
    return dates.stream().mapToDouble(date -> (double) date.toEpochDay()).toArray();
  }

  /**
   * Sets the decimals of the values written beside bars; the default is one. Ticks choose their
   * own.
   */
  public ChartAxis decimals(int count) {
    return new ChartAxis(title, factor, suffix, count, dates, included);
  }

  /**
   * Makes the axis include a value whatever the data, such as zero or the extreme of a chart that
   * must share its scale.
   */
  public ChartAxis including(double value) {
    List<Double> more = Stream.concat(included.stream(), Stream.of(value)).toList();
    return new ChartAxis(title, factor, suffix, decimals, dates, more);
  }

  String title() {
    return title;
  }

  String format(double value) {
    return dates
        ? LocalDate.ofEpochDay(Math.round(value)).toString()
        : format(
            value * factor, suffix.equals("%") ? Percentages.decimals(value, decimals) : decimals);
  }

  String signed(double value) {
    return (Numbers.round(value * factor, decimals) > 0 ? "+" : "") + format(value);
  }

  private String format(double shown, int places) {
    return Numbers.grouped(shown, places).replace('-', '−') + suffix;
  }

  /**
   * Chooses ticks at round numbers for these values, with at most about {@code count} steps.
   *
   * @param widen whether to extend the axis to the ticks that enclose the values
   */
  Ticks fit(DoubleStream values, int count, boolean widen) {
    double[] sorted =
        DoubleStream.concat(values, included.stream().mapToDouble(value -> value))
            .filter(Double::isFinite)
            .map(value -> value * factor)
            .sorted()
            .toArray();
    double low = sorted.length == 0 ? 0 : sorted[0];
    double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
    if (high - low <= 1e-9 * Math.max(1, Math.abs(high))) {
      double margin = dates || Math.abs(high) < 1e-6 ? 1 : Math.abs(high) / 10;
      low = low == 0 ? 0 : low - margin;
      high += margin;
    }
    return dates ? dateTicks(low, high, count) : numberTicks(low, high, count, widen);
  }

  private Ticks numberTicks(double low, double high, int count, boolean widen) {
    double step = roundStep((high - low) / count);
    // The slack stops floating-point noise in a round extreme from adding or dropping a tick.
    double slack = 1e-9;
    double first = widen ? Math.floor(low / step + slack) : Math.ceil(low / step - slack);
    double last = widen ? Math.ceil(high / step - slack) : Math.floor(high / step + slack);
    int places = (int) Math.max(0, -Math.floor(StrictMath.log10(step) + slack));
    List<Ticks.Tick> ticks = new ArrayList<>();
    for (double i = first; i <= last; i++) {
      ticks.add(new Ticks.Tick(i * step / factor, format(i * step, places)));
    }
    return new Ticks(
        (widen ? first * step : low) / factor, (widen ? last * step : high) / factor, ticks);
  }

  /**
   * The smallest number of the form 1, 2 or 5 times a power of ten that is at least {@code least}.
   */
  private static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(multiple -> multiple * power)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }

  private static Ticks dateTicks(double low, double high, int count) {
    LocalDate first = LocalDate.ofEpochDay((long) Math.ceil(low));
    LocalDate last = LocalDate.ofEpochDay((long) Math.floor(high));
    long months = ChronoUnit.MONTHS.between(first, last);
    if (months < 2) {
      long step = Math.max(1, (long) Math.ceil((high - low) / count));
      return new Ticks(
          low,
          high,
          Stream.iterate(first, day -> !day.isAfter(last), day -> day.plusDays(step))
              .map(day -> tick(day, day.getDayOfMonth() + " " + name(day.getMonth())))
              .toList());
    }
    int step =
        Arrays.stream(MONTH_STEPS)
            .filter(size -> months <= (long) size * count)
            .findFirst()
            .orElse(MONTH_STEPS[MONTH_STEPS.length - 1]);
    return new Ticks(
        low,
        high,
        Stream.iterate(first.withDayOfMonth(1), day -> !day.isAfter(last), day -> day.plusMonths(1))
            .filter(day -> !day.isBefore(first))
            .filter(day -> (day.getYear() * 12 + day.getMonthValue() - 1) % step == 0)
            .map(day -> tick(day, (step < 12 ? name(day.getMonth()) + " " : "") + day.getYear()))
            .toList());
  }

  private static Ticks.Tick tick(LocalDate day, String label) {
    return new Ticks.Tick((double) day.toEpochDay(), label);
  }

  private static String name(Month month) {
    return month.name().charAt(0) + Names.of(month).substring(1, 3);
  }
}
