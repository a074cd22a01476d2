package dev.ballast.doubt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The kinds of slip that people make with exports. Each picks its place at random, and says what it
 * did.
 */
enum Slip {
  CELL_IN_THOUSANDS,
  CELL_TIMES_THOUSAND,
  COLUMN_IN_ANOTHER_UNIT,
  GROUP_IN_ANOTHER_UNIT,
  TABLE_IN_THOUSANDS,
  SETTING_IN_ANOTHER_UNIT,
  TIMES_IN_MONTHS,
  CELL_NEGATED,
  COLUMN_NEGATED,
  SETTING_NEGATED,
  EXCHANGE_RATE_INVERTED,
  COLUMNS_SWAPPED,
  ROW_DROPPED,
  BLOCK_DROPPED,
  PROJECTION_CUT,
  ROW_DOUBLED,
  BLOCK_DOUBLED,
  TABLE_DOUBLED,
  TABLE_DROPPED,
  TABLE_RENAMED;

  private static final String SETTING = "[A-Za-z0-9-]+: -?[\\d.]+(%|bp)?";
  private static final Set<String> NO_AMOUNTS =
      Set.of(
          "cqs",
          "frequency",
          "time",
          "maturity",
          "duration",
          "coupon",
          "margin",
          "spread",
          "share",
          "zone",
          "quota_share",
          "reinstatements");

  String make(CaseFiles files, Random random) {
    String table =
        this == GROUP_IN_ANOTHER_UNIT || this == TIMES_IN_MONTHS || this == PROJECTION_CUT
            ? "cashflows"
            : table(files, random);
    List<String> header = files.header(table);
    List<List<String>> rows = files.rows(table);
    List<Integer> numbers =
        IntStream.range(0, header.size())
            .filter(i -> rows.stream().anyMatch(row -> isFilled(row.get(i))))
            .boxed()
            .toList();
    List<Integer> amounts =
        numbers.stream().filter(i -> !NO_AMOUNTS.contains(header.get(i))).toList();
    int column =
        pick(this == COLUMN_IN_ANOTHER_UNIT || this == COLUMNS_SWAPPED ? numbers : amounts, random);
    List<String> row =
        pick(rows.stream().filter(one -> isFilled(one.get(column))).toList(), random);
    List<List<String>> group =
        rows.stream().filter(other -> other.get(0).equals(row.get(0))).toList();
    int first = rows.indexOf(row);
    List<List<String>> block =
        rows.subList(first, Math.min(first + 2 + random.nextInt(1 + rows.size() / 8), rows.size()));
    double unit = random.nextBoolean() ? 1000 : 0.001;
    String what = table + " " + header.get(column) + " " + row.subList(0, Math.min(3, row.size()));
    switch (this) {
      case CELL_IN_THOUSANDS -> scale(List.of(row), List.of(column), 0.001);
      case CELL_TIMES_THOUSAND -> scale(List.of(row), List.of(column), 1000);
      case COLUMN_IN_ANOTHER_UNIT ->
          scale(rows, List.of(column), amounts.contains(column) ? unit : unit > 1 ? 100 : 0.01);
      case GROUP_IN_ANOTHER_UNIT -> scale(group, amounts, unit);
      case TABLE_IN_THOUSANDS -> scale(rows, amounts, 0.001);
      case SETTING_IN_ANOTHER_UNIT ->
          what =
              change(
                  files,
                  random,
                  SETTING,
                  value -> CaseFiles.scaled(value, value.endsWith("%") ? 0.01 : unit));
      case TIMES_IN_MONTHS -> scale(group, List.of(header.indexOf("time")), 12);
      case CELL_NEGATED -> scale(List.of(row), List.of(column), -1);
      case COLUMN_NEGATED -> scale(rows, List.of(column), -1);
      case SETTING_NEGATED ->
          what = change(files, random, SETTING, value -> CaseFiles.scaled(value, -1));
      case EXCHANGE_RATE_INVERTED -> {
        files.settings.replaceAll(
            line ->
                line.strip().startsWith("USD: ")
                    ? "    USD: " + 1 / Double.parseDouble(line.split(": ", 2)[1])
                    : line);
        what = "USD";
      }
      case COLUMNS_SWAPPED -> {
        int other =
            pick(
                IntStream.range(0, header.size())
                    .filter(i -> i != column && (numbers.contains(i) || numbers.size() == 1))
                    .boxed()
                    .toList(),
                random);
        what = table + " " + header.get(column) + " and " + header.get(other);
        Collections.swap(header, column, other);
      }
      case ROW_DROPPED -> rows.remove(first);
      case BLOCK_DROPPED -> block.clear();
      case PROJECTION_CUT -> {
        int time = header.indexOf("time");
        double end =
            group.stream().mapToDouble(one -> Double.parseDouble(one.get(time))).max().orElseThrow()
                * (0.2 + 0.4 * random.nextDouble());
        rows.removeIf(
            one ->
                one.get(0).equals(row.get(0))
                    && Double.parseDouble(one.get(time)) > Math.max(end, 1));
      }
      case ROW_DOUBLED -> rows.addAll(copies(table, List.of(row)));
      case BLOCK_DOUBLED -> rows.addAll(copies(table, block));
      case TABLE_DOUBLED -> rows.addAll(copies(table, rows));
      case TABLE_DROPPED -> files.tables.remove(table);
      case TABLE_RENAMED -> files.renamed = table;
    }
    return what;
  }

  /** Half the slips are in the two large tables, as half the work is. */
  private static String table(CaseFiles files, Random random) {
    return pick(
        random.nextBoolean()
            ? List.of("assets", "cashflows")
            : files.tables.keySet().stream()
                .filter(
                    table ->
                        files.rows(table).stream().flatMap(List::stream).anyMatch(Slip::isFilled))
                .toList(),
        random);
  }

  /**
   * An export numbers its rows, so a copy gets an id of its own. With the same id it would simply
   * be refused.
   */
  private static List<List<String>> copies(String table, List<List<String>> rows) {
    return rows.stream()
        .<List<String>>map(
            row -> {
              List<String> copy = new ArrayList<>(row);
              copy.set(
                  0,
                  row.get(0)
                      + (Set.of("assets", "derivatives", "subordinated-debt").contains(table)
                          ? "-2"
                          : ""));
              return copy;
            })
        .toList();
  }

  private static String change(
      CaseFiles files, Random random, String pattern, UnaryOperator<String> change) {
    int line =
        pick(
            IntStream.range(0, files.settings.indexOf("control-totals:"))
                .filter(
                    i ->
                        files.settings.get(i).strip().matches(pattern)
                            && !files.settings.get(i).contains("lei"))
                .boxed()
                .toList(),
            random);
    String[] parts = files.settings.get(line).split(": ", 2);
    files.settings.set(line, parts[0] + ": " + change.apply(parts[1]));
    return files.settings.get(line).strip();
  }

  private static void scale(List<List<String>> rows, List<Integer> columns, double factor) {
    rows.forEach(
        row ->
            columns.forEach(column -> row.set(column, CaseFiles.scaled(row.get(column), factor))));
  }

  private static boolean isFilled(String cell) {
    return CaseFiles.isNumber(cell) && cell.matches(".*[1-9].*");
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
