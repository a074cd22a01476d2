package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.TemplateSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Fills a sheet from the top down. Every sheet names the undertaking, and says whether its figures
 * may be filed.
 */
final class SheetWriter {

  private static final int LINE_POINTS = 13;
  private static final int USUAL_WIDTH = 10;
  private static final int MOST_LINES = 30;
  private static final int HEADING_ROWS = 4;

  /**
   * The characters that fit across an A4 landscape page at full size, with room for a wider font
   * than Arial.
   */
  private static final int PAGE_CHARACTERS = 140;

  /** Limits the undertaking's name, because a page's header or footer holds only 255 characters. */
  private static final Pattern LONG_NAME = Pattern.compile("(.{45}).+");

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private final XlsxSheet sheet;
  private final Styles styles;
  private final Result result;
  private final String title;
  private int[] widths = {};
  private int row;
  private int headerRow;

  /** A sheet of a close's results, whose third line says whether they may be filed. */
  static SheetWriter withStatus(XlsxSheet sheet, Styles styles, Result result, String title) {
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
  SheetWriter(XlsxSheet sheet, Styles styles, Result result, String title, String mark) {
    this.sheet = sheet;
    this.styles = styles;
    this.result = result;
    this.title = title;
    sheet
        .printing()
        .footer(
            "&L&8&A  |  %s  |  %s&R&8&B%s&B  |  Page &P of &N"
                .formatted(marginName(), result.date(), mark));
    sheet.heighten(0, 22);
    put(0, title, styles.title());
    next().put(0, identity(result.undertaking().name()), styles.plain());
  }

  XlsxPrinting printing() {
    return sheet.printing();
  }

  int rowNumber() {
    return row;
  }

  /** Sets the column widths in characters, starting at the first column. */
  void widths(int... characters) {
    widths = characters.clone();
    sheet.widths(widths);
  }

  SheetWriter next() {
    row++;
    return this;
  }

  void cell(int column, XlsxStyle style) {
    sheet.blank(row, column, style);
  }

  void put(int column, String text, XlsxStyle style) {
    sheet.text(row, column, text, style);
  }

  void put(int column, double number, XlsxStyle style) {
    sheet.number(row, column, number, style);
  }

  /**
   * Writes wrapped text across these columns. It also sets the row's height, because spreadsheet
   * programs do not auto-fit merged cells.
   */
  void span(int first, int last, String text, XlsxStyle style) {
    for (int column = first + 1; column <= last; column++) {
      cell(column, style);
    }
    if (last > first) {
      sheet.merge(row, first, last);
    }
    int lines = lines(text, width(first, last) - 2 * style.indent());
    if (lines > 1) {
      sheet.heighten(row, Math.min(lines, MOST_LINES) * LINE_POINTS + 3);
    }
    put(first, text, style);
  }

  void tooltip(int column, String title, String text) {
    sheet.tooltip(row, column, title, text);
  }

  void choices(int column, String range) {
    sheet.choices(row, column, range);
  }

  void link(int column, String toSheet) {
    sheet.link(row, column, toSheet);
  }

  /** Sets the current row in bold. */
  void embolden() {
    sheet.restyle(row, styles::bold);
  }

  void header(String... headings) {
    line(styles.header(), (Object[]) headings);
    headerRow = rowNumber();
  }

  /** A new row of texts and whole numbers. */
  void line(XlsxStyle style, Object... values) {
    next();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Integer number) {
        put(i, number, style);
      } else {
        span(i, i, values[i].toString(), style);
      }
    }
  }

  /** Keeps the header in view and on every page, and lets the list be filtered. */
  void finishList() {
    freeze(0, headerRow + 1);
    printing().repeatRows(headerRow, headerRow);
    sheet.filter(headerRow, row, widths.length - 1);
  }

  void freeze(int columns, int rows) {
    sheet.freeze(columns, rows);
  }

  /**
   * Splits the printout into pages that start at these columns, repeating the label columns on
   * each. The sheet's heading would be cut off there, so it moves to the page header.
   */
  void printAcross(List<Integer> starts) {
    int labels = starts.get(0);
    int widest = 0;
    for (int page = 0; page < starts.size(); page++) {
      int end = page + 1 < starts.size() ? starts.get(page + 1) : widths.length;
      widest = Math.max(widest, width(0, labels - 1) + width(starts.get(page), end - 1));
    }
    printing().scale(Math.min(100, 100 * PAGE_CHARACTERS / widest));
    starts.stream().skip(1).forEach(printing()::breakBeforeColumn);
    printing().repeatColumnsTo(labels - 1);
    printing().area(HEADING_ROWS, row, widths.length - 1);
    printing().header("&L&B" + title + "&B\n" + identity(marginName()));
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
    String name = UNPRINTABLE.matcher(result.undertaking().name()).replaceAll(" ");
    return LONG_NAME.matcher(name).replaceFirst("$1…").replace("&", "&&");
  }

  private int width(int first, int last) {
    int width = 0;
    for (int column = first; column <= last; column++) {
      width += column < widths.length ? widths[column] : USUAL_WIDTH;
    }
    return width;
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
