package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet of a {@link BlankWorkbook} that a user has filled in. It goes by codes, not by
 * positions.
 */
final class FilledWorkbook {
  /** Stands in a cell that Ballast fills itself. */
  static final String CALCULATED = "calculated";

  private static final Pattern TABLE = Pattern.compile("[A-Z]{1,2}(\\.\\d\\d){4}");
  private static final Pattern SHEET_KEY = Pattern.compile("Z\\d{4}");

  private final Grid grid;
  private final Location sheet;
  private final EntryPoint entryPoint;
  private final Consumer<WrittenCell> cells;
  private final Problems problems;
  private final Map<String, String> sheetKeys = new HashMap<>();
  private final Map<Integer, String> columns = new HashMap<>();
  private @Nullable FormTable table;

  private FilledWorkbook(
      Content file,
      Grid grid,
      EntryPoint entryPoint,
      Consumer<WrittenCell> cells,
      Problems problems) {
    this.grid = grid;
    this.sheet = new Location(file.name(), 0, "", grid.sheet(), "");
    this.entryPoint = entryPoint;
    this.cells = cells;
    this.problems = problems;
  }

  /** Returns false if the sheet has no table of a template. */
  static boolean read(
      Content file,
      Grid grid,
      EntryPoint entryPoint,
      Consumer<WrittenCell> cells,
      Problems problems) {
    FilledWorkbook reader = new FilledWorkbook(file, grid, entryPoint, cells, problems);
    grid.read(
        line -> {
          reader.add(line);
          return true;
        });
    return reader.table != null;
  }

  /**
   * Refuses a workbook that was written for another date or undertaking, such as last quarter's.
   */
  static void checkAbout(Content file, Grid about, Instance.Filer filer) {
    about.read(
        line -> {
          String expected =
              line.text(0).equals(BlankWorkbook.DATE)
                  ? filer.date().toString()
                  : line.text(0).equals(BlankWorkbook.LEI) ? filer.lei() : "";
          String found =
              line.numeric().get(1)
                  ? about.serialDate(line.text(1)).map(LocalDate::toString).orElse(line.text(1))
                  : line.text(1);
          if (!expected.isEmpty() && !found.isEmpty() && !found.equals(expected)) {
            throw new Refusal(
                new Location(file.name(), line.number(), "B", about.sheet(), ""),
                "this workbook is for "
                    + found
                    + ", and the case for "
                    + expected
                    + ". If you have brought its figures up to date, change this cell.");
          }
          return true;
        });
  }

  private void add(Grid.Line line) {
    String code = line.text(BlankWorkbook.CODE_COLUMN);
    if (TABLE.matcher(line.text(0)).matches()) {
      start(line);
    } else if (code.equals(BlankWorkbook.CODES)) {
      columns.clear();
      positions(line).forEach(position -> columns.put(position, line.text(position)));
    } else if (columns.isEmpty() && SHEET_KEY.matcher(code).matches()) {
      sheetKeys.put(code, line.text(BlankWorkbook.CODE_COLUMN + 1));
    } else if (table != null && !columns.isEmpty()) {
      readRow(table, line, code);
    } else if (!line.numeric().isEmpty() && table != null) {
      problems.add(
          sheet.at(line.number(), ""),
          "this row has numbers, but no row of column codes stands above it in "
              + table.code()
              + ".");
    }
  }

  /**
   * The workbook may have been written for another set or taxonomy, whose table then gives the
   * keys' order.
   */
  private void start(Grid.Line line) {
    String code = line.text(0);
    table =
        Stream.concat(Stream.of(entryPoint), EntryPoint.all().stream())
            .flatMap(entry -> entry.form(code).stream())
            .flatMap(form -> form.tables().stream())
            .filter(each -> each.code().equals(code))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(sheet.at(line.number(), "A"), "there is no table " + code + "."));
    sheetKeys.clear();
    columns.clear();
  }

  private void readRow(FormTable in, Grid.Line line, String row) {
    Map<String, String> keys = new HashMap<>(sheetKeys);
    List<Integer> values = new ArrayList<>();
    for (int position : positions(line)) {
      String column = columns.get(position);
      if (column == null) {
        problems.add(
            place(line, position),
            "this value stands under no column code. Move it into the table, or delete it.");
      } else if (in.keys().stream().anyMatch(key -> key.code().equals(column))) {
        keys.put(column, line.text(position));
      } else if (!line.text(position).equals(CALCULATED)) {
        values.add(position);
      }
    }
    String key =
        in.keys().stream()
            .map(each -> keys.getOrDefault(each.code(), "").replace("|", "\\|"))
            .collect(joining("|"));
    for (int position : values) {
      cells.accept(
          WrittenCell.in(
              grid,
              line,
              position,
              place(line, position),
              in.template(),
              DataPoint.address(in.isList() ? "" : row, requireNonNull(columns.get(position))),
              key));
    }
  }

  /** The filled cells to the right of the rows' codes. */
  private static List<Integer> positions(Grid.Line line) {
    return IntStream.range(BlankWorkbook.CODE_COLUMN + 1, line.cells().size())
        .filter(position -> !line.text(position).isEmpty())
        .boxed()
        .toList();
  }

  private Location place(Grid.Line line, int position) {
    return sheet.at(line.number(), XlsxSheet.letters(position));
  }
}
