package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.CsvText;
import dev.ballast.table.Grid;
import dev.ballast.taxonomy.DataPoint;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a table in the layout of {@code qrt.csv}, with a line for each cell. */
final class CellList {
  private static final int HEAD_ROWS = 20;

  private final Grid grid;
  private final Location file;
  private final Consumer<WrittenCell> cells;
  private final Problems problems;
  private final Map<String, Integer> columns = new HashMap<>();
  private int width;

  private CellList(Content file, Grid grid, Consumer<WrittenCell> cells, Problems problems) {
    this.grid = grid;
    this.file = new Location(file.name(), 0, "", grid.sheet(), "");
    this.cells = cells;
    this.problems = problems;
  }

  /** Returns false if the grid does not have that layout. */
  static boolean read(Content file, Grid grid, Consumer<WrittenCell> cells, Problems problems) {
    CellList list = new CellList(file, grid, cells, problems);
    grid.read(list::add);
    return !list.columns.isEmpty();
  }

  private boolean add(Grid.Line line) {
    if (columns.isEmpty()) {
      readHead(line);
      return !columns.isEmpty() || line.number() < HEAD_ROWS;
    }
    String template = text(line, "template");
    if (IntStream.range(width, line.cells().size())
        .anyMatch(position -> !line.text(position).isEmpty())) {
      problems.add(
          file.at(line.number(), ""),
          "this row has more values than the header has columns. Put a value that holds the"
              + " separator in quotation marks.");
    } else if (!text(line, "value").isEmpty() && !template.equals(QrtCsv.STATUS)) {
      cells.accept(
          WrittenCell.in(
              grid,
              line,
              requireNonNull(columns.get("value")),
              file.at(line.number(), ""),
              template.toUpperCase(Locale.ROOT),
              DataPoint.address(text(line, "row"), text(line, "column")).toUpperCase(Locale.ROOT),
              CsvText.unguarded(text(line, "key"))));
    }
    return true;
  }

  private void readHead(Grid.Line line) {
    for (int i = 0; i < line.cells().size(); i++) {
      columns.putIfAbsent(line.text(i).toLowerCase(Locale.ROOT), i);
      width = line.text(i).isEmpty() ? width : i + 1;
    }
    if (!QrtCsv.HEADER.stream().allMatch(name -> name.equals("key") || columns.containsKey(name))) {
      columns.clear();
      width = 0;
    }
  }

  private String text(Grid.Line line, String column) {
    Integer position = columns.get(column);
    return position == null ? "" : line.text(position);
  }
}
