package dev.ballast.model;

import java.util.List;

/**
 * Rows of one table of a template that do not come from figures: an open list such as that of the
 * assets, or cells that the user supplied.
 *
 * @param table the table's code, such as {@code S.06.02.01.01}
 * @param source the input that the rows come from
 * @param columns the codes of the table's keys, and then the addresses of cells
 * @param rows each has a text for every column, as XBRL spells it. An empty text is an empty cell
 */
public record TemplateRows(
    String table, String source, boolean supplied, List<String> columns, List<List<String>> rows) {
  public TemplateRows {
    columns = List.copyOf(columns);
    rows = rows.stream().<List<String>>map(List::copyOf).toList();
  }
}
