package dev.ballast.qrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One variant of a template, empty: its cells, its labels and the map that fills it.
 *
 * @param variant such as {@code S.22.01.21}
 * @param points by {@code ROW COLUMN}
 */
record TemplateForm(String variant, Map<String, DataPoint> points, List<Part> parts, CellMap map) {
  /** One of its tables. */
  record Part(String title, List<Label> columns, List<Label> rows) {
    /**
     * Groups adjacent columns that share a heading. A column that other columns subdivide is
     * grouped with them.
     */
    List<Group> groups() {
      List<Group> groups = new ArrayList<>();
      int start = 0;
      for (int end = 1; end <= columns.size(); end++) {
        String heading = headingOver(columns.get(start));
        if (end == columns.size() || !headingOver(columns.get(end)).equals(heading)) {
          groups.add(new Group(heading, start, end));
          start = end;
        }
      }
      return groups;
    }

    boolean isDivided(Label column) {
      return column.heading().isEmpty()
          && columns.stream().anyMatch(other -> other.heading().equals(column.text()));
    }

    private String headingOver(Label column) {
      return isDivided(column) ? column.text() : column.heading();
    }
  }

  /** A range of a table's columns. The start is inclusive and the end is exclusive. */
  record Group(String heading, int start, int end) {}

  /**
   * The label of a row or column. Adjacent rows or columns that belong together share a heading.
   */
  record Label(String code, String text, String heading, int indent) {}

  /** The template's code, such as {@code S.22.01}. */
  String code() {
    return codeOf(variant);
  }

  static String codeOf(String variant) {
    return variant.substring(0, variant.lastIndexOf('.'));
  }
}
