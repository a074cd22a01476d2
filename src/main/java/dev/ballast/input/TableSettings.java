package dev.ballast.input;

import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.DateOrder;
import dev.ballast.table.DecimalMark;
import dev.ballast.table.Field;
import dev.ballast.table.Labels;
import dev.ballast.table.Layout;
import dev.ballast.table.Spelling;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code case.yaml} says about one table: its file, layout, units and signs. */
final class TableSettings {
  private static final Pattern CODE = Pattern.compile("C\\d{4}");

  /** In a column of rates and amounts, 1.250 is a plausible ratio but 12.500 is not. */
  private static final int LEAST_AMOUNT_AMONG_RATES = 10;

  private final Yaml entry;
  private final Yaml file;
  private final double unit;
  private final Set<String> negated = new HashSet<>();
  private final Layout layout;
  private final Columns columns;
  private final List<String> amounts;
  private final List<String> keys;

  private enum Rates {
    DECIMAL,
    PERCENT
  }

  /**
   * Reads a table's entry, which is a path or a map.
   *
   * @param amounts the columns that a unit and a sign apply to
   * @param moreKeys the settings that only this table has
   */
  TableSettings(Yaml given, Columns columns, List<String> amounts, String... moreKeys) {
    this(given, columns, amounts, List.of(), List.of(moreKeys));
  }

  /** Settings for a table in which one column holds both rates and amounts. */
  static TableSettings mixed(Yaml given, Columns columns, String column) {
    return new TableSettings(given, columns, List.of(), List.of(column), List.of("unit"));
  }

  private TableSettings(
      Yaml given,
      Columns columns,
      List<String> amounts,
      List<String> mixed,
      List<String> moreKeys) {
    this.entry = given.isMap() ? given : given.nothing();
    this.file = given.isMap() ? given.get("file") : given;
    this.columns = columns;
    this.amounts = amounts;
    this.keys =
        new ArrayList<>(
            List.of(
                "file",
                "rows",
                "sheet",
                "columns",
                "constants",
                "values",
                "ignore",
                "decimal-mark",
                "date-order"));
    keys.addAll(mixed.isEmpty() ? List.of("rates-in") : List.of());
    keys.addAll(amounts.isEmpty() ? List.of() : List.of("unit", "negate"));
    keys.addAll(moreKeys);
    entry.allowing(keys);
    for (Yaml column : entry.get("ignore").items()) {
      if (!columns.optional().contains(column.text()) && !CODE.matcher(column.text()).matches()) {
        column.reject(
            "only an optional column can be ignored. "
                + Names.hint(column.text(), columns.optional()));
      }
    }
    entry.get("rows").items().forEach(row -> row.allowing(columns.all()));
    if (!entry.get("rows").isAbsent() && !(file.isAbsent() && entry.get("sheet").isAbsent())) {
      entry
          .get("rows")
          .reject("a source has either rows or a file. To use both, write a list of two sources.");
    }

    this.unit = entry.get("unit").as(Spelling::amount).orElse(1.0);
    if (!(unit >= 1) || StrictMath.pow(10, Math.rint(StrictMath.log10(unit))) != unit) {
      entry
          .get("unit")
          .reject("the unit is 1, 1000, 1000000 or another power of ten, without separators.");
    }
    if (amounts.isEmpty() && unit != 1) {
      entry
          .get("unit")
          .reject(
              "this table mixes rates and amounts, so its unit can only be 1. Write the amounts in"
                  + " units.");
    }
    for (Yaml column : entry.get("negate").items()) {
      if (!amounts.contains(column.text())) {
        column.reject(
            "'"
                + column.text()
                + "' is not a column of amounts. "
                + Names.hint(column.text(), amounts));
      }
      negated.add(column.text());
    }
    Map<String, Integer> least = new HashMap<>();
    if (unit == 1) {
      amounts.forEach(column -> least.put(column, 1));
      mixed.forEach(column -> least.put(column, LEAST_AMOUNT_AMONG_RATES));
    }
    this.layout =
        layout(columns, amounts, !keys.contains("unit") || !entry.get("unit").isAbsent(), least);
  }

