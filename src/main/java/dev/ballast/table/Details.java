package dev.ballast.table;

import dev.ballast.model.Origin;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The second table of a template, whose rows describe the positions of the first by their id. */
public final class Details {
  private final Table table;
  private final String key;
  private final List<String> names;
  private final Map<String, Table.Row> rows = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** The names are those under which later checks know this table's columns. */
  public Details(Table table, String key, List<String> names) {
    this.names = names;
    this.table = table;
    this.key = key;
  }

  Table table() {
    return table;
  }

  /** The columns of this table: the key, and those that the first table lacks. */
  Columns share(Columns columns, Predicate<String> inFirst) {
    return Columns.required(key)
        .optional(
            columns.all().stream()
                .filter(column -> !inFirst.test(column) && table.has(column))
                .toList());
  }

  void load(Columns columns, List<String> asides) {
    Rows<Table.Row> read = table.withAsides(asides).read(columns, false, List::of);
    rows.clear();
    for (Table.Row row : read.items()) {
      Field id = row.get(key).required();
      Table.Row earlier = rows.putIfAbsent(id.text(), row);
      if (earlier != null
          && columns.all().stream()
              .anyMatch(column -> !row.get(column).text().equals(earlier.get(column).text()))) {
        id.reject(
            "row "
                + earlier.get(key).location().row()
                + " describes this id differently. Keep one of the two.");
      }
    }
  }

  /** Where each id is described, so that a later check can name the right row. */
  Origin.Joined places(Source source) {
    Map<String, Integer> numbers = new HashMap<>();
    rows.forEach((id, row) -> numbers.put(id, row.get(key).location().row()));
    return new Origin.Joined(source, table.location().sheet(), numbers, Set.copyOf(names));
  }

  /** The row that describes a position. If there is none, a problem is recorded. */
  Optional<Table.Row> of(Table.Row position) {
    Field id = position.get(key).required();
    Table.Row row = rows.get(id.text());
    used.add(id.text());
    if (row == null) {
      id.reject(
          "no row of "
              + table.location()
              + " describes this id. Export both tables from the same return.");
    }
    return Optional.ofNullable(row);
  }

  /**
   * Once all positions are read, rejects each row that none of them named: a position is missing.
   */
  public void rejectUnused() {
    rows.forEach(
        (id, row) -> {
          if (!used.contains(id)) {
            row.get(key)
                .reject(
                    "no position has this id, so it would count for nothing. Export both tables"
                        + " from the same return, or remove this row.");
          }
        });
  }
}
