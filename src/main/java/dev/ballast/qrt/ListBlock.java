package dev.ballast.qrt;

import dev.ballast.model.Numbers;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Taxonomy;
import java.util.List;
import java.util.stream.IntStream;

/** An open list on a template's sheet. It shows only the columns that have a value. */
final class ListBlock {
  /**
   * The workbook is for reading. A whole list of assets would make it slow to write and to open.
   */
  static final int MOST_ROWS = 500;

  private final SheetWriter sheet;
  private final Styles styles;
  private final Taxonomy taxonomy;
  private final FormTable table;
  private final int first;

  ListBlock(SheetWriter sheet, Styles styles, Taxonomy taxonomy, FormTable table, int first) {
    this.sheet = sheet;
    this.styles = styles;
    this.taxonomy = taxonomy;
    this.table = table;
    this.first = first;
  }

  void write(List<TemplateRows> lists) {
    for (TemplateRows list : lists) {
      List<List<String>> rows = list.rows().subList(0, Math.min(list.rows().size(), MOST_ROWS));
      int[] shown =
          IntStream.range(0, list.columns().size())
              .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
              .toArray();
      sheet.next().put(0, table.code() + " " + table.title(), styles.subtitle());
      sheet
          .next()
          .put(
              0,
              "From "
                  + list.source()
                  + "."
                  + (rows.size() < list.rows().size()
                      ? " These are the first %s of its %s rows. qrt.csv and qrt.xbrl have them all."
                          .formatted(MOST_ROWS, Numbers.grouped(list.rows().size(), 0))
                      : ""),
              styles.plain());
      head(list, shown);
      for (List<String> row : rows) {
        sheet.next();
        for (int i = 0; i < shown.length; i++) {
          cell(first + i, list, shown[i], row.get(shown[i]));
        }
      }
      sheet.next();
    }
  }

  private void head(TemplateRows list, int[] shown) {
    sheet.next();
    for (int i = 0; i < shown.length; i++) {
      String label =
          shown[i] < table.keys().size()
              ? table.keys().get(shown[i]).label()
              : table.label(list.columns().get(shown[i])).orElseThrow().inFull();
      sheet.span(first + i, first + i, label, styles.header());
    }
    sheet.next();
    for (int i = 0; i < shown.length; i++) {
      sheet.put(first + i, list.columns().get(shown[i]), styles.code());
    }
  }

  private void cell(int column, TemplateRows list, int position, String text) {
    CellValue.Footing footing =
        list.supplied() ? CellValue.Footing.STATED : CellValue.Footing.CALCULATED;
    if (position < table.keys().size()) {
      sheet.span(
          column,
          column,
          taxonomy.list(table.keys().get(position).list()).getOrDefault(text, text),
          styles.text(0));
      return;
    }
    DataPoint point = table.points().get(table.indexOf(list.columns().get(position)));
    if (text.isEmpty()) {
      sheet.cell(column, styles.text(0));
    } else if (point.type().isNumber()) {
      sheet.put(
          column, Double.parseDouble(text), styles.value(footing, Styles.format(point.type())));
    } else {
      sheet.span(
          column,
          column,
          taxonomy.list(point.list()).getOrDefault(text, text),
          styles.value(footing, Styles.TEXT));
    }
  }
}
