package dev.ballast.validation;

import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds an instance's rows by some of their keys. Each index is made once, for all validations and
 * threads.
 */
final class RowIndex {
  private final Instance instance;
  private final Map<List<Object>, Map<Object, List<KeyedCells>>> indexes =
      new ConcurrentHashMap<>();

  private final Map<FormTable, List<KeyedCells>> rows = new ConcurrentHashMap<>();
  private final Map<FormTable, BitSet> filled = new ConcurrentHashMap<>();

  RowIndex(Instance instance) {
    this.instance = instance;
  }

  Instance instance() {
    return instance;
  }

  /** A table's rows as a list, which is quicker to go through again and again. */
  List<KeyedCells> rows(FormTable table) {
    return rows.computeIfAbsent(table, key -> List.copyOf(instance.in(table)));
  }

  /** Whether any row has one of these cells. Most columns of a long list are empty throughout. */
  boolean hasAny(Cells cells) {
    BitSet points =
        filled.computeIfAbsent(
            cells.table(),
            table -> {
              BitSet found = new BitSet();
              for (KeyedCells row : instance.in(table)) {
                for (int i = found.nextClearBit(0);
                    i < table.points().size();
                    i = found.nextClearBit(i + 1)) {
                  found.set(i, row.value(i) != null);
                }
              }
              return found;
            });
    return cells.points().stream().anyMatch(points::get);
  }

  /** A table's rows, by what {@link #key} makes of their values for these dimensions. */
  Map<Object, List<KeyedCells>> by(FormTable table, List<String> dimensions) {
    return indexes.computeIfAbsent(
        List.of(table, dimensions),
        name -> {
          int[] positions = dimensions.stream().mapToInt(table::keyIndexOf).toArray();
          Map<Object, List<KeyedCells>> index = new LinkedHashMap<>();
          for (KeyedCells row : instance.in(table)) {
            index
                .computeIfAbsent(
                    key(positions.length, i -> row.keys().get(positions[i])),
                    key -> new ArrayList<>(1))
                .add(row);
          }
          index.replaceAll((key, found) -> List.copyOf(found));
          return index;
        });
  }

  /** Nearly every join is on one key, which then needs no list around it. */
  static Object key(int size, IntFunction<String> values) {
    return size == 1 ? values.apply(0) : IntStream.range(0, size).mapToObj(values).toList();
  }
}
