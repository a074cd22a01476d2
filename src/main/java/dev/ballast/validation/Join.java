package dev.ballast.validation;

import static java.util.Objects.requireNonNull;

import dev.ballast.taxonomy.KeyedCells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The full outer join of the tables that a formula reads, on the keys that they share. It sets each
 * table's current row, and runs the work once for each combination.
 */
final class Join {
  private final RowIndex index;
  private final List<TableUse> uses = new ArrayList<>();

  /** The keys of the combination at hand that do not come from any of the join's own rows. */
  private Map<String, String> given = Map.of();

  /** For each table, how to look up its rows when a certain set of the others has a row. */
  private final List<Map<Long, Lookup>> lookups = new ArrayList<>();

  /** Each dimension's value comes from a key of another table, or is given. */
  private record Lookup(Map<Object, List<KeyedCells>> rows, List<Supplier<String>> values) {}

  Join(RowIndex index) {
    this.index = index;
  }

  /** The use of these cells' table, which is added if it is new. */
  TableUse use(Cells cells) {
    TableUse use = uses.stream().filter(each -> each.isFor(cells)).findFirst().orElse(null);
    if (use == null) {
      if (uses.size() == Long.SIZE - 1) {
        throw new FormulaException("it reads too many tables.");
      }
      use = new TableUse(cells.table(), cells.members());
      uses.add(use);
      lookups.add(new HashMap<>());
      // A table with more keys settles the row of one with fewer, so it comes first.
      uses.sort(Comparator.comparing(each -> -each.freeKeys().size()));
    }
    if (index.hasAny(cells)) {
      use.reads(cells);
    }
    return use;
  }

  List<TableUse> uses() {
    return uses;
  }

  List<String> keys() {
    return uses.stream().flatMap(use -> use.freeKeys().stream()).distinct().toList();
  }

  /** The value of a key in the combination at hand; null if nothing settles it. */
  @Nullable String key(String dimension) {
    for (TableUse use : uses) {
      if (use.row != null && use.freeKeys().contains(dimension)) {
        return use.row.keys().get(use.table().keyIndexOf(dimension));
      }
    }
    return given.get(dimension);
  }

  /** Runs the work for every combination in which any table has a row. */
  void forEach(Runnable work) {
    for (int first = 0; first < uses.size(); first++) {
      TableUse use = uses.get(first);
      if (!use.hasRows()) {
        continue;
      }
      for (KeyedCells row : index.rows(use.table())) {
        if (use.accepts(row)) {
          forEachWith(use, row, first, work);
        }
      }
    }
  }

  /** Runs the work for every combination with this row of one table. */
  void forEachWith(TableUse use, KeyedCells row, Runnable work) {
    forEachWith(use, row, 0, work);
  }

  /** Runs the work once with no rows, unless some table has a row with these keys. */
  void ifNoneHas(Map<String, String> keys, Runnable work) {
    given = keys;
    extend(0, 0, uses.size(), work);
    given = Map.of();
  }

  private void forEachWith(TableUse use, KeyedCells row, int done, Runnable work) {
    use.row = row;
    extend(0, 1L << uses.indexOf(use), done, work);
    use.row = null;
  }

  /**
   * @param filled a bit for each table that has a row
   * @param done how many tables have had their turn, so that combinations with a row of theirs are
   *     not repeated
   */
  private void extend(int next, long filled, int done, Runnable work) {
    if (next == uses.size()) {
      work.run();
      return;
    }
    TableUse use = uses.get(next);
    boolean matched = false;
    if (use.row == null && use.hasRows()) {
      for (KeyedCells row : matches(next, filled)) {
        if (use.accepts(row)) {
          if (next < done) {
            return;
          }
          matched = true;
          use.row = row;
          extend(next + 1, filled | 1L << next, done, work);
          use.row = null;
        }
      }
    }
    if (!matched) {
      extend(next + 1, filled, done, work);
    }
  }

  private List<KeyedCells> matches(int next, long filled) {
    Lookup lookup =
        given.isEmpty()
            ? lookups.get(next).computeIfAbsent(filled, bits -> lookup(uses.get(next)))
            : lookup(uses.get(next));
    return lookup
        .rows()
        .getOrDefault(
            RowIndex.key(lookup.values().size(), i -> lookup.values().get(i).get()), List.of());
  }

  private Lookup lookup(TableUse use) {
    List<String> shared =
        use.freeKeys().stream().filter(dimension -> key(dimension) != null).toList();
    return new Lookup(index.by(use.table(), shared), shared.stream().map(this::valueOf).toList());
  }

  private Supplier<String> valueOf(String dimension) {
    for (TableUse use : uses) {
      if (use.row != null && use.freeKeys().contains(dimension)) {
        int position = use.table().keyIndexOf(dimension);
        return () -> requireNonNull(use.row).keys().get(position);
      }
    }
    return () -> requireNonNull(given.get(dimension));
  }
}
