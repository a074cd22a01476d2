package dev.ballast.qrt;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyText;
import dev.ballast.taxonomy.TableKey;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds written cells in the templates of one entry point, and gathers them by table and key. */
final class CellCollector {
  private static final Pattern CODE = Pattern.compile("[A-Z]{1,2}(\\.\\d\\d){2,4}");

  /** A broken export can have millions of faults of one kind. */
  private static final int MOST_PROBLEMS = 200;

  /**
   * The cells of one row or sheet, by their positions among the table's points.
   *
   * @param place where the first of them stands
   */
  record Row(Location place, Map<Integer, String> values) {}

  private record Found(FormTable table, List<String> keys, int point, String value) {}

  private final EntryPoint entryPoint;
  private final Supplier<List<EntryPoint>> others;
  private final Problems problems;
  private final Map<FormTable, Map<List<String>, Row>> tables = new LinkedHashMap<>();
  private final Map<String, Location> places = new HashMap<>();
  private final Map<String, EntryPoint> elsewhere = new TreeMap<>();

  /**
   * @param others the entry points whose cells may be in the file too, and are passed over
   */
  CellCollector(EntryPoint entryPoint, Supplier<List<EntryPoint>> others, Problems problems) {
    this.entryPoint = entryPoint;
    this.others = others;
    this.problems = problems;
  }

  void add(WrittenCell cell) {
    try {
      keep(cell, find(entryPoint, cell));
    } catch (IllegalArgumentException e) {
      // The cells of a template come together, so where the last one belonged is tried first.
      EntryPoint last = elsewhere.get(cell.template());
      Optional<EntryPoint> home =
          last != null && fits(last, cell)
              ? Optional.of(last)
              : problems.count() < MOST_PROBLEMS
                  ? others.get().stream().filter(other -> fits(other, cell)).findFirst()
                  : Optional.empty();
      home.ifPresentOrElse(
          other -> elsewhere.put(cell.template(), other),
          () -> object(cell, String.valueOf(e.getMessage())));
    }
  }

  Map<FormTable, Map<List<String>, Row>> tables() {
    return tables;
  }

  /** Where each cell stands that is not in a list, by {@link #name}. */
  Map<String, Location> places() {
    return places;
  }

  /** The templates with cells that were passed over, each with an entry point that has them. */
  Map<String, EntryPoint> elsewhere() {
    return elsewhere;
  }

  static String name(FormTable table, DataPoint point, List<String> keys) {
    return table.code() + " " + point.address() + " " + keys;
  }

  /** The rows of one table, with a column for each cell that any of them fills. */
  static TemplateRows rows(
      FormTable table, Map<List<String>, Row> rows, String source, boolean supplied) {
    List<Integer> points =
        rows.values().stream()
            .flatMap(row -> row.values().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    return new TemplateRows(
        table.code(),
        source,
        supplied,
        Stream.concat(
                table.keys().stream().map(TableKey::code),
                points.stream().map(point -> table.points().get(point).address()))
            .toList(),
        rows.entrySet().stream()
            .map(
                row ->
                    Stream.concat(
                            row.getKey().stream(),
                            points.stream()
                                .map(point -> row.getValue().values().getOrDefault(point, "")))
                        .toList())
            .toList());
  }

  private void keep(WrittenCell cell, Found found) {
    Row row =
        tables
            .computeIfAbsent(found.table(), table -> new LinkedHashMap<>())
            .computeIfAbsent(found.keys(), keys -> new Row(cell.place(), new HashMap<>()));
    String earlier = row.values().putIfAbsent(found.point(), found.value());
    if (earlier != null && !earlier.equals(found.value())) {
      object(
          cell,
          "this cell is also given as "
              + earlier
              + ". Keep one"
              + (found.table().keys().isEmpty() ? "." : ", or give each row a key of its own."));
    } else if (!found.table().isList()) {
      places.putIfAbsent(
          name(found.table(), found.table().points().get(found.point()), found.keys()),
          cell.place());
    }
  }

  private void object(WrittenCell cell, String reason) {
    if (problems.count() < MOST_PROBLEMS) {
      problems.add(
          cell.place(),
          cell.place().id().isEmpty()
              ? cell.template() + " " + cell.address() + ": " + reason
              : reason);
    }
  }

  private static boolean fits(EntryPoint entry, WrittenCell cell) {
    try {
      return !find(entry, cell).value().isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Found find(EntryPoint entry, WrittenCell cell) {
    Form form =
        Optional.of(cell.template())
            .filter(code -> CODE.matcher(code).matches())
            .flatMap(entry::form)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no template '" + cell.template() + "' in " + entry + "."));
    FormTable table =
        form.tableWith(cell.address())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        form.tables().stream()
                                .flatMap(each -> each.keys().stream())
                                .anyMatch(key -> key.code().equals(cell.address()))
                            ? "this column is a key. Write it in the column 'key' of each of the"
                                + " row's cells."
                            : form.variant()
                                + " has no such cell in taxonomy "
                                + entry.taxonomy().version()
                                + ", or it is crossed out."));
    int point = table.indexOf(cell.address());
    return new Found(
        table,
        KeyText.parse(entry.taxonomy(), table, cell.key()),
        point,
        cell.value().apply(entry.taxonomy(), table.points().get(point)));
  }
}
