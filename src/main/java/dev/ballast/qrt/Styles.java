package dev.ballast.qrt;

import dev.ballast.taxonomy.DataPoint;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The look of the templates' workbook. Each style is made once. */
final class Styles {
  /** The number format of a cell that holds text. */
  static final String TEXT = "@";

  private static final String RED = "A61C1C";
  private static final String BLUE = "0B50B5";
  private static final String NAVY = "1F3A5F";
  private static final String PALE = "E8EDF3";
  private static final String GREY = "B8C2CE";

  private final XlsxBook workbook;
  private final Map<String, XlsxStyle> made = new HashMap<>();

  Styles(XlsxBook workbook) {
    this.workbook = workbook;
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

  XlsxStyle title() {
    return style("title", style -> style.font(14, true, NAVY));
  }

  XlsxStyle plain() {
    return style("plain", style -> {});
  }

  XlsxStyle status(boolean fileable) {
    return style("status" + fileable, style -> style.font(10, true, fileable ? "1E6B3A" : RED));
  }

  XlsxStyle header() {
    return boxed(
        "header",
        style -> {
          style.font(9, true, "FFFFFF");
          style.fill(NAVY);
          style.centre();
        });
  }

  XlsxStyle code() {
    return boxed(
        "code",
        style -> {
          style.fill(PALE);
          style.centre();
        });
  }

  XlsxStyle text(int indent) {
    return boxed("text" + indent, style -> style.left(indent));
  }

  XlsxStyle subtitle() {
    return style("subtitle", style -> style.font(11, true, NAVY));
  }

  XlsxStyle wrapped() {
    return style("wrapped", XlsxStyle::wrap);
  }

  XlsxStyle link() {
    return boxed("link", style -> style.font(10, true, NAVY));
  }

  XlsxStyle alert() {
    return boxed(
        "alert",
        style -> {
          style.font(10, false, RED);
          style.left(0);
        });
  }

  /** A heading between a table's rows. */
  XlsxStyle band() {
    return boxed(
        "band",
        style -> {
          style.font(10, true, NAVY);
          style.fill(PALE);
        });
  }

  /** A cell that the template does not have. */
  XlsxStyle crossedOut() {
    return boxed("crossed", style -> style.fill("D5D9DE"));
  }

  XlsxStyle value(CellValue.Footing footing, String format) {
    return boxed(
        footing + format,
        style -> {
          style.format(format);
          switch (footing) {
            case GIVEN, STATED -> {
              style.font(10, false, BLUE);
              style.fill("DCEBFB");
            }
            case RESTS_ON_GIVEN -> style.font(10, false, BLUE);
            case DEFAULT -> style.fill("FFF6D6");
            case UNKNOWN -> style.fill("FBE1DD");
            case CALCULATED, BLANK -> {}
          }
        });
  }

  /** A bold copy of a style, for a total. */
  XlsxStyle bold(XlsxStyle plain) {
    return style("bold" + plain.index(), style -> style.embolden(plain));
  }

  private XlsxStyle boxed(String name, Consumer<XlsxStyle> setup) {
    return style(
        name,
        style -> {
          setup.accept(style);
          style.wrap();
          style.box(GREY);
        });
  }

  private XlsxStyle style(String name, Consumer<XlsxStyle> setup) {
    return made.computeIfAbsent(
        name,
        key -> {
          XlsxStyle style = workbook.style();
          setup.accept(style);
          return style;
        });
  }
}
