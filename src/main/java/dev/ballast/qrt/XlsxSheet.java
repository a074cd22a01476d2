package dev.ballast.qrt;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of an {@link XlsxBook}. Rows and columns count from 0. A text is always a string cell, so
 * it is never taken for a formula.
 */
final class XlsxSheet {
  private static final int LONGEST_TEXT = 32_767;
  private static final int LONGEST_TOOLTIP = 255;
  private static final int USUAL_HEIGHT = 15;
  private static final int LETTERS = 26;

  /** The value is a text, a number, or null in a cell that only has a style. */
  private record Cell(XlsxStyle style, @Nullable Object value) {}

  private static final class Row {
    final List<@Nullable Cell> cells = new ArrayList<>();
    int height = USUAL_HEIGHT;
  }

  private final String name;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> merged = new ArrayList<>();
  private final List<String> validations = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private final XlsxPrinting printing = new XlsxPrinting();
  private int[] widths = {};
  private int columns = 1;
  private String pane = "";
  private List<String> filtered = List.of();
  private boolean hidden;

  XlsxSheet(String name) {
    this.name = name;
  }

  /** A column's name, such as AB. */
  static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }

  /** The absolute address of these rows, from the first column on. */
  static String block(int firstRow, int lastRow, int lastColumn) {
    return "$A$" + (firstRow + 1) + ":$" + letters(lastColumn) + "$" + (lastRow + 1);
  }

  XlsxPrinting printing() {
    return printing;
  }

  void hide() {
    hidden = true;
  }

  /** In characters, from the first column on. */
  void widths(int[] characters) {
    widths = characters.clone();
  }

  /** Makes a row at least this many points high. */
  void heighten(int row, int points) {
    row(row).height = Math.max(row(row).height, points);
  }

  void blank(int row, int column, XlsxStyle style) {
    put(row, column, new Cell(style, null));
  }

  void text(int row, int column, String text, XlsxStyle style) {
    put(row, column, new Cell(style, cut(text, LONGEST_TEXT)));
  }

  void number(int row, int column, double number, XlsxStyle style) {
    put(row, column, new Cell(style, number));
  }

  void restyle(int row, UnaryOperator<XlsxStyle> change) {
    row(row)
        .cells
        .replaceAll(
            cell -> cell == null ? null : new Cell(change.apply(cell.style()), cell.value()));
  }

  void merge(int row, int first, int last) {
    merged.add("<mergeCell ref=\"" + address(row, first) + ":" + address(row, last) + "\"/>");
  }

  /** Makes a cell lead to the top of another sheet. */
  void link(int row, int column, String sheet) {
    links.add(
        "<hyperlink ref=\""
            + address(row, column)
            + "\" location=\"'"
            + XlsxBook.escaped(sheet)
            + "'!A1\"/>");
  }

  /**
   * A text that is shown when the cell is selected. Unlike a comment, it leaves no mark on the
   * page.
   */
  void tooltip(int row, int column, String title, String text) {
    validations.add(
        "<dataValidation showInputMessage=\"1\" promptTitle=\""
            + XlsxBook.escaped(title)
            + "\" prompt=\""
            + XlsxBook.escaped(cut(text, LONGEST_TOOLTIP))
            + "\" sqref=\""
            + address(row, column)
            + "\"/>");
  }

  /** A drop-down list of the texts in a range. */
  void choices(int row, int column, String range) {
    validations.add(
        "<dataValidation type=\"list\" allowBlank=\"1\" sqref=\""
            + address(row, column)
            + "\"><formula1>"
            + XlsxBook.escaped(range)
            + "</formula1></dataValidation>");
  }

  /** Keeps this many columns and rows in view. */
  void freeze(int left, int top) {
    String active = left == 0 ? "bottomLeft" : "bottomRight";
    pane =
        "<pane xSplit=\""
            + left
            + "\" ySplit=\""
            + top
            + "\" topLeftCell=\""
            + address(top, left)
            + "\" activePane=\""
            + active
            + "\" state=\"frozen\"/><selection pane=\""
            + active
            + "\"/>";
  }

  void filter(int headerRow, int lastRow, int lastColumn) {
    filtered = List.of(block(headerRow, lastRow, lastColumn));
  }

  /** The sheet's element in the workbook's list of sheets. */
  String entry(int number) {
    return "<sheet name=\""
        + XlsxBook.escaped(name)
        + "\" sheetId=\""
        + number
        + (hidden ? "\" state=\"hidden" : "")
        + "\" r:id=\"rId"
        + number
        + "\"/>";
  }

  /** The ranges that the workbook, and not the sheet, has to name. */
  String definedNames(int index) {
    String own = " localSheetId=\"" + index + "\"";
    return definedName("_FilterDatabase", own + " hidden=\"1\"", filtered)
        + definedName("Print_Area", own, printing.areas())
        + definedName("Print_Titles", own, printing.titles());
  }

  /**
   * The worksheet, with its elements in the order that the schema demands.
   *
   * @param texts the workbook's texts with their numbers, to which this sheet's are added
   */
  StringBuilder xml(boolean selected, Map<String, Integer> texts) {
    StringBuilder xml = new StringBuilder("<worksheet" + XlsxBook.NAMESPACE + ">");
    xml.append("<sheetPr><pageSetUpPr fitToPage=\"" + printing.fitsToPage() + "\"/></sheetPr>");
    xml.append(
        "<dimension ref=\"A1:" + address(Math.max(rows.size() - 1, 0), columns - 1) + "\"/>");
    xml.append(
        "<sheetViews><sheetView showGridLines=\"false\" tabSelected=\""
            + selected
            + "\" workbookViewId=\"0\">"
            + pane
            + "</sheetView></sheetViews>");
    xml.append("<sheetFormatPr defaultRowHeight=\"" + USUAL_HEIGHT + "\"/>");
    if (widths.length > 0) {
      xml.append("<cols>");
      for (int i = 0; i < widths.length; i++) {
        xml.append(
            "<col min=\""
                + (i + 1)
                + "\" max=\""
                + (i + 1)
                + "\" width=\""
                + widths[i]
                + "\" customWidth=\"1\"/>");
      }
      xml.append("</cols>");
    }
    xml.append("<sheetData>");
    List<String> letters = IntStream.range(0, columns).mapToObj(XlsxSheet::letters).toList();
    for (int i = 0; i < rows.size(); i++) {
      appendRow(xml, i, letters, texts);
    }
    xml.append("</sheetData>");
    filtered.forEach(range -> xml.append("<autoFilter ref=\"" + range.replace("$", "") + "\"/>"));
    xml.append(XlsxBook.counted("mergeCells", merged));
    xml.append(XlsxBook.counted("dataValidations", validations));
    if (!links.isEmpty()) {
      xml.append("<hyperlinks>").append(String.join("", links)).append("</hyperlinks>");
    }
    return xml.append(printing.xml()).append("</worksheet>");
  }

  private void appendRow(
      StringBuilder xml, int index, List<String> letters, Map<String, Integer> texts) {
    Row row = rows.get(index);
    String number = Integer.toString(index + 1);
    xml.append("<row r=\"").append(number);
    if (row.height != USUAL_HEIGHT) {
      xml.append("\" ht=\"").append(row.height).append("\" customHeight=\"1");
    }
    xml.append("\">");
    for (int column = 0; column < row.cells.size(); column++) {
      Cell cell = row.cells.get(column);
      if (cell == null) {
        continue;
      }
      xml.append("<c r=\"")
          .append(letters.get(column))
          .append(number)
          .append("\" s=\"")
          .append(cell.style().index());
      if (cell.value() instanceof String text) {
        int shared = texts.computeIfAbsent(text, first -> texts.size());
        xml.append("\" t=\"s\"><v>").append(shared).append("</v></c>");
      } else if (cell.value() instanceof Double value) {
        if (!Double.isFinite(value)) {
          throw new IllegalStateException("A workbook has no cell for " + value);
        }
        // Java's own shortest form of a double differs between versions.
        xml.append("\"><v>").append(NumberOutput.toString(value, true)).append("</v></c>");
      } else {
        xml.append("\"/>");
      }
    }
    xml.append("</row>");
  }

  private String definedName(String kind, String attributes, List<String> ranges) {
    if (ranges.isEmpty()) {
      return "";
    }
    String sheet = "'" + XlsxBook.escaped(name) + "'!";
    return "<definedName name=\"_xlnm."
        + kind
        + "\""
        + attributes
        + ">"
        + sheet
        + String.join("," + sheet, ranges)
        + "</definedName>";
  }

  private void put(int row, int column, Cell cell) {
    List<@Nullable Cell> cells = row(row).cells;
    while (cells.size() <= column) {
      cells.add(null);
    }
    cells.set(column, cell);
    columns = Math.max(columns, column + 1);
  }

  private Row row(int index) {
    while (rows.size() <= index) {
      rows.add(new Row());
    }
    return rows.get(index);
  }

  private static String address(int row, int column) {
    return letters(column) + (row + 1);
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(text.length(), length));
  }
}
