package dev.ballast.qrt;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A reporting template, filled.
 *
 * @param cells those that are filled or unknown, apart from the cells of its lists
 */
record Template(
    Form form,
    List<String> totals,
    List<FiledCell> cells,
    List<TemplateRows> lists,
    List<CellMap.Remark> remarks) {
  String code() {
    return form.code();
  }

  /** The cells to file. */
  List<FiledCell> facts() {
    return isReported()
        ? cells.stream().filter(cell -> cell.value().isFilled()).toList()
        : List.of();
  }

  /** Whether the template has anything to report. Cells filled with defaults do not count. */
  boolean isReported() {
    return !lists.isEmpty()
        || cells.stream()
            .map(FiledCell::value)
            .anyMatch(value -> value.isFilled() && value.footing() != CellValue.Footing.DEFAULT);
  }

  List<FiledCell> where(CellValue.Footing footing) {
    return cells.stream().filter(cell -> cell.value().footing() == footing).toList();
  }

  FormTable tableOf(TemplateRows list) {
    return form.table(list.table());
  }

  /**
   * Describes some of its cells briefly: a whole column by its code, and other cells by their rows.
   */
  String describe(List<FiledCell> some) {
    Map<String, List<FiledCell>> columns =
        some.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.point().column(), TreeMap::new, Collectors.toList()));
    columns
        .entrySet()
        .removeIf(
            column ->
                column.getValue().size() < 2
                    || column.getValue().size()
                        < cells.stream()
                            .filter(cell -> cell.point().column().equals(column.getKey()))
                            .count());
    List<String> rows =
        some.stream()
            .filter(cell -> !columns.containsKey(cell.point().column()))
            .map(cell -> cell.point().row())
            .distinct()
            .toList();
    List<String> names = Stream.concat(columns.keySet().stream(), rows.stream()).toList();
    int shown = 12;
    return names.stream().limit(shown).collect(joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
