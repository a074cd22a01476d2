package dev.ballast.table;

import java.util.function.Predicate;

/**
 * Which of its reader's columns a table is read for.
 *
 * @param read false for a column that the file's own heading of the same name must not be taken for
 * @param spelt true for a column whose near misspelling is refused. For any other it is only
 *     doubted
 */
public record ColumnScope(Predicate<String> read, Predicate<String> spelt) {
  static final ColumnScope ALL = new ColumnScope(column -> true, column -> true);

  Columns of(Columns columns) {
    return new Columns(columns.required(), columns.optional().stream().filter(read).toList());
  }
}
