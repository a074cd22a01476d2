package dev.ballast.qrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a sheet of an {@link XlsxBook} is printed: on A4, and one page wide unless it is scaled. Rows
 * and columns count from 0.
 */
final class XlsxPrinting {
  private final List<String> rowBreaks = new ArrayList<>();
  private final List<String> columnBreaks = new ArrayList<>();
  private boolean landscape = true;
  private int pagesHigh;
  private int scale;
  private String header = "";
  private String footer = "";
  private String repeatedRows = "";
  private String repeatedColumns = "";
  private String area = "";

  void landscape(boolean landscape) {
    this.landscape = landscape;
  }

  void onOnePage() {
    pagesHigh = 1;
  }

  /** Excel ignores the breaks between columns unless the sheet has a scale. */
  void scale(int percent) {
    scale = Math.max(percent, 10);
  }

  /** In Excel's codes, in which an ampersand starts a command. */
  void header(String codes) {
    header = codes;
  }

  void footer(String codes) {
    footer = codes;
  }

  void breakAboveRow(int row) {
    rowBreaks.add("<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>");
  }

  void breakBeforeColumn(int column) {
    columnBreaks.add("<brk id=\"" + column + "\" max=\"1048575\" man=\"1\"/>");
  }

  void repeatRows(int first, int last) {
    repeatedRows = "$" + (first + 1) + ":$" + (last + 1);
  }

  void repeatColumnsTo(int last) {
    repeatedColumns = "$A:$" + XlsxSheet.letters(last);
  }

  void area(int firstRow, int lastRow, int lastColumn) {
    area = XlsxSheet.block(firstRow, lastRow, lastColumn);
  }

  List<String> areas() {
    return area.isEmpty() ? List.of() : List.of(area);
  }

  List<String> titles() {
    return Stream.of(repeatedColumns, repeatedRows).filter(range -> !range.isEmpty()).toList();
  }

  boolean fitsToPage() {
    return scale == 0;
  }

  /** The elements that end a worksheet. */
  String xml() {
    return "<pageMargins left=\"0.4\" right=\"0.4\" top=\""
        + (header.isEmpty() ? "0.4" : "0.8")
        + "\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>"
        + "<pageSetup paperSize=\"9\" scale=\""
        + (fitsToPage() ? 100 : scale)
        + "\" fitToHeight=\""
        + pagesHigh
        + "\" orientation=\""
        + (landscape ? "landscape" : "portrait")
        + "\"/>"
        + "<headerFooter>"
        + margin("oddHeader", header)
        + margin("oddFooter", footer)
        + "</headerFooter>"
        + breaks("rowBreaks", rowBreaks)
        + breaks("colBreaks", columnBreaks);
  }

  private static String margin(String name, String codes) {
    return codes.isEmpty() ? "" : "<" + name + ">" + XlsxBook.escaped(codes) + "</" + name + ">";
  }

  private static String breaks(String name, List<String> breaks) {
    return breaks.isEmpty()
        ? ""
        : "<"
            + name
            + " count=\""
            + breaks.size()
            + "\" manualBreakCount=\""
            + breaks.size()
            + "\">"
            + String.join("", breaks)
            + "</"
            + name
            + ">";
  }
}
