package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.TemplateSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** One template's sheet: its tables one under another, with EIOPA's labels and codes. */
final class TemplateSheet {
  private static final int LONGEST_PROMPT = 255;
  private static final int MOST_UPRIGHT_COLUMNS = 3;
  private static final int MOST_COLUMNS_ON_A_PAGE = 13;
  private static final int TEXT_WIDTH = 46;

  private final SheetWriter sheet;
  private final Styles styles;
  private final Result result;
  private final Template template;
  private final Map<String, FiledCell> cells = new HashMap<>();
  private final boolean keyed;
  private final int first;

  TemplateSheet(SheetWriter sheet, Styles styles, Result result, Template template) {
    this.sheet = sheet;
    this.styles = styles;
    this.result = result;
    this.template = template;
    template.cells().forEach(cell -> cells.put(cell.place(), cell));
    this.keyed = template.cells().stream().anyMatch(cell -> !cell.key().isEmpty());
    this.first = keyed ? 3 : 2;
  }

  void write() {
    List<TemplateForm.Part> parts = template.form().parts();
    int columns = parts.stream().mapToInt(part -> part.columns().size()).max().orElse(1);
    boolean text =
        template.form().points().values().stream().noneMatch(point -> point.type().isNumber());
    int longest =
        template.facts().stream()
            .mapToInt(cell -> Numbers.grouped(cell.number(), 0).length() + 2)
            .reduce(15, Math::max);
    int[] widths = new int[first + columns];
    Arrays.fill(
        widths,
        text
            ? TEXT_WIDTH
            : Math.min(columns <= MOST_UPRIGHT_COLUMNS ? longest + 6 : longest, TEXT_WIDTH));
    widths[0] =
        template.form().parts().stream()
            .flatMap(part -> part.rows().stream())
            .mapToInt(row -> Math.min(row.text().length() + 4, columns > 10 ? 44 : 66))
            .reduce(16, Math::max);
    widths[1] = 8;
    if (keyed) {
      widths[2] = 17;
    }
    sheet.widths(widths);
    sheet
        .sheet()
        .getPrintSetup()
        .setLandscape(
            columns > 7
                || template.form().parts().stream().mapToInt(part -> part.rows().size()).sum()
                    < 20);
    if (columns > MOST_COLUMNS_ON_A_PAGE) {
      sheet
          .sheet()
          .getPrintSetup()
          .setFitWidth((short) ((columns - 1) / MOST_COLUMNS_ON_A_PAGE + 1));
      sheet.sheet().getPrintSetup().setFitHeight((short) 1);
      sheet.sheet().setRepeatingColumns(new CellRangeAddress(-1, -1, 0, first - 1));
    }
    parts.forEach(part -> part(part, parts.size() == 1));
    if (parts.size() > 1) {
      sheet.freeze(first, 3);
    }
    for (CellMap.Remark remark : template.remarks()) {
      sheet.next().span(0, Math.min(widths.length - 1, 9), remark.text(), styles.wrapped());
    }
  }

  private void part(TemplateForm.Part part, boolean alone) {
    if (!alone) {
      sheet.next().span(0, first + part.columns().size() - 1, part.title(), styles.subtitle());
    }
    int top = sheet.rowNumber() + 1;
    header(part.columns());
    if (alone) {
      sheet.freeze(first, sheet.rowNumber() + 1);
      sheet.repeat(top, sheet.rowNumber());
    }
    String heading = "";
    for (TemplateForm.Label row : part.rows()) {
      // An empty band ends a heading, so that the rows after it are not read as its own.
      if (!row.heading().equals(heading)) {
        sheet.next().span(0, first + part.columns().size() - 1, row.heading(), styles.band());
      }
      heading = row.heading();
      keys(part, row).forEach(key -> row(part, row, key));
    }
    sheet.next();
  }

