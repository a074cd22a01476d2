package dev.ballast.qrt;

import dev.ballast.taxonomy.DataPoint;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of the templates' workbook. Each style is made once. */
final class Styles {
  /** The number format of a cell that holds text. */
  static final String TEXT = "@";

  private static final String RED = "A61C1C";
  private static final String BLUE = "0B50B5";
  private static final String NAVY = "1F3A5F";
  private static final String PALE = "E8EDF3";
  private static final String GREY = "B8C2CE";
  private static final String BLACK = "000000";

  private final XSSFWorkbook workbook;
  private final Map<String, XSSFCellStyle> made = new HashMap<>();

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    // Columns are measured in this font's digits.
    workbook.getFontAt(0).setFontName("Arial");
    workbook.getFontAt(0).setFontHeightInPoints((short) 10);
    workbook.getFontAt(0).setScheme(FontScheme.NONE);
  }

  /** The format that shows a value of this type to the places that are filed. */
  static String format(DataPoint.Type type) {
    return switch (type) {
      case MONETARY -> "#,##0.00";
      case PERCENT -> "0.00%";
      case DECIMAL -> "#,##0.00##";
      case INTEGER -> "#,##0";
      case DATE -> "yyyy-mm-dd";
      default -> TEXT;
    };
  }

  XSSFCellStyle title() {
    return style("title", style -> font(style, 14, true, NAVY));
  }

  XSSFCellStyle plain() {
    return style("plain", style -> {});
  }

  XSSFCellStyle status(boolean fileable) {
    return style("status" + fileable, style -> font(style, 10, true, fileable ? "1E6B3A" : RED));
  }

  XSSFCellStyle header() {
    return boxed(
        "header",
        style -> {
          font(style, 9, true, "FFFFFF");
          fill(style, NAVY);
          style.setAlignment(HorizontalAlignment.CENTER);
        });
  }

  XSSFCellStyle code() {
    return boxed(
        "code",
        style -> {
          fill(style, PALE);
          style.setAlignment(HorizontalAlignment.CENTER);
        });
  }

  XSSFCellStyle text(int indent) {
    return boxed(
        "text" + indent,
        style -> {
          style.setAlignment(HorizontalAlignment.LEFT);
          style.setIndention((short) indent);
        });
  }

  XSSFCellStyle subtitle() {
    return style("subtitle", style -> font(style, 11, true, NAVY));
  }

  XSSFCellStyle wrapped() {
    return style("wrapped", style -> style.setWrapText(true));
  }

  XSSFCellStyle link() {
    return boxed("link", style -> font(style, 10, true, NAVY));
  }

  XSSFCellStyle alert() {
    return boxed(
        "alert",
        style -> {
          font(style, 10, false, RED);
          style.setAlignment(HorizontalAlignment.LEFT);
        });
  }

  /** A heading between a table's rows. */
  XSSFCellStyle band() {
    return boxed(
        "band",
        style -> {
          font(style, 10, true, NAVY);
          fill(style, PALE);
        });
  }

  /** A cell that the template does not have. */
  XSSFCellStyle crossedOut() {
    return boxed("crossed", style -> fill(style, "D5D9DE"));
  }

  XSSFCellStyle value(CellValue.Footing footing, String format) {
    return boxed(
        footing + format,
        style -> {
          style.setDataFormat(workbook.createDataFormat().getFormat(format));
          switch (footing) {
            case GIVEN, STATED -> {
              font(style, 10, false, BLUE);
              fill(style, "DCEBFB");
            }
            case RESTS_ON_GIVEN -> font(style, 10, false, BLUE);
            case DEFAULT -> fill(style, "FFF6D6");
            case UNKNOWN -> fill(style, "FBE1DD");
            case CALCULATED, BLANK -> {}
          }
        });
  }

  /** A bold copy of a style, for a total. */
  XSSFCellStyle bold(XSSFCellStyle plain) {
    return made.computeIfAbsent(
        "bold" + plain.getIndex(),
        key -> {
          XSSFCellStyle style = plain.copy();
          font(style, 10, true, HexFormat.of().formatHex(plain.getFont().getXSSFColor().getRGB()));
          return style;
        });
  }

  private XSSFCellStyle boxed(String name, Consumer<XSSFCellStyle> setup) {
    return style(
        name,
        setup.andThen(
            style -> {
              style.setWrapText(true);
              style.setTopBorderColor(colour(GREY));
              style.setBottomBorderColor(colour(GREY));
              style.setLeftBorderColor(colour(GREY));
              style.setRightBorderColor(colour(GREY));

              style.setBorderTop(BorderStyle.THIN);
              style.setBorderBottom(BorderStyle.THIN);
              style.setBorderLeft(BorderStyle.THIN);
              style.setBorderRight(BorderStyle.THIN);
            }));
  }

  private XSSFCellStyle style(String name, Consumer<XSSFCellStyle> setup) {
    return made.computeIfAbsent(
        name,
        key -> {
          XSSFCellStyle style = workbook.createCellStyle();
          style.setVerticalAlignment(VerticalAlignment.CENTER);
          font(style, 10, false, BLACK);
          setup.accept(style);
          return style;
        });
  }

  private void font(XSSFCellStyle style, int points, boolean bold, String colour) {
    XSSFFont font = workbook.createFont();
    font.setFontName("Arial");
    font.setFontHeightInPoints((short) points);
    font.setBold(bold);
    font.setColor(colour(colour));
    style.setFont(font);
  }

  private static void fill(XSSFCellStyle style, String colour) {
    style.setFillForegroundColor(colour(colour));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex(hex));
  }
}
