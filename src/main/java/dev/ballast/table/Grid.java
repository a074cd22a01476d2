package dev.ballast.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Rows of cells as text, from a CSV file or a sheet. */
public interface Grid {
  /** Takes one row. */
  interface Visitor {
    /** The number is that of the row or line, from 1. Trailing empty cells may be left off. */
    void row(int number, List<String> cells);
  }

  void forEachRow(Visitor visitor);

  /** The day that a number stands for, where the file keeps dates as numbers. */
  default Optional<LocalDate> serialDate(String text) {
    return Optional.empty();
  }
}
