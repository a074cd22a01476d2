package dev.ballast.input;

import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How the rows of one of a case's tables are read. */
interface RowReader<T> {
  /**
   * The columns of one form of the table, those that are read aside, and how a row of it is read.
   *
   * @param anyOrder whether the reader keeps nothing from one row for another, so that all cores
   *     can read
   */
  record Form<T>(
      Columns columns, List<String> asides, Function<Table.Row, List<T>> reader, boolean anyOrder) {
    Form(Columns columns, List<String> asides, Function<Table.Row, List<T>> reader) {
      this(columns, asides, reader, false);
    }

    Form(Columns columns, Function<Table.Row, List<T>> reader) {
      this(columns, List.of(), reader);
    }

    Form<T> inAnyOrder() {
      return new Form<>(columns, asides, reader, true);
    }
  }

  TableSettings settings();

  /** The columns that identify the header row. */
  Columns header();

  Form<T> of(Table table);

  /**
   * A reader for a table with only one form. The function returns empty for a row that it rejects.
   */
  static <T> RowReader<T> of(
      TableSettings settings, Columns columns, Function<Table.Row, Optional<T>> reader) {
    return new RowReader<>() {
      @Override
      public TableSettings settings() {
        return settings;
      }

      @Override
      public Columns header() {
        return columns;
      }

      @Override
      public Form<T> of(Table table) {
        return new Form<>(columns, row -> reader.apply(row).map(List::of).orElse(List.of()));
      }
    };
  }
}
