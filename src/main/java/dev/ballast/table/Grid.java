package dev.ballast.table;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows of cells, from a CSV file or a sheet. */
public interface Grid {
  /**
   * One row. Trailing empty cells may be left off.
   *
   * @param number that of the row or line, from 1
   * @param numeric the cells that a workbook stores as numbers, whose spelling is therefore fixed
   */
  record Line(int number, List<String> cells, BitSet numeric) {
    String text(int position) {
      return position < cells.size() ? Spelling.trim(cells.get(position)) : "";
    }

    boolean isBlank() {
      for (int i = 0; i < cells.size(); i++) {
        if (!text(i).isEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /** Gives the visitor each row until it answers false. */
  void read(Predicate<Line> visitor);

  /** Whether every row must have as many cells as the header, or else its values may have moved. */
  boolean hasFixedWidth();

  /** Whether the file's kind makes a lone point a decimal point, where no value shows it. */
  boolean impliesDecimalPoint();

  /**
   * A block of cells that shows one value, which only its first cell holds. Positions start at 0.
   */
  record Merged(int firstRow, int lastRow, int firstPosition, int lastPosition) {}

  /** Those that the last whole reading met. */
  default List<Merged> merged() {
    return List.of();
  }

  /** The day that a numeric cell stands for. */
  default Optional<LocalDate> serialDate(String text) {
    return Optional.empty();
  }
}
