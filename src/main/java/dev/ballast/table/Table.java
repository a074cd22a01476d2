package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with named columns, in a CSV file or an Excel sheet. */
public final class Table {
  private final Source source;
  private final Grid grid;
  private final Problems problems;
  private final List<Location> ignored = new ArrayList<>();

  /** The columns that a table must have, and those that it may. */
  public record Columns(List<String> required, List<String> optional) {
    public static Columns required(String... names) {
      return new Columns(List.of(names), List.of());
    }

    public Columns optional(String... names) {
      return new Columns(required, List.of(names));
    }

    public List<String> all() {
      return Stream.concat(required.stream(), optional.stream()).toList();
    }
  }

  /** One row, by column name. A column that the table lacks reads as empty. */
  public interface Row {
    Field get(String column);
  }

  private Table(Source source, Grid grid, Problems problems) {
    this.source = source;
    this.grid = grid;
    this.problems = problems;
  }

  /** In a workbook of several sheets, the table is on the one that bears its name. */
  public static Table open(Content file, String tableName, Problems problems) {
    if (!file.hasSuffix(".xlsx")) {
      return new Table(file.source(), new CsvGrid(file), problems);
    }
    Xlsx workbook = Xlsx.open(file);
    List<String> sheets = workbook.sheetNames();
    String sheet =
        sheets.stream()
            .filter(name -> sheets.size() == 1 || name.equalsIgnoreCase(tableName))
            .findFirst()
            .orElse(tableName);
    return new Table(file.source(), workbook.sheet(sheet), problems);
  }

  /** Reads each row under the header. The reader gives nothing for a row that it has rejected. */
  public <T> Rows<T> read(Columns columns, Function<Row, Optional<T>> reader) {
    Map<String, Integer> positions = new HashMap<>();
    List<String> header = new ArrayList<>();
    List<T> items = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    grid.forEachRow(
        (number, cells) -> {
          if (cells.stream().allMatch(String::isBlank)) {
            return;
          }
          if (header.isEmpty()) {
            header.addAll(cells);
            positions.putAll(locate(columns, number, cells));
          } else if (fits(number, cells, header.size())) {
            Optional<T> item = reader.apply(column -> cell(number, cells, positions, column));
            if (item.isPresent()) {
              items.add(item.get());
              numbers.add(number);
            }
          }
        });
    if (header.isEmpty()) {
      throw new Refusal(
          Location.of(source.file()),
          "is empty. Its first row must name the columns: "
              + String.join(", ", columns.required())
              + ".");
    }
    return new Rows<>(source, items, numbers.build().toArray());
  }

  /** The columns that {@link #read} passed over. */
  public List<Location> ignoredColumns() {
    return List.copyOf(ignored);
  }

  private Map<String, Integer> locate(Columns columns, int row, List<String> header) {
    if (header.size() == 1 && header.get(0).matches("(?s).*[;\t|].*")) {
      throw new Refusal(
          new Location(source.file(), row, ""),
          "the columns are not separated by commas. Save the table as .xlsx, or as CSV with commas"
              + " and decimal points.");
    }
    Problems faults = new Problems();
    Map<String, Integer> positions = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      String name = header.get(i).strip().toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
      if (!columns.all().contains(name)) {
        unknown.add(header.get(i).isBlank() ? "number " + (i + 1) : header.get(i).strip());
      } else if (positions.putIfAbsent(name, i) != null) {
        faults.add(new Location(source.file(), row, name), "this column is there twice. Keep one.");
      }
    }
    for (String name : columns.all()) {
      // An optional column that is merely misspelt would otherwise read as empty throughout.
      Optional<String> misspelt = Names.nearest(name, unknown);
      if (!positions.containsKey(name)
          && (misspelt.isPresent() || columns.required().contains(name))) {
        faults.add(
            new Location(source.file(), row, name),
            misspelt
                .map(
                    near ->
                        "this column is missing, but there is a '" + near + "'. Rename that one.")
                .orElse("this column is missing. The table's first row must name it."));
      }
    }
    faults.refuseIfAny();
    unknown.forEach(name -> ignored.add(new Location(source.file(), 0, name)));
    return positions;
  }

  /** A CSV row of another length has lost or gained a comma, so its values may have moved. */
  private boolean fits(int row, List<String> cells, int width) {
    boolean fits =
        cells.size() > width
            ? cells.subList(width, cells.size()).stream().allMatch(String::isBlank)
                && !(grid instanceof CsvGrid)
            : cells.size() == width || !(grid instanceof CsvGrid);
    if (!fits) {
      problems.add(
          new Location(source.file(), row, ""),
          "this row has %s values, but the header names %s. Look for a missing value, or a comma inside a number or a name."
              .formatted(cells.size(), width));
    }
    return fits;
  }

  private Field cell(int row, List<String> cells, Map<String, Integer> positions, String column) {
    int position = positions.getOrDefault(column, cells.size());
    String text = position < cells.size() ? cells.get(position).strip() : "";
    return new Field() {
      @Override
      public String text() {
        return text;
      }

      @Override
      public Location location() {
        return new Location(source.file(), row, column);
      }

      @Override
      public void reject(String message) {
        problems.add(location(), message);
      }

      @Override
      public Optional<LocalDate> date() {
        return grid.serialDate(text).or(Field.super::date);
      }
    };
  }
}
