package dev.ballast.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jspecify.annotations.Nullable;

/** A plain workbook of tables, in which numbers are numbers and text is never a formula. */
public final class Spreadsheet {
  private static final int CHARACTER = 256;
  private static final int HEADING_ROW = 2;
  private static final int MOST_LINES = 27;
  private static final float LINE_POINTS = 15;

  private final List<Tab> tabs = new ArrayList<>();

  /** Text, or a number with Excel's format for it. */
  public record Entry(String text, @Nullable Double number, String format) {
    public static Entry of(String text) {
      return new Entry(text, null, "@");
    }

    public static Entry of(double number, String format) {
      return new Entry("", number, format);
    }
  }

  private record Tab(String name, String title, List<String> headings, List<List<Entry>> rows) {}

  public void add(String name, String title, List<String> headings, List<List<Entry>> rows) {
    tabs.add(new Tab(name, title, List.copyOf(headings), List.copyOf(rows)));
  }

  public byte[] bytes() {
    return Workbooks.write(
        workbook -> {
          Map<String, CellStyle> styles = new HashMap<>();
          tabs.forEach(tab -> write(workbook, tab, styles));
        });
  }

  private static void write(Workbook workbook, Tab tab, Map<String, CellStyle> styles) {
    String name = WorkbookUtil.createSafeSheetName(tab.name());
    Sheet sheet =
        workbook.createSheet(
            workbook.getSheet(name) == null
                ? name
                : WorkbookUtil.createSafeSheetName(workbook.getNumberOfSheets() + " " + name));
    Cell title = sheet.createRow(0).createCell(0);
    title.setCellValue(tab.title());
    title.setCellStyle(styles.computeIfAbsent("title", key -> bold(workbook)));
    Row headings = sheet.createRow(HEADING_ROW);
    headings.setHeightInPoints(48);
    for (int column = 0; column < tab.headings().size(); column++) {
      int index = column;
      boolean words = tab.rows().stream().allMatch(row -> row.get(index).number() == null);
      Cell cell = headings.createCell(column);
      cell.setCellValue(tab.headings().get(column));
      cell.setCellStyle(
          styles.computeIfAbsent("heading " + words, key -> heading(workbook, words)));
      int longest =
          tab.rows().stream().mapToInt(row -> row.get(index).text().length()).max().orElse(0);
      sheet.setColumnWidth(column, Math.min(Math.max(longest + 2, 17), 110) * CHARACTER);
    }
    for (List<Entry> entries : tab.rows()) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      fitHeight(row, entries);
      for (int column = 0; column < entries.size(); column++) {
        Entry entry = entries.get(column);
        Cell cell = row.createCell(column);
        if (entry.number() != null) {
          cell.setCellValue(entry.number());
        } else {
          cell.setCellValue(
              entry.text().substring(0, Math.min(entry.text().length(), Short.MAX_VALUE)));
        }
        cell.setCellStyle(styles.computeIfAbsent(entry.format(), key -> formatted(workbook, key)));
      }
    }
    sheet.createFreezePane(1, HEADING_ROW + 1);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
  }

  /** LibreOffice does not fit these rows to their wrapped text by itself. */
  private static void fitHeight(Row row, List<Entry> entries) {
    int lines = 1;
    for (int column = 0; column < entries.size(); column++) {
      int width = row.getSheet().getColumnWidth(column) / CHARACTER;
      lines = Math.max(lines, 1 + entries.get(column).text().length() / width);
    }
    if (lines > 1) {
      row.setHeightInPoints(Math.min(lines, MOST_LINES) * LINE_POINTS);
    }
  }

  private static CellStyle bold(Workbook workbook) {
    Font font = workbook.createFont();
    font.setBold(true);
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    return style;
  }

  private static CellStyle heading(Workbook workbook, boolean words) {
    CellStyle style = bold(workbook);
    style.setWrapText(true);
    style.setAlignment(words ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
    style.setBorderBottom(BorderStyle.THIN);
    return style;
  }

  private static CellStyle formatted(Workbook workbook, String format) {
    CellStyle style = workbook.createCellStyle();
    // Leave text in the general format: in the text format, Excel shows long text as hashes.
    if (!format.equals("@")) {
      style.setDataFormat(workbook.createDataFormat().getFormat(format));
    }
    style.setWrapText(format.equals("@"));
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }
}
