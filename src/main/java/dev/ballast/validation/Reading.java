package dev.ballast.validation;

import dev.ballast.taxonomy.KeyedCells;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What became known while a formula was tested on one combination of rows. */
final class Reading {
  /** Whether it read a cell whose value nobody knows. */
  boolean unknown;

  /** Whether it cannot say anything here, as where it divides by zero. */
  boolean meaningless;

  /** The two sides of the last comparison of numbers that did not hold. */
  @Nullable Interval left;

  @Nullable Interval right;

  void reset() {
    unknown = false;
    meaningless = false;
    left = null;
    right = null;
  }

  /** A cell's value; null if it is empty or unknown. */
  @Nullable String value(@Nullable KeyedCells row, int point) {
    String value = row == null ? null : row.value(point);
    if (KeyedCells.UNKNOWN.equals(value)) {
      unknown = true;
      return null;
    }
    return value;
  }

  /** Passes on the numbers in these cells of a row. A text counts as 0. */
  void collect(@Nullable KeyedCells row, Cells cells, Consumer<Interval> numbers) {
    for (int point : cells.points()) {
      String value = value(row, point);
      if (value != null && row != null) {
        numbers.accept(
            cells.table().points().get(point).type().isNumber()
                ? Interval.of(value, row.decimals(point))
                : Interval.ZERO);
      }
    }
  }
}
