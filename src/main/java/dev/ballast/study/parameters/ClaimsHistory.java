package dev.ballast.study.parameters;

import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the data from which an undertaking-specific parameter is estimated. */
public final class ClaimsHistory {
  private static final String YEAR = "year";
  private static final String DEVELOPMENT = "development_year";
  private static final int FEWEST_STEPS = 5;

  /** Two columns that differ by more than this factor are in different units. */
  private static final double WIDEST_RATIO = 100;

  /** An estimate, and the number of years that it rests on. */
  public record Estimate(double value, int years) {}

  private record Entry(int year, int step, List<Double> amounts) {}

  private ClaimsHistory() {}

  public static Estimate ofPremiums(Content file) {
    return fit(file, "premium", "claims");
  }

  public static Estimate ofProvisions(Content file) {
    return fit(file, "opening_provision", "paid_and_closing_provision");
  }

  public static Estimate ofTriangle(Content file) {
    Rows<Entry> rows = read(file, true, "cumulative_paid");
    List<Rows<Entry>> years = byYear(rows);
    int first = rows.items().stream().mapToInt(Entry::step).min().orElseThrow();
    int steps = years.get(0).size();
    if (steps < FEWEST_STEPS || steps > years.size()) {
      throw new Refusal(
          rows.location(),
          "the first accident year needs at least five development years, and no more than there"
              + " are accident years.");
    }
    double[][] paid = new double[years.size()][];
    for (int i = 0; i < paid.length; i++) {
      List<Entry> own =
          years.get(i).items().stream().sorted(Comparator.comparingInt(Entry::step)).toList();
      int expected = Math.min(steps, paid.length - i);
      if (!own.stream()
          .map(Entry::step)
          .toList()
          .equals(IntStream.range(first, first + expected).boxed().toList())) {
        throw new Refusal(
            years.get(i).at(0, DEVELOPMENT),
            "this accident year needs one row for each development year from %s to %s."
                .formatted(first, first + expected - 1));
      }
      paid[i] = own.stream().mapToDouble(entry -> entry.amounts().get(0)).toArray();
    }
    ClaimsTriangle triangle = new ClaimsTriangle(paid);
    if (triangle.reserve() <= 0) {
      throw new Refusal(
          rows.location(),
          "the chain ladder gives no reserve above 0. Check that the payments are cumulative.");
    }
    return new Estimate(triangle.estimate(), paid.length);
  }

  /** The limit is the width of the cover above the retention, and infinite if there is none. */
  public static Estimate ofClaims(Content file, double retention, double limit) {
    Rows<Entry> rows = read(file, false, "ultimate");
    double[] claims = rows.items().stream().mapToDouble(entry -> entry.amounts().get(0)).toArray();
    if (Arrays.stream(claims).distinct().count() < 2) {
      throw new Refusal(rows.location(), "needs claims of different sizes.");
    }
    return new Estimate(
        new ExcessOfLoss(claims).estimate(retention, retention + limit), byYear(rows).size());
  }

  private static Estimate fit(Content file, String size, String outcome) {
    List<Rows<Entry>> years = byYear(read(file, false, size, outcome));
    for (Rows<Entry> year : years) {
      if (year.size() > 1) {
        throw new Refusal(year.at(1, YEAR), "an earlier row has this year too. Keep one.");
      }
    }
    IntFunction<double[]> column =
        index -> years.stream().mapToDouble(year -> year.get(0).amounts().get(index)).toArray();
    double ratio = Arrays.stream(column.apply(1)).sum() / Arrays.stream(column.apply(0)).sum();
    if (ratio < 1 / WIDEST_RATIO || ratio > WIDEST_RATIO) {
      throw new Refusal(
          years.get(0).at(0, outcome),
          "this column adds up to %s of the column %s. Give both in the same unit."
              .formatted(Numbers.percent(ratio), size));
    }
    return new Estimate(
        years.size() < 2 ? 0 : new LognormalFit(column.apply(0), column.apply(1)).estimate(),
        years.size());
  }

  /** Oldest first. The law asks for consecutive years. */
  private static List<Rows<Entry>> byYear(Rows<Entry> rows) {
    NavigableMap<Integer, Rows<Entry>> years = new TreeMap<>(rows.by(Entry::year));
    years.forEach(
        (year, some) -> {
          if (year > years.firstKey() && !years.containsKey(year - 1)) {
            throw new Refusal(
                some.at(0, YEAR),
                "there is no row for " + (year - 1) + ". The years must be consecutive.");
          }
        });
    return List.copyOf(years.values());
  }

  private static Rows<Entry> read(Content file, boolean developed, String... amounts) {
    Problems problems = new Problems();
    Columns columns =
        new Columns(
            Stream.concat(
                    developed ? Stream.of(YEAR, DEVELOPMENT) : Stream.of(YEAR), Stream.of(amounts))
                .toList(),
            List.of());
    Rows<Entry> rows =
        Table.open(file, "", new Layout("", Map.of(), null, null, true), columns, problems)
            .read(
                columns,
                row ->
                    Optional.of(
                        new Entry(
                            row.get(YEAR).required().wholeNumber().orElse(0),
                            developed ? row.get(DEVELOPMENT).required().wholeNumber().orElse(0) : 0,
                            Stream.of(amounts).map(column -> positive(row.get(column))).toList())));
    if (rows.isEmpty()) {
      problems.add(rows.location(), "has no rows.");
    }
    problems.refuseIfAny();
    return rows;
  }

  private static double positive(Field cell) {
    double amount = cell.required().number().orElse(1.0);
    if (amount <= 0) {
      cell.reject("this must be above 0, as the method takes logarithms and ratios.");
    }
    return amount;
  }
}
