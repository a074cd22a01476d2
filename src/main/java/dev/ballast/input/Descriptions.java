package dev.ballast.input;

import dev.ballast.model.Description;
import dev.ballast.model.ListColumn;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the columns that only S.06.02 or S.08.01 needs. A bad value is kept, for the list to
 * report.
 */
final class Descriptions {
  private static final double LARGEST = 1e15;

  private final TableSettings settings;
  private final SharedNames names = new SharedNames();
  private final List<Carried> sources = new ArrayList<>();
  private final Map<String, Integer> slots;

  /** A column, and its headings in the order in which they are tried. */
  private record Carried(ListColumn column, List<String> headings) {}

  /** A table without CIC codes cannot be listed, so none of its columns is read. */
  Descriptions(List<ListColumn> columns, Table table, boolean template, TableSettings settings) {
    this.settings = settings;
    Map<String, Integer> places = new HashMap<>();
    for (ListColumn column : template || table.has("cic") ? columns : List.<ListColumn>of()) {
      List<String> headings = new ArrayList<>();
      if (template && table.has(column.code()) && !table.isStated(column.name())) {
        headings.add(column.code());
      }
      if (column.kind() != ListColumn.Kind.TEMPLATE_TEXT
          && (table.has(column.name()) || table.isStated(column.name()))) {
        headings.add(column.name());
      }
      if (!headings.isEmpty()) {
        places.put(column.code(), sources.size());
        sources.add(new Carried(column, headings));
      }
    }
    this.slots = Collections.unmodifiableMap(places);
  }

  /** A table's own columns with these, all of which its settings may name. */
  static Columns among(Columns own, List<ListColumn> columns) {
    return own.optional(
        columns.stream().map(ListColumn::name).filter(name -> !own.all().contains(name)).toList());
  }

  List<String> headings() {
    return sources.stream().flatMap(source -> source.headings().stream()).toList();
  }

  /**
   * Reads one row.
   *
   * @param rate what an amount is multiplied by
   * @param nominalRate what a nominal is multiplied by
   */
  Description read(Table.Row row, double rate, double nominalRate) {
    if (sources.isEmpty()) {
      return Description.NONE;
    }
    String[] values = new String[sources.size()];
    for (int i = 0; i < values.length; i++) {
      Carried source = sources.get(i);
      Field cell = row.aside(source.headings().get(0));
      if (cell.isEmpty() && source.headings().size() > 1) {
        cell = row.aside(source.headings().get(1));
      }
      values[i] =
          cell.isEmpty()
              ? ""
              : value(source.column(), cell, rate, nominalRate)
                  .orElse(Description.UNREADABLE + cell.text());
    }
    return new Description(slots, List.of(values));
  }

  private Optional<String> value(ListColumn column, Field cell, double rate, double nominalRate) {
    return switch (column.kind()) {
      case TEXT, TEMPLATE_TEXT -> Optional.of(names.of(cell.text()));
      case AMOUNT -> spelt(Optional.of(settings.amount(cell, column.name()) * rate));
      case NOMINAL -> spelt(Optional.of(settings.amount(cell, column.name()) * nominalRate));
      case PRICE -> spelt(cell.number().map(price -> price * rate));
      case NUMBER -> spelt(cell.number());
      case RATE -> spelt(cell.rate());
      case DATE -> cell.date().map(day -> names.of(day.toString()));
    };
  }

  private static Optional<String> spelt(Optional<Double> number) {
    return number.filter(value -> Math.abs(value) < LARGEST).map(String::valueOf);
  }
}
