package dev.ballast.input;

import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.DateOrder;
import dev.ballast.table.DecimalMark;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Spelling;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What {@code case.yaml} says about one table: its file, layout, units and signs. */
final class TableSettings {
  private final Yaml entry;
  private final Yaml file;
  private final double unit;
  private final Set<String> negated = new HashSet<>();
  private final Layout layout;

  /**
   * Reads a table's entry, which is a path or a map.
   *
   * @param amounts the columns that a unit and a sign apply to
   * @param moreKeys the settings that only this table has
   */
  TableSettings(Yaml given, Columns columns, List<String> amounts, String... moreKeys) {
    this.entry = given.isMap() ? given : given.nothing();
    this.file = given.isMap() ? given.get("file") : given;
    List<String> keys =
        new ArrayList<>(List.of("file", "sheet", "columns", "decimal-mark", "date-order"));
    keys.addAll(amounts.isEmpty() ? List.of() : List.of("unit", "negate"));
    keys.addAll(List.of(moreKeys));
    entry.allowing(keys);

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
    Map<String, String> headings = new HashMap<>();
    entry
        .get("columns")
        .allowing(columns.all())
        .entries()
        .forEach(
            (column, heading) -> {
              if (headings.containsValue(heading.required().text())) {
                heading.reject("this heading is given for two columns.");
              }
              headings.put(column, heading.text());
            });
    this.layout =
        new Layout(
            entry.get("sheet").text(),
            headings,
            entry.get("decimal-mark").choice(DecimalMark.class).orElse(null),
            entry.get("date-order").choice(DateOrder.class).orElse(null),
            !keys.contains("unit") || !entry.get("unit").isAbsent());
  }

  /** The table's path; empty if it is to be found by its standard name. */
  Field file() {
    return file;
  }

  Layout layout() {
    return layout;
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
