package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.TemplateSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/**
 * Fills a sheet from the top down. Every sheet names the undertaking, and says whether its figures
 * may be filed.
 */
final class SheetWriter {
  private static final int CHARACTER = 256;
  private static final float LINE_POINTS = 13f;
  private static final int MOST_LINES = 30;
  private static final int HEADING_ROWS = 4;

  /**
   * The characters that fit across an A4 landscape page at full size, with room for a wider font
   * than Arial.
   */
  private static final int PAGE_CHARACTERS = 140;

  /** Limits the undertaking's name, because a page's header or footer holds only 255 characters. */
  private static final int LONGEST_NAME = 45;

  private final XSSFSheet sheet;
  private final Styles styles;
  private final Result result;
  private final String title;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private XSSFRow row;
  private int headerRow;

  /** A sheet of a close's results, whose third line says whether they may be filed. */
  static SheetWriter withStatus(XSSFSheet sheet, Styles styles, Result result, String title) {
    boolean complete = result.submission().isComplete();
    SheetWriter writer =
        new SheetWriter(
            sheet,
            styles,
            result,
            title,
            result.status() + ", " + result.submission().extent() + " submission");
    writer
        .next()
        .put(
            0,
            !result.fileable()
                ? "Status: pro-forma, not for filing. The findings on the cover say why."
                : complete
                    ? "Status: fileable. The submission is complete."
                    : "Status: fileable figures, but the submission is partial and not for upload."
                        + " The cover says why.",
            styles.status(result.fileable() && complete));
    return writer.next();
  }

