package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Undertaking;
import dev.ballast.table.Workbooks;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes {@code qrt.xlsx}: the templates, and the findings that go with them. */
public final class QrtWorkbook {
  private static final int HEADER_ROW = 4;
  private static final int FIRST_VALUE_COLUMN = 2;
  private static final int CHARACTER = 256;
  private static final int NARROWEST_COLUMN = 14;
  private static final int MESSAGE_WIDTH = 90;
  private static final int SOURCE_WIDTH = 44;
  private static final float LINE_POINTS = 13.5f;

  private final XSSFWorkbook workbook;
  private final Styles styles;
  private final Result result;

  private QrtWorkbook(XSSFWorkbook workbook, Result result) {
    this.workbook = workbook;
    this.styles = new Styles(workbook);
    this.result = result;
  }

  public static byte[] of(Result result) {
    return Workbooks.write(
        workbook -> {
          QrtWorkbook writer = new QrtWorkbook(workbook, result);
          writer.template(Template.fill("S.22.01", result));
          writer.findings();
        });
  }

  private void template(Template template) {
    XSSFSheet sheet = sheet(template.code(), template.variant() + "  " + template.title());
    int width =
        template.rows().stream()
            .flatMap(row -> row.cells().stream())
            .mapToInt(cell -> Numbers.grouped(cell.value(), 0).length() + 1)
            .reduce(NARROWEST_COLUMN, Math::max);
    sheet.setColumnWidth(0, 36 * CHARACTER);
    sheet.setColumnWidth(1, 8 * CHARACTER);
    XSSFRow labels = sheet.createRow(HEADER_ROW);
    labels.setHeightInPoints(6 * LINE_POINTS);
    XSSFRow codes = sheet.createRow(HEADER_ROW + 1);
    for (int i = 0; i < template.columns().size(); i++) {
      sheet.setColumnWidth(FIRST_VALUE_COLUMN + i, Math.min(width, MESSAGE_WIDTH) * CHARACTER);
      text(labels, FIRST_VALUE_COLUMN + i, template.columns().get(i).label(), styles.header());
      text(codes, FIRST_VALUE_COLUMN + i, template.columns().get(i).code(), styles.code());
    }
    int next = HEADER_ROW + 2;
    sheet.createFreezePane(FIRST_VALUE_COLUMN, next);
    for (Template.Row line : template.rows()) {
      XSSFRow row = sheet.createRow(next++);
      row.setHeightInPoints(2 * LINE_POINTS + 2);
      text(row, 0, line.label(), styles.text(line.indent()));
      text(row, 1, line.code(), styles.code());
      for (int i = 0; i < line.cells().size(); i++) {
        XSSFCell cell = row.createCell(FIRST_VALUE_COLUMN + i);
        cell.setCellValue(line.cells().get(i).value());
        cell.setCellStyle(styles.number(line.unit()));
      }
    }
    for (String note : template.notes()) {
      text(sheet.createRow(++next), 0, note, styles.plain());
    }
  }

  private void findings() {
    XSSFSheet sheet = sheet("Findings", "Findings");
    List<String> headings =
        List.of("Severity", "Code", "Keeps the result pro-forma", "Finding", "Source");
    int[] widths = {10, 30, 16, MESSAGE_WIDTH, SOURCE_WIDTH};
    XSSFRow header = sheet.createRow(HEADER_ROW);
    header.setHeightInPoints(2 * LINE_POINTS);
    for (int i = 0; i < widths.length; i++) {
      sheet.setColumnWidth(i, widths[i] * CHARACTER);
      text(header, i, headings.get(i), styles.header());
    }
    int next = HEADER_ROW + 1;
    for (Finding finding : result.findings()) {
      XSSFRow row = sheet.createRow(next++);
      int lines =
          1
              + Math.max(
                  finding.message().length() / MESSAGE_WIDTH,
                  finding.source().length() / SOURCE_WIDTH);
      row.setHeightInPoints(Math.min(lines + 1, 30) * LINE_POINTS);
      List<String> cells =
          List.of(
              Names.of(finding.severity()),
              finding.code(),
              finding.barsFiling() ? "yes" : "no",
              finding.message(),
              finding.source());
      for (int i = 0; i < cells.size(); i++) {
        text(row, i, cells.get(i), styles.text(0));
      }
    }
  }

  /** Every sheet says whose figures these are, and whether they may be filed. */
  private XSSFSheet sheet(String name, String title) {
    XSSFSheet sheet = workbook.createSheet(name);
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.setMargin(PageMargin.LEFT, 0.4);
    sheet.setMargin(PageMargin.RIGHT, 0.4);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setFitHeight((short) 0);
    text(sheet.createRow(0), 0, title, styles.title());
    Undertaking undertaking = result.undertaking();
    String subject =
        "%s  |  %s  |  amounts in %s  |  regime %s  |  taxonomy %s"
            .formatted(
                undertaking.name(),
                result.date(),
                undertaking.currency(),
                result.regime(),
                result.taxonomy());
    text(sheet.createRow(1), 0, subject, styles.plain());
    String status =
        result.fileable()
            ? "Status: fileable"
            : "Status: pro-forma, not for filing. The sheet Findings says why.";
    text(sheet.createRow(2), 0, status, styles.status(result.fileable()));
    return sheet;
  }

  /** A string cell, so that a user's text is never taken for a formula. */
  private static void text(XSSFRow row, int column, String text, XSSFCellStyle style) {
    XSSFCell cell = row.createCell(column);
    cell.setCellValue(
        text.substring(
            0, Math.min(text.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
    cell.setCellStyle(style);
  }
}