  private void header(List<TemplateForm.Label> columns) {
    if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
      sheet.next();
      int start = 0;
      for (int i = 1; i <= columns.size(); i++) {
        if (i == columns.size()
            || !group(columns.get(i), columns).equals(group(columns.get(start), columns))) {
          sheet.span(
              first + start, first + i - 1, group(columns.get(start), columns), styles.header());
          start = i;
        }
      }
    }
    sheet.next();
    for (int i = 0; i < columns.size(); i++) {
      TemplateForm.Label column = columns.get(i);
      boolean parent = column.heading().isEmpty() && !group(column, columns).isEmpty();
      sheet.span(first + i, first + i, parent ? "" : column.text(), styles.header());
    }
    sheet.next();
    if (keyed) {
      sheet.put(2, "Country, currency", styles.code());
    }
    for (int i = 0; i < columns.size(); i++) {
      sheet.put(first + i, columns.get(i).code(), styles.code());
    }
  }

  /** A column that others divide stands under the same heading as they do. */
  private static String group(TemplateForm.Label column, List<TemplateForm.Label> columns) {
    boolean divided = columns.stream().anyMatch(other -> other.heading().equals(column.text()));
    return divided && column.heading().isEmpty() ? column.text() : column.heading();
  }

  private List<String> keys(TemplateForm.Part part, TemplateForm.Label row) {
    List<String> keys =
        template.cells().stream()
            .filter(
                cell ->
                    cell.point().row().equals(row.code())
                        && part.columns().stream()
                            .anyMatch(column -> column.code().equals(cell.point().column())))
            .map(FiledCell::key)
            .distinct()
            .sorted()
            .toList();
    return keys.isEmpty() ? List.of("") : keys;
  }

  private void row(TemplateForm.Part part, TemplateForm.Label row, String key) {
    sheet.next().span(0, 0, row.text(), styles.text(row.indent()));
    sheet.put(1, row.code(), styles.code());
    if (keyed) {
      sheet.put(2, key, styles.code());
    }
    for (int i = 0; i < part.columns().size(); i++) {
      String address = row.code() + " " + part.columns().get(i).code();
      FiledCell cell = cells.get((address + " " + key).strip());
      if (cell != null) {
        value(first + i, cell);
      } else {
        sheet.cell(
            first + i,
            template.form().points().containsKey(address) ? styles.text(0) : styles.crossedOut());
      }
    }
  }

  private void value(int column, FiledCell cell) {
    CellValue value = cell.value();
    DataPoint point = cell.point();
    if (value.isUnknown()) {
      sheet.cell(column, styles.value(value.footing(), Styles.TEXT));
    } else if (point.type().isNumber()) {
      XSSFCell written = sheet.cell(column, styles.value(value.footing(), format(cell)));
      written.setCellValue(cell.number());
      prompt(written, value);
    } else {
      String label =
          TaxonomyFolder.of(result.taxonomy())
              .members(point)
              .getOrDefault(value.text(), value.text());
      sheet.span(column, column, label, styles.value(value.footing(), Styles.TEXT));
    }
  }

  /** The public report shows thousands, and the cell still holds units. */
  private String format(FiledCell cell) {
    if (cell.isFraction()) {
      return cell.point().type() == DataPoint.Type.PERCENT ? "0.00%" : "0.000000";
    }
    return result.submission().set() == TemplateSet.PUBLIC ? "#,##0," : "#,##0";
  }

  /** Shown when the cell is selected. Unlike a comment, it leaves no mark on the page. */
  private void prompt(XSSFCell cell, CellValue value) {
    CTWorksheet xml = sheet.sheet().getCTWorksheet();
    CTDataValidation prompt =
        (xml.isSetDataValidations() ? xml.getDataValidations() : xml.addNewDataValidations())
            .addNewDataValidation();
    prompt.setSqref(List.of(cell.getReference()));
    prompt.setShowInputMessage(true);
    prompt.setPromptTitle(Names.of(value.footing()).replace('-', ' '));
    prompt.setPrompt(
        value.origin().substring(0, Math.min(value.origin().length(), LONGEST_PROMPT)));
  }
}
