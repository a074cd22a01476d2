package dev.ballast.eiopa;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.model.Source;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.DecimalMark;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The files of a folder of plain market tables, and what its readers share. */
final class MarketFolder {
  /** Marks a cell that the user has yet to fill from EIOPA's publication. */
  static final String TO_FILL = "TO FILL";

  private static final Layout EXPORTED = new Layout("", Map.of(), DecimalMark.POINT, null, true);

  private final Path folder;
  private final Problems problems = new Problems();
  private final List<Source> files = new ArrayList<>();

  /** A table's file and columns. */
  record Form(String file, Columns columns) {}

  MarketFolder(Path folder) {
    this.folder = folder;
  }

  Problems problems() {
    return problems;
  }

  /** The files read so far. */
  List<Source> files() {
    return List.copyOf(files);
  }

  boolean has(Form form) {
    return Files.exists(folder.resolve(form.file()));
  }

  Content content(String name) {
    Content file = Content.of(folder.resolve(name));
    files.add(file.source());
    return file;
  }

  Rows<Table.Row> rows(Form form) {
    return Table.open(content(form.file()), form.file(), EXPORTED, form.columns(), problems)
        .read(form.columns(), Optional::of);
  }

  /** Refuses tables with cells still to fill, before those cause other, misleading problems. */
  void refuseUnfilled(List<Form> forms) {
    Problems unfilled = new Problems();
    for (Form form : forms) {
      if (!has(form)) {
        continue;
      }
      Content file = Content.of(folder.resolve(form.file()));
      List<String> lines = new String(file.bytes(), StandardCharsets.UTF_8).lines().toList();
      int[] rows =
          IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains(TO_FILL)).toArray();
      if (rows.length > 0) {
        unfilled.add(
            new Location(file.name(), rows[0] + 1, ""),
            "%s still %s. Enter EIOPA's figures for the reference date."
                .formatted(
                    rows.length == 1 ? "this row" : "this row and " + (rows.length - 1) + " more",
                    (rows.length == 1 ? "says " : "say ") + TO_FILL));
      }
    }
    unfilled.refuseIfAny();
  }

  /** A table's rows; empty if there is no such file. */
  Rows<Table.Row> rowsIfAny(Form form) {
    return has(form) ? rows(form) : Rows.inMemory(form.file(), List.of());
  }

  static Map<String, Series> series(Rows<Table.Row> rows, String key, String column) {
    // The calibration vector is not a rate, so it has no bounds.
    double bound = column.equals("qb") ? Double.MAX_VALUE : 0.99;
    Map<String, Series> series = new TreeMap<>();
    rows.by(row -> Codes.bond(row.get(key).required().text()))
        .forEach(
            (name, points) -> {
              Map<Double, Double> values = new TreeMap<>();
              for (Table.Row row : points.items()) {
                if (values.put(
                        bounded(row.get("maturity"), 0, AreaCurves.YEARS),
                        bounded(row.get(column), -bound, bound))
                    != null) {
                  row.get("maturity").reject(name + " has this maturity twice. Keep one row.");
                }
              }
              series.put(name, Series.of(values, points.citation()));
            });
    return series;
  }

  /** Whether it has a value for each year from 1 to the last, and no other. */
  static boolean isYearly(Series rates, int last) {
    return Arrays.equals(rates.points(), IntStream.rangeClosed(1, last).asDoubleStream().toArray());
  }

  static Table.Row only(Rows<Table.Row> rows, String key) {
    rows.items().stream()
        .skip(1)
        .forEach(
            row -> row.get(key).reject("row " + rows.number(0) + " has this already. Keep one."));
    return rows.get(0);
  }

  static double bounded(Field field, double least, double most) {
    double value = field.required().rate().orElse(least);
    if (value < least || value > most) {
      field.reject(
          "'%s' is not between %s and %s. Rates are decimals here: write 0.033 or 3.3%%."
              .formatted(field.text(), Numbers.plain(least), Numbers.plain(most)));
    }
    return value;
  }
}
