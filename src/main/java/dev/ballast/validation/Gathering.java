package dev.ballast.validation;

import static java.util.Objects.requireNonNull;

import dev.ballast.taxonomy.KeyedCells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A reference that stands for cells in many rows or sheets, as in the sum over a list of assets.
 */
final class Gathering {
  private record Gathered(List<Interval> numbers, boolean unknown) {}

  private final Cells cells;
  private final Join outer;
  private final Join own;
  private final TableUse use;
  private final RowIndex index;
  private final Reading reading;
  private final Map<Map<String, String>, Gathered> known = new HashMap<>();
  private BooleanSupplier filter = () -> true;
  private boolean passes;

  Gathering(Cells cells, Join outer, RowIndex index, Reading reading) {
    this.cells = cells;
    this.outer = outer;
    this.index = index;
    this.reading = reading;
    this.own = new Join(index);
    this.use = own.use(cells);
  }

  /** The join in which the filter's cells are found for each row. */
  Join join() {
    return own;
  }

  void filterBy(BooleanSupplier condition) {
    this.filter = condition;
  }

  /** The values of the keys that its table shares with the formula's other cells, for its rows. */
  List<Map<String, String>> groups() {
    List<String> shared = use.freeKeys().stream().filter(outer.keys()::contains).toList();
    List<Map<String, String>> groups = new ArrayList<>();
    for (List<KeyedCells> rows : index.by(cells.table(), shared).values()) {
      Map<String, String> keys = new HashMap<>();
      shared.forEach(
          dimension ->
              keys.put(dimension, rows.get(0).keys().get(cells.table().keyIndexOf(dimension))));
      Gathered gathered = gathered(keys);
      if (gathered.unknown() || !gathered.numbers().isEmpty()) {
        groups.add(keys);
      }
    }
    return groups;
  }

  /** The numbers in the rows that belong to the combination at hand and pass the filter. */
  List<Interval> numbers() {
    Map<String, String> keys = new HashMap<>();
    for (String dimension : use.freeKeys()) {
      String value = outer.key(dimension);
      if (value != null) {
        keys.put(dimension, value);
      }
    }
    Gathered gathered = gathered(keys);
    reading.unknown |= gathered.unknown();
    return gathered.numbers();
  }

  private Gathered gathered(Map<String, String> keys) {
    return known.computeIfAbsent(keys, this::gather);
  }

  private Gathered gather(Map<String, String> keys) {
    boolean before = reading.unknown;
    reading.unknown = false;
    List<String> dimensions = use.freeKeys().stream().filter(keys::containsKey).toList();
    List<Interval> numbers = new ArrayList<>();
    Runnable test = () -> passes = passes || filter.getAsBoolean();
    for (KeyedCells row :
        index
            .by(cells.table(), dimensions)
            .getOrDefault(
                RowIndex.key(dimensions.size(), i -> requireNonNull(keys.get(dimensions.get(i)))),
                List.of())) {
      if (cells.anyIn(row) && use.accepts(row)) {
        passes = false;
        own.forEachWith(use, row, test);
        if (passes) {
          reading.collect(row, cells, numbers::add);
        }
      }
    }
    Gathered gathered = new Gathered(numbers, reading.unknown);
    reading.unknown = before;
    return gathered;
  }
}
