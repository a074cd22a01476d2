package dev.ballast.qrt;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import dev.ballast.table.Spelling;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyText;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.xbrl.XbrlReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads the cells in a user's file: a table like {@code qrt.csv}, a filled workbook, or an XBRL
 * instance.
 */
final class CellFile {
  private CellFile() {}

  /** Whether its first character after any spaces opens a tag. */
  static boolean isXml(Content file) {
    try (Reader text = file.reader()) {
      int first = text.read();
      while (Character.isWhitespace(first)) {
        first = text.read();
      }
      return first == '<';
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the names of the sheets that are filled but hold no template.
   *
   * @param filer whose cells they must be, if the file says so
   */
  static List<String> read(
      Content file,
      EntryPoint entryPoint,
      Instance.Filer filer,
      Consumer<WrittenCell> cells,
      Problems problems) {
    if (!file.isZip() && isXml(file)) {
      readInstance(file, filer, cells, problems);
      return List.of();
    }
    Set<String> own = Set.of(BlankWorkbook.ABOUT, BlankWorkbook.LISTS);
    List<Grid> unread =
        Grid.readAll(
            file,
            grid -> {
              if (grid.sheet().equals(BlankWorkbook.ABOUT)) {
                FilledWorkbook.checkAbout(file, grid, filer);
                return false;
              }
              return CellList.read(file, grid, cells, problems)
                  || (!grid.sheet().isEmpty()
                      && FilledWorkbook.read(file, grid, entryPoint, cells, problems));
            });
    if (unread.size() == file.workbook().map(workbook -> workbook.sheetNames().size()).orElse(1)) {
      throw new Refusal(
          Location.of(file.name()),
          "holds no templates. Give a table with the columns "
              + String.join(", ", QrtCsv.HEADER)
              + "; a workbook that 'ballast templates' wrote; or an XBRL instance.");
    }
    return unread.stream()
        .filter(grid -> !own.contains(grid.sheet()) && grid.hasContent())
        .map(Grid::sheet)
        .toList();
  }

  private static void readInstance(
      Content file, Instance.Filer filer, Consumer<WrittenCell> cells, Problems problems) {
    Instance instance = XbrlReader.read(file, problems);
    Instance.Filer own = instance.filer();
    Location place = Location.of(file.name());
    if (!own.date().equals(filer.date())
        || (!filer.lei().isEmpty() && !own.lei().equals(filer.lei()))
        || (!own.currency().isEmpty() && !own.currency().equals(filer.currency()))) {
      throw new Refusal(
          place,
          "is for %s at %s in %s, but the case is for %s at %s in %s."
              .formatted(
                  own.lei(),
                  own.date(),
                  own.currency().isEmpty() ? filer.currency() : own.currency(),
                  filer.lei(),
                  filer.date(),
                  filer.currency()));
    }
    for (Form form : instance.filed()) {
      // Which templates are reported is said anew for the merged submission.
      if (!form.family().equals(ContentTable.FAMILY)) {
        form.tables()
            .forEach(table -> instance.in(table).forEach(row -> readRow(place, table, row, cells)));
      }
    }
  }

  private static void readRow(
      Location file, FormTable table, KeyedCells row, Consumer<WrittenCell> cells) {
    String key = KeyText.of(table, row.keys());
    for (int i = 0; i < table.points().size(); i++) {
      String value = row.value(i);
      String address = table.points().get(i).address();
      if (value != null && !value.isEmpty()) {
        cells.accept(
            new WrittenCell(
                file.withId((table.template() + " " + address + " " + key).strip()),
                table.template(),
                address,
                key,
                (taxonomy, point) ->
                    point.type().isNumber()
                        ? CellText.number(Spelling.number(value))
                        : CellText.read(taxonomy, point, value)));
      }
    }
  }
}
