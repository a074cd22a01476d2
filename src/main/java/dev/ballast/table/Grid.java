package dev.ballast.table;

import dev.ballast.model.Refusal;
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
   * @param number the row or line number, from 1
   * @param cells as {@link Spelling#trim} leaves them
   * @param numeric the cells that a workbook stores as numbers, whose decimal mark is therefore
   *     known
   * @param dates the numbers that a workbook shows as dates
   * @param percentages the numbers that a workbook shows as percentages
   */
  record Line(int number, List<String> cells, BitSet numeric, BitSet dates, BitSet percentages) {
    public String text(int position) {
      return position < cells.size() ? cells.get(position) : "";
    }

    /** Some programs store the number 2 as 2.0, which the user never sees. */
    String label(int position) {
      String text = text(position);
      return numeric.get(position) && text.endsWith(".0")
          ? text.substring(0, text.length() - 2)
          : text;
    }

    public boolean isBlank() {
      for (int i = 0; i < cells.size(); i++) {
        if (!text(i).isEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * Gives the reader each sheet of a workbook, or a text file with each separator until it knows
   * the layout. Returns the sheets that it did not know; a text file counts as one without a name.
   *
   * @param reader returns whether it knows the layout
   */
  static List<Grid> readAll(Content file, Predicate<Grid> reader) {
    Optional<Workbook> workbook = file.workbook();
    if (workbook.isPresent()) {
      return workbook.get().sheetNames().stream()
          .map(workbook.get()::sheet)
          .filter(reader.negate())
          .toList();
    }
    List<Grid> candidates = CsvGrid.candidates(file);
    return candidates.stream().filter(Grid::splitsItsFirstLine).anyMatch(reader)
        ? List.of()
        : candidates.subList(0, 1);
  }

  /** With the wrong separator, quotation marks stand in the wrong places. */
  private static boolean splitsItsFirstLine(Grid grid) {
    try {
      grid.read(line -> false);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  /** Whether any cell is filled. */
  default boolean hasContent() {
    boolean[] found = {false};
    read(
        line -> {
          found[0] = !line.isBlank();
          return !found[0];
        });
    return found[0];
  }

  /** The name of a workbook's sheet; empty for a text file. */
  default String sheet() {
    return "";
  }

  /** Passes each row to the visitor until it returns false. */
  void read(Predicate<Line> visitor);

  /**
   * The rows in consecutive pieces that can be read side by side: a short first piece, and at most
   * this many more. A grid that is small, or cannot be cut, is its own only piece.
   */
  default List<Grid> pieces(int most) {
    return List.of(this);
  }

  /**
   * Whether every row must have as many cells as the header. If so, a row of another length may
   * have values in the wrong columns.
   */
  boolean hasFixedWidth();

  /** Whether the file format implies that a point is a decimal point, when no value settles it. */
  boolean impliesDecimalPoint();

  /** A block of merged cells. Only its first cell holds the value. Positions start at 0. */
  record Merged(int firstRow, int lastRow, int firstPosition, int lastPosition) {}

  /** The merged blocks found by the last complete read. */
  default List<Merged> merged() {
    return List.of();
  }

  /** The day that a numeric cell stands for. */
  default Optional<LocalDate> serialDate(String text) {
    return Optional.empty();
  }
}
