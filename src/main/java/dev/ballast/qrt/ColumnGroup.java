package dev.ballast.qrt;

import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Label;
import java.util.ArrayList;
import java.util.List;

/**
 * Adjacent columns of a table that share a heading. The start is inclusive and the end is
 * exclusive.
 */
record ColumnGroup(String heading, int start, int end) {
  /** A column that other columns subdivide is grouped with them. */
  static List<ColumnGroup> of(FormTable table) {
    List<Label> columns = table.columns();
    List<ColumnGroup> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= columns.size(); end++) {
      String heading = headingOver(table, columns.get(start));
      if (end == columns.size() || !headingOver(table, columns.get(end)).equals(heading)) {
        groups.add(new ColumnGroup(heading, start, end));
        start = end;
      }
    }
    return groups;
  }

  static boolean isDivided(FormTable table, Label column) {
    return column.heading().isEmpty()
        && table.columns().stream().anyMatch(other -> other.heading().equals(column.text()));
  }

  private static String headingOver(FormTable table, Label column) {
    return isDivided(table, column) ? column.text() : column.heading();
  }
}
