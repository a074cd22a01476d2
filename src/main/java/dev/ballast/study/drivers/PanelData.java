package dev.ballast.study.drivers;

import static java.util.Objects.requireNonNull;

import dev.ballast.exhibit.StudyDraft;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.history.HistoryTable;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;

/** Variables by unit and period. Periods are numbered from 0, and a missing value is NaN. */
public final class PanelData {
  private static final int MOST_PERIODS = 5000;

  private final Rows<Observation> rows;
  private final Map<String, NavigableMap<Integer, Map<String, Double>>> units = new TreeMap<>();
  private final Map<Integer, String> labels = new HashMap<>();

  /** A row. If its period is a date, its time is counted in months. */
  private record Observation(String unit, Moment moment, Map<String, Double> values) {}

  private record Moment(int time, boolean isDate) {
    static Moment of(YearMonth month) {
      return new Moment(month.getYear() * 12 + month.getMonthValue() - 1, true);
    }

    YearMonth month() {
      return YearMonth.of(time / 12, time % 12 + 1);
    }

    @Override
    public String toString() {
      return isDate ? month().toString() : Integer.toString(time);
    }
  }

  private PanelData(Rows<Observation> rows) {
    this.rows = rows;
    int[] times =
        rows.items().stream().mapToInt(row -> row.moment().time()).distinct().sorted().toArray();
    // The period length is the greatest common divisor of the gaps, so quarterly and yearly data
    // need no setting.
    int step = 0;
    for (int time : times) {
      step = ArithmeticUtils.gcd(step, time - times[0]);
    }
    for (Observation row : rows.items()) {
      int period = (row.moment().time() - times[0]) / Math.max(step, 1);
      if (period > MOST_PERIODS) {
        throw new Refusal(
            Location.of(rows.source().file()),
            "spans more than "
                + MOST_PERIODS
                + " periods. Write each period as a date, a year or a running number.");
      }
      labels.put(period, row.moment().toString());
      units.computeIfAbsent(row.unit(), unit -> new TreeMap<>()).put(period, row.values());
    }
  }

  /**
   * Reads a panel. An empty cell is a missing value. The columns in {@code logs} are replaced by
   * their logarithms.
   */
  public static PanelData read(
      Path file, String unit, String time, List<String> columns, List<String> logs) {
    for (String column : logs) {
      if (!columns.contains(column)) {
        throw new Refusal(
            "--log names "
                + column
                + ", which is not read from the table. "
                + Names.hint(column, columns));
      }
    }
    StudyFiles files = new StudyFiles();
    Columns wanted =
        Columns.required(
            Stream.concat(Stream.of(unit, time), columns.stream()).toArray(String[]::new));
    Rows<Observation> rows =
        files.table(
            file,
            wanted,
            row -> {
              Map<String, Double> values = new HashMap<>();
              for (String column : columns) {
                value(row.get(column), logs.contains(column))
                    .ifPresent(value -> values.put(column, value));
              }
              String name = row.get(unit).required().text();
              return moment(row.get(time).required())
                  .map(moment -> new Observation(name, moment, values));
            });
    files.requireUnique(
        rows,
        time,
        unit + " and period (a date counts by its month)",
        row -> List.of(row.unit(), row.moment()));
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).moment().isDate() != rows.get(0).moment().isDate()) {
        files
            .problems()
            .add(rows.at(i, time), "this column mixes dates and numbers. Write it one way.");
      }
    }
    files.problems().refuseIfAny();
    return new PanelData(rows);
  }

  private static Optional<Double> value(Field cell, boolean log) {
    Optional<Double> value = cell.rate();
    if (log && value.filter(number -> number <= 0).isPresent()) {
      cell.reject("this has no logarithm, as it is not positive.");
      return Optional.empty();
    }
    return log ? value.map(StrictMath::log) : value;
  }

  private static Optional<Moment> moment(Field cell) {
    // Up to four digits is a year or a period number. Five digits is a spreadsheet's date.
    if (cell.text().matches("\\d{1,4}(\\.0*)?")) {
      return cell.wholeNumber().map(time -> new Moment(time, false));
    }
    if (cell.text().matches("\\d{4}-(0[1-9]|1[0-2])")) {
      return Optional.of(Moment.of(YearMonth.parse(cell.text())));
    }
    return cell.date().map(date -> Moment.of(YearMonth.from(date)));
  }

  /** The areas and months for which a history is to give the VA. */
  public Reconstruction.Scope scope() {
    Problems problems = new Problems();
    List<String> areas = new ArrayList<>();
    rows.by(Observation::unit)
        .forEach(
            (unit, own) -> {
              try {
                areas.add(HistoryTable.area(unit));
              } catch (IllegalArgumentException e) {
                problems.add(own.at(0, ""), String.valueOf(e.getMessage()));
              }
            });
    if (!rows.get(0).moment().isDate()) {
      problems.add(rows.at(0, ""), "the periods must be dates, to be matched with the history's.");
    }
    problems.refuseIfAny();
    List<YearMonth> months =
        rows.items().stream().map(row -> row.moment().month()).sorted().toList();
    return new Reconstruction.Scope(
        areas, months.get(0).atDay(1), months.get(months.size() - 1).atEndOfMonth());
  }

  /** Adds a column with the VA in basis points, where the reconstruction has it. */
  public PanelData withVa(String column, Reconstruction vas) {
    Map<List<Object>, Double> known = new HashMap<>();
    for (Reconstruction.AreaVa month : vas.months()) {
      known.put(
          List.of(month.area(), Moment.of(YearMonth.from(month.date()))),
          month.adjustment().va() * StudyDraft.BP);
    }
    List<Observation> joined = new ArrayList<>();
    for (Observation row : rows.items()) {
      Map<String, Double> values = new HashMap<>(row.values());
      Optional.ofNullable(known.get(List.of(HistoryTable.area(row.unit()), row.moment())))
          .ifPresent(va -> values.put(column, va));
      joined.add(new Observation(row.unit(), row.moment(), values));
    }
    return new PanelData(rows.with(joined));
  }

  Source source() {
    return rows.source();
  }

  Set<String> units() {
    return units.keySet();
  }

  Set<Integer> periods(String unit) {
    return requireNonNull(units.get(unit)).keySet();
  }

  String label(int period) {
    return requireNonNull(labels.get(period));
  }

  /** Where a period lies on a chart's axis. */
  double place(int period) {
    return hasDates()
        ? (double) YearMonth.parse(label(period)).atEndOfMonth().toEpochDay()
        : Integer.parseInt(label(period));
  }

  boolean hasDates() {
    return rows.get(0).moment().isDate();
  }

  double value(String unit, String column, int period) {
    return requireNonNull(units.get(unit))
        .getOrDefault(period, Map.of())
        .getOrDefault(column, Double.NaN);
  }

  /** How many rows lack a value in one of these columns. */
  long incomplete(List<String> columns) {
    return rows.items().stream().filter(row -> !row.values().keySet().containsAll(columns)).count();
  }
}
