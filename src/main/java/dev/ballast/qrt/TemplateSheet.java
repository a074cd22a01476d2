package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.Names;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Label;
import dev.ballast.taxonomy.Taxonomy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One template's sheet: its tables one under another, with EIOPA's labels and codes. */
final class TemplateSheet {

  private static final int MOST_ROWS_ON_A_PAGE = 130;

  private final SheetWriter sheet;
  private final Styles styles;
  private final Result result;
  private final Taxonomy taxonomy;
  private final Template template;
  private final Map<String, FiledCell> cells = new HashMap<>();
  private final TemplateLayout layout;
  private final int first;
  private final List<Integer> pages;

  TemplateSheet(SheetWriter sheet, Styles styles, Templates all, Template template) {
    this.sheet = sheet;
    this.styles = styles;
    this.result = all.result();
    this.taxonomy = all.entryPoint().taxonomy();
    this.template = template;
    template.cells().forEach(cell -> cells.put(cell.place(), cell));
    this.layout = new TemplateLayout(template);
    this.first = layout.first();
    this.pages = layout.pages();
  }

  void write() {
    List<FormTable> parts = layout.tables();
    int[] widths = layout.widths();
    sheet.widths(widths);
    sheet.printing().landscape(layout.isLandscape());
    for (FormTable part : parts) {
      if (part.isList()) {
        new ListBlock(sheet, styles, taxonomy, part, first)
            .write(
                template.lists().stream()
                    .filter(list -> list.table().equals(part.code()))
                    .toList());
      } else {
        part(part, parts.size() == 1);
      }
    }
    if (parts.size() > 1 && sheet.rowNumber() < MOST_ROWS_ON_A_PAGE) {
      sheet.freeze(first, 3);
      // Fit the sheet on one page, because a second page could not repeat the right table's header.
      sheet.printing().onOnePage();
    }
    for (CellMap.Remark remark : template.remarks()) {
      // Each page repeats the label columns, and would cut off a note that starts in them.
      sheet
          .next()
          .span(
              isWide() ? first : 0,
              (isWide() ? pages.get(1) : widths.length) - 1,
              remark.text(),
              styles.wrapped());
    }
    if (isWide()) {
      sheet.printAcross(pages);
    }
  }

  private boolean isWide() {
    return pages.size() > 1;
  }

  private void part(FormTable part, boolean alone) {
    if (!alone) {
      sheet.next().span(0, first + part.columns().size() - 1, part.title(), styles.subtitle());
    }
    int top = sheet.rowNumber() + 1;
    header(part);
    if (alone) {
      sheet.freeze(first, sheet.rowNumber() + 1);
      sheet.printing().repeatRows(top, sheet.rowNumber());
    }
    Map<String, Set<String>> keys = keysByRow(part);
    String heading = "";
    for (Label row : part.rows()) {
      // Where a heading ends, write an empty band so that the next rows do not appear to belong to
      // it.
      if (!row.heading().equals(heading)) {
        band(row.heading(), first + part.columns().size());
      }
      heading = row.heading();
      keys.getOrDefault(row.code(), Set.of("")).forEach(key -> row(part, row, key));
    }
    sheet.next();
  }

  private void band(String text, int end) {
    int textEnd = isWide() ? first : end;
    sheet.next().span(0, textEnd - 1, text, styles.band());
    IntStream.range(textEnd, end).forEach(column -> sheet.cell(column, styles.band()));
  }

  private void header(FormTable part) {
    List<Label> columns = part.columns();
    if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
      sheet.next();
      for (ColumnGroup group : ColumnGroup.of(part)) {
        sheet.span(
            first + group.start(), first + group.end() - 1, group.heading(), styles.header());
      }
    }
    sheet.next();
    for (int i = 0; i < columns.size(); i++) {
      Label column = columns.get(i);
      sheet.span(
          first + i,
          first + i,
          ColumnGroup.isDivided(part, column) ? "" : column.text(),
          styles.header());
    }
    sheet.next();
    if (layout.isKeyed()) {
      sheet.put(2, "Key", styles.code());
    }
    for (int i = 0; i < columns.size(); i++) {
      sheet.put(first + i, columns.get(i).code(), styles.code());
    }
  }

  /** For each row that has a cell, its keys in order. */
  private Map<String, Set<String>> keysByRow(FormTable part) {
    Map<String, Set<String>> keys = new HashMap<>();
    for (FiledCell cell : template.cells()) {
      if (cell.table().equals(part)) {
        keys.computeIfAbsent(cell.point().row(), row -> new TreeSet<>()).add(cell.key());
      }
    }
    return keys;
  }

  private void row(FormTable part, Label row, String key) {
    sheet.next().span(0, 0, row.text(), styles.text(row.indent()));
    sheet.put(1, row.code(), styles.code());
    if (layout.isKeyed()) {
      sheet.put(2, key, styles.code());
    }
    for (int i = 0; i < part.columns().size(); i++) {
      String address = row.code() + " " + part.columns().get(i).code();
      FiledCell cell = cells.get(FiledCell.place(address, key));
      if (cell != null) {
        value(first + i, cell);
      } else {
        sheet.cell(first + i, part.indexOf(address) >= 0 ? styles.text(0) : styles.crossedOut());
      }
    }
    if (template.totals().contains(row.code())) {
      sheet.embolden();
    }
  }

  private void value(int column, FiledCell cell) {
    CellValue value = cell.value();
    DataPoint point = cell.point();
    if (value.isUnknown()) {
      sheet.cell(column, styles.value(value.footing(), Styles.TEXT));
    } else if (point.type().isNumber()) {
      sheet.put(column, cell.number(), styles.value(value.footing(), format(cell)));
      sheet.tooltip(column, Names.of(value.footing()).replace('-', ' '), value.origin());
    } else {
      String label = taxonomy.list(point.list()).getOrDefault(value.text(), value.text());
      sheet.span(column, column, label, styles.value(value.footing(), Styles.TEXT));
    }
  }

  /** The number format. The public report displays thousands, though the cell still holds units. */
  private String format(FiledCell cell) {
    if (cell.isFraction()) {
      return cell.point().type() == DataPoint.Type.PERCENT ? "0.00%" : "0.000000";
    }
    return result.submission().set() == TemplateSet.PUBLIC ? "#,##0," : "#,##0";
  }
}
