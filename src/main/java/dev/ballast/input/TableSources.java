package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Unread;
import dev.ballast.table.ColumnScope;
import dev.ballast.table.Content;
import dev.ballast.table.Details;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one of a case's tables from all of its files and sheets. */
final class TableSources<T> {
  private final CaseTable<T> kind;
  private final boolean firstColumnsOnly;
  private final Problems problems;
  private final Optional<TemplateTables> template;
  private final List<Opened<T>> tables = new ArrayList<>();
  private final List<Table> instruments = new ArrayList<>();
  private final Set<Object> seen = new HashSet<>();
  private final Set<Location> ignored = new LinkedHashSet<>();

  private final Set<Unread> unread = new LinkedHashSet<>();

  private record Opened<T>(Table table, RowReader<T> reader) {}

  TableSources(CaseTable<T> kind, boolean firstColumnsOnly, Problems problems) {
    this.firstColumnsOnly = firstColumnsOnly;
    this.kind = kind;
    this.problems = problems;
    this.template = TemplateTables.of(kind);
  }

  /** Opens a source, and returns the tables that it holds. */
  List<Table> add(Content file, RowReader<T> reader) {
    Layout layout = reader.settings().layout();
    List<Table> found =
        template.isPresent()
            ? template.get().open(file, kind.name(), reader, problems)
            : List.of(Table.open(file, kind.name(), layout, reader.header(), problems));
    for (Table table : found) {
      if (template.filter(parts -> parts.isInstruments(table)).isPresent()) {
        instruments.add(table);
      } else {
        tables.add(new Opened<>(table, reader));
      }
    }
    return found;
  }

  /** Adds the rows that are typed into {@code case.yaml}. */
  void addTyped(Yaml rows, RowReader<T> reader) {
    tables.add(
        new Opened<>(Table.typed(rows, List.of(), reader.settings().layout(), problems), reader));
  }

  /** Refuses a source that repeats an earlier one, even under another name. */
  void requireNew(Content file, Table table, RowReader<T> reader) {
    Layout layout = reader.settings().layout();
    Map<String, String> constants = new HashMap<>();
    layout.constants().forEach((column, value) -> constants.put(column, value.text()));
    if (!seen.add(
        List.of(
            file.source().sha256(),
            table.location().sheet(),
            layout.headings(),
            layout.sums(),
            constants,
            layout.labels()))) {
      reader
          .settings()
          .file()
          .reject(
              table.location()
                  + " repeats an earlier source of this table, so its rows would count twice."
                  + " Remove one.");
    }
  }

  /**
   * The rows of all sources; empty if any of them cannot be read.
   *
   * @param whole whether every source could be opened
   */
  Optional<Rows<T>> read(boolean whole) {
    List<Table> positions =
        tables.stream()
            .map(Opened::table)
            .filter(table -> template.filter(parts -> parts.isPositions(table)).isPresent())
            .toList();
    if (!whole && !(positions.isEmpty() && instruments.isEmpty())) {
      return Optional.empty();
    }
    template.ifPresent(parts -> parts.requirePairs(positions, instruments));
    List<Details> details =
        instruments.stream()
            .map(table -> new Details(table, TemplateTables.ID, TemplateTables.OF_INSTRUMENTS))
            .toList();
    List<Rows<T>> parts = new ArrayList<>();
    for (Opened<T> source : tables) {
      int index = positions.indexOf(source.table());
      Table table =
          index < 0
              ? source.table()
              : source.table().joinedTo(details.get(Math.min(index, details.size() - 1)));
      problems.attempt(() -> read(table, source.reader())).ifPresent(parts::add);
    }
    if (!whole || parts.size() < tables.size()) {
      return Optional.empty();
    }
    details.forEach(Details::rejectUnused);
    return Optional.of(Rows.join(parts));
  }

  /** The title rows and columns that were not read. */
  Set<Location> ignored() {
    return ignored;
  }

  /** The unread columns that seem to be ones that the table lacks. */
  Set<Unread> unread() {
    return unread;
  }

  private Rows<T> read(Table whole, RowReader<T> reader) {
    Set<String> unwanted =
        reader.settings().get("ignore").items().stream()
            .map(Yaml::text)
            .collect(Collectors.toSet());
    Table scoped =
        whole.within(
            new ColumnScope(
                column ->
                    !unwanted.contains(column)
                        && (!firstColumnsOnly || FirstColumns.has(kind, column)),
                column -> FirstColumns.has(kind, column)));
    RowReader.Form<T> form = reader.of(scoped);
    Table table = scoped.withAsides(form.asides());
    ignored.addAll(table.ignored(form.columns()));
    Rows<T> rows =
        form.anyOrder()
            ? table.readSideBySide(
                form.columns(), Runtime.getRuntime().availableProcessors(), form.reader())
            : table.readMany(form.columns(), form.reader());
    if (!table.has(TemplateTables.ID)) {
      table.unreadNamedLike(form.columns()).forEach(unread::add);
    }
    if (kind == CaseTable.ASSETS) {
      table.unreadPointingTo(funds(rows), "in_fund", form.columns()).forEach(unread::add);
    }
    return rows;
  }

  private static Set<String> funds(Rows<?> rows) {
    return rows.items().stream()
        .flatMap(
            row ->
                row instanceof Asset asset
                        && (asset.assetClass() == AssetClass.FUND || AssetChecks.isIn(asset, "4"))
                    ? Stream.of(asset.id())
                    : Stream.empty())
        .collect(Collectors.toSet());
  }
}