  /**
   * @param mark what each printed page has in bold in its footer
   */
  SheetWriter(XSSFSheet sheet, Styles styles, Result result, String title, String mark) {
    this.sheet = sheet;
    this.styles = styles;
    this.result = result;
    this.title = title;
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)
        .forEach(side -> sheet.setMargin(side, 0.4));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setFitHeight((short) 0);
    // Set the footer as one string: POI's setters for its three parts would read an escaped "&&C"
    // as a code.
    sheet
        .getCTWorksheet()
        .addNewHeaderFooter()
        .setOddFooter(
            "&L&8&A  |  %s  |  %s&R&8&B%s&B  |  Page &P of &N"
                .formatted(marginName(), result.date(), mark));
    row = sheet.createRow(0);
    row.setHeightInPoints(22);
    put(0, title, styles.title());
    next().put(0, identity(result.undertaking().name()), styles.plain());
  }

  XSSFSheet sheet() {
    return sheet;
  }

  int rowNumber() {
    return row.getRowNum();
  }

  /** Sets the column widths in characters, starting at the first column. */
  void widths(int... characters) {
    for (int i = 0; i < characters.length; i++) {
      sheet.setColumnWidth(i, characters[i] * CHARACTER);
      widths.put(i, characters[i]);
    }
  }

  SheetWriter next() {
    row = sheet.createRow(row.getRowNum() + 1);
    return this;
  }

  XSSFCell cell(int column, XSSFCellStyle style) {
    XSSFCell cell = row.createCell(column);
    cell.setCellStyle(style);
    return cell;
  }

  /** A string cell, so that a user's text is never taken for a formula. */
  XSSFCell put(int column, String text, XSSFCellStyle style) {
    XSSFCell cell = cell(column, style);
    cell.setCellValue(
        text.substring(
            0, Math.min(text.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
    return cell;
  }

  /**
   * Writes wrapped text across these columns. It also sets the row's height, because spreadsheet
   * programs do not auto-fit merged cells.
   */
  XSSFCell span(int first, int last, String text, XSSFCellStyle style) {
    for (int column = first + 1; column <= last; column++) {
      cell(column, style);
    }
    if (last > first) {
      sheet.addMergedRegionUnsafe(new CellRangeAddress(rowNumber(), rowNumber(), first, last));
    }
    int lines = lines(text, width(first, last) - 2 * style.getIndention());
    if (lines > 1) {
      row.setHeightInPoints(
          Math.max(row.getHeightInPoints(), Math.min(lines, MOST_LINES) * LINE_POINTS + 3));
    }
    return put(first, text, style);
  }

  /** A new data validation for one cell, which can hold a tooltip or a drop-down list. */
  CTDataValidation validation(XSSFCell cell) {
    CTWorksheet xml = sheet.getCTWorksheet();
    CTDataValidation validation =
        (xml.isSetDataValidations() ? xml.getDataValidations() : xml.addNewDataValidations())
            .addNewDataValidation();
    validation.setSqref(List.of(cell.getReference()));
    return validation;
  }

  /** Sets the current row in bold. */
  void embolden() {
    row.forEach(cell -> cell.setCellStyle(styles.bold((XSSFCellStyle) cell.getCellStyle())));
  }

  void header(String... headings) {
    line(styles.header(), (Object[]) headings);
    headerRow = rowNumber();
  }

  /** A new row of texts and whole numbers. */
  void line(XSSFCellStyle style, Object... values) {
    next();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Integer number) {
        cell(i, style).setCellValue(number);
      } else {
        span(i, i, values[i].toString(), style);
      }
    }
  }

  /** Keeps the header in view and on every page, and lets the list be filtered. */
  void finishList() {
    freeze(0, headerRow + 1);
    repeat(headerRow, headerRow);
    sheet.setAutoFilter(new CellRangeAddress(headerRow, rowNumber(), 0, widths.size() - 1));
  }

  void freeze(int columns, int rows) {
    sheet.createFreezePane(columns, rows);
  }

  void repeat(int firstRow, int lastRow) {
    sheet.setRepeatingRows(new CellRangeAddress(firstRow, lastRow, -1, -1));
  }

  /**
   * Splits the printout into pages that start at these columns, repeating the label columns on
   * each. The sheet's heading would be cut off there, so it moves to the page header.
   */
  void printAcross(List<Integer> starts) {
    int labels = starts.get(0);
    int widest = 0;
    for (int page = 0; page < starts.size(); page++) {
      int end = page + 1 < starts.size() ? starts.get(page + 1) : widths.size();
      widest = Math.max(widest, width(0, labels - 1) + width(starts.get(page), end - 1));
    }
    // Excel ignores page breaks in a sheet that is set to fit to its pages.
    sheet.setFitToPage(false);
    sheet.getPrintSetup().setScale((short) Math.min(100, 100 * PAGE_CHARACTERS / widest));
    starts.stream().skip(1).forEach(start -> sheet.setColumnBreak(start - 1));
    sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, labels - 1));
    XSSFWorkbook workbook = sheet.getWorkbook();
    workbook.setPrintArea(
        workbook.getSheetIndex(sheet), 0, widths.size() - 1, HEADING_ROWS, rowNumber());
    sheet.setMargin(PageMargin.TOP, 0.8);
    sheet
        .getCTWorksheet()
        .getHeaderFooter()
        .setOddHeader("&L&B" + title + "&B\n" + identity(marginName()));
  }

  private String identity(String name) {
    return "%s  |  %s  |  %s%s  |  regime %s  |  taxonomy %s"
        .formatted(
            name,
            result.date(),
            result.undertaking().currency(),
            result.submission().set() == TemplateSet.PUBLIC ? " thousand" : "",
            result.regime(),
            result.taxonomy());
  }

  /**
   * The undertaking's name for a page's header or footer, where a single ampersand would start a
   * code.
   */
  private String marginName() {
    String name = result.undertaking().name().replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    return name.replaceFirst("(.{" + LONGEST_NAME + "}).+", "$1…").replace("&", "&&");
  }

  private int width(int first, int last) {
    return IntStream.rangeClosed(first, last).map(column -> widths.getOrDefault(column, 10)).sum();
  }

  private static int lines(String text, int width) {
    if (text.length() <= width) {
      return 1;
    }
    int lines = 1;
    int used = 0;
    for (String word : text.split(" ", -1)) {
      if (used > 0 && used + word.length() > width) {
        lines++;
        used = 0;
      }
      lines += word.length() / (width + 1);
      used += word.length() % (width + 1) + 1;
    }
    return lines;
  }
}
