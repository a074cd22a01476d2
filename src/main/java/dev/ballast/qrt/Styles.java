package dev.ballast.qrt;

import dev.ballast.figure.Unit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of the templates' workbook. Each style is made once. */
final class Styles {
  private static final String NAVY = "1F3A5F";
  private static final String PALE = "E8EDF3";
  private static final String GREY = "B8C2CE";
  private static final String BLACK = "000000";

  private final XSSFWorkbook workbook;
  private final Map<String, XSSFCellStyle> made = new HashMap<>();

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  XSSFCellStyle title() {
    return style("title", style -> font(style, 14, true, NAVY));
  }

  XSSFCellStyle plain() {
    return style("plain", style -> {});
  }

  XSSFCellStyle status(boolean fileable) {
    return style(
        "status" + fileable, style -> font(style, 10, true, fileable ? "1E6B3A" : "A61C1C"));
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

  XSSFCellStyle number(Unit unit) {
    String format = unit == Unit.AMOUNT ? "#,##0" : "0.00%";
    return boxed(
        format, style -> style.setDataFormat(workbook.createDataFormat().getFormat(format)));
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
