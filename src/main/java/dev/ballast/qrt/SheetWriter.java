package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.TemplateSet;
import dev.ballast.model.Undertaking;
import java.util.HashMap;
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

/**
 * Fills a sheet from the top down. Every sheet says whose figures it has, and if they may be filed.
 */
final class SheetWriter {
  private static final int CHARACTER = 256;
  private static final float LINE_POINTS = 13f;
  private static final int MOST_LINES = 30;

  private final XSSFSheet sheet;
  private final Styles styles;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private XSSFRow row;
  private int headerRow;

  SheetWriter(XSSFSheet sheet, Styles styles, Result result, String title) {
    this.sheet = sheet;
    this.styles = styles;
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)
        .forEach(side -> sheet.setMargin(side, 0.4));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getFooter().setLeft("&A");
    sheet.getFooter().setCenter(result.status());
    sheet.getFooter().setRight("Page &P of &N");
    row = sheet.createRow(0);
    row.setHeightInPoints(22);
    put(0, title, styles.title());
    Undertaking undertaking = result.undertaking();
    next()
        .put(
            0,
            "%s  |  %s  |  %s%s  |  regime %s  |  taxonomy %s"
                .formatted(
                    undertaking.name(),
                    result.date(),
                    undertaking.currency(),
                    result.submission().set() == TemplateSet.PUBLIC ? " thousand" : "",
                    result.regime(),
                    result.taxonomy()),
            styles.plain());
    next()
        .put(
            0,
            result.fileable()
                ? "Status: fileable"
                : "Status: pro-forma, not for filing. The findings on the cover say why.",
            styles.status(result.fileable()));
    next();
  }

  XSSFSheet sheet() {
    return sheet;
  }

  int rowNumber() {
    return row.getRowNum();
  }

  /** In characters, from the first column on. */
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

  /** Wrapped over these columns. No program fits a merged row's height by itself. */
  XSSFCell span(int first, int last, String text, XSSFCellStyle style) {
    for (int column = first + 1; column <= last; column++) {
      cell(column, style);
    }
    if (last > first) {
      sheet.addMergedRegionUnsafe(new CellRangeAddress(rowNumber(), rowNumber(), first, last));
    }
    int width =
        IntStream.rangeClosed(first, last).map(column -> widths.getOrDefault(column, 10)).sum();
    int lines = lines(text, width - 2 * style.getIndention());
    if (lines > 1) {
      row.setHeightInPoints(
          Math.max(row.getHeightInPoints(), Math.min(lines, MOST_LINES) * LINE_POINTS + 3));
    }
    return put(first, text, style);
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