  private Layout layout(
      Columns columns, List<String> amounts, boolean unitStated, Map<String, Integer> least) {
    Map<String, String> headings = new HashMap<>();
    Map<String, List<String>> sums = new HashMap<>();
    Set<String> used = new HashSet<>();
    byColumn("columns", columns)
        .forEach(
            (column, given) -> {
              List<Yaml> parts = given.isList() ? given.items() : List.of(given);
              for (Yaml heading : parts) {
                if (!used.add(heading.required().text().toLowerCase(Locale.ROOT))) {
                  heading.reject("this heading is given for two columns, or twice for one.");
                }
              }
              if (parts.size() == 1) {
                headings.put(column, parts.get(0).text());
              } else if (!parts.isEmpty() && amounts.contains(column)) {
                sums.put(column, parts.stream().map(Yaml::text).toList());
              } else {
                given.reject("give one heading here. Only columns of amounts can be added up.");
              }
            });
    Map<String, Field> constants = new LinkedHashMap<>(byColumn("constants", columns));
    constants.forEach(
        (column, value) -> {
          if (headings.containsKey(column) || sums.containsKey(column)) {
            value.reject("this column has a heading under 'columns' too. Keep one.");
          } else if (amounts.contains(column)) {
            value
                .as(Spelling::amount)
                .ifPresent(
                    amount -> {
                      if (amount != 0 && (unit != 1 || negated.contains(column))) {
                        value.reject(
                            "with 'unit' or 'negate', it is unclear what this amount means. Only 0"
                                + " can be a constant here.");
                      }
                    });
          }
        });
    Map<String, Labels> labels = new LinkedHashMap<>();
    byColumn("values", columns).forEach((column, pairs) -> labels.put(column, new Labels(pairs)));
    return new Layout(
        entry.get("sheet").text(),
        headings,
        entry.get("decimal-mark").choice(DecimalMark.class).orElse(null),
        entry.get("date-order").choice(DateOrder.class).orElse(null),
        unitStated,
        sums,
        constants,
        labels,
        entry.get("rates-in").choice(Rates.class).orElse(Rates.DECIMAL) == Rates.PERCENT,
        least,
        Map.of());
  }

  /** A setting's entries, each under a column's name or a template's column code. */
  private Map<String, Yaml> byColumn(String setting, Columns columns) {
    Map<String, Yaml> entries = entry.get(setting).entries();
    List<String> known =
        Stream.concat(
                columns.all().stream(), entries.keySet().stream().filter(CODE.asMatchPredicate()))
            .toList();
    entry.get(setting).allowing(known);
    entries.keySet().retainAll(known);
    return entries;
  }

  /** The table's path; empty if it is to be found by its standard name. */
  Field file() {
    return file;
  }

  Layout layout() {
    return layout;
  }

  Columns columns() {
    return columns;
  }

  List<String> amounts() {
    return amounts;
  }

  /** The settings that this table allows. */
  List<String> keys() {
    return List.copyOf(keys);
  }

  Yaml get(String key) {
    return entry.get(key);
  }

  /** An amount in units and with Ballast's sign; NaN if it cannot be read. */
  double amount(Field cell, String column) {
    // Adding zero turns a negated zero back into zero.
    return (negated.contains(column) ? -unit : unit) * cell.required().number().orElse(Double.NaN)
        + 0.0;
  }

  double amount(Table.Row row, String column) {
    return amount(row.get(column), column);
  }

  Optional<Double> amountIfAny(Table.Row row, String column) {
    return row.get(column).isEmpty() ? Optional.empty() : Optional.of(amount(row, column));
  }

  double amountOrZero(Table.Row row, String column) {
    Field cell = row.get(column);
    return cell.isEmpty() ? 0 : amount(cell, column);
  }
}
