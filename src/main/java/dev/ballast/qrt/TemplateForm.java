package dev.ballast.qrt;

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
  record Part(String title, List<Label> columns, List<Label> rows) {}

  /** The heading is shared by the rows or columns next to it that belong together. */
  record Label(String code, String text, String heading, int indent) {}

  /** Such as {@code S.22.01}. */
  String code() {
    return codeOf(variant);
  }

  static String codeOf(String variant) {
    return variant.substring(0, variant.lastIndexOf('.'));
  }
}
