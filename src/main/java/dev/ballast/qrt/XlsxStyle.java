package dev.ballast.qrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How a cell of an {@link XlsxBook} looks. Colours are six hexadecimal digits. */
final class XlsxStyle {
  /** Lower numbers are those of the built-in formats. */
  private static final int FIRST_OWN_FORMAT = 164;

  private static final Map<String, Integer> BUILT_IN_FORMATS =
      Map.of("General", 0, "#,##0", 3, "#,##0.00", 4, "0.00%", 10, "@", 49);

  /** Every workbook must start with these two fills. */
  private static final List<String> RESERVED_FILLS =
      List.of(
          "<fill><patternFill patternType=\"none\"/></fill>",
          "<fill><patternFill patternType=\"gray125\"/></fill>");

  private final int index;
  private int points = 10;
  private boolean bold;
  private String colour = "000000";
  private String fill = "";
  private String border = "";
  private String alignment = "general";
  private int indent;
  private boolean wrapped;
  private String format = "General";

  XlsxStyle(int index) {
    this.index = index;
  }

  int index() {
    return index;
  }

  int indent() {
    return indent;
  }

  void font(int points, boolean bold, String colour) {
    this.points = points;
    this.bold = bold;
    this.colour = colour;
  }

  void fill(String colour) {
    fill = colour;
  }

  void box(String colour) {
    border = colour;
  }

  void wrap() {
    wrapped = true;
  }

  void centre() {
    alignment = "center";
  }

  void left(int indent) {
    this.alignment = "left";
    this.indent = indent;
  }

  void format(String code) {
    format = code;
  }

  /** Takes the look of another style, in bold. */
  void embolden(XlsxStyle plain) {
    font(plain.points, true, plain.colour);
    fill = plain.fill;
    border = plain.border;
    alignment = plain.alignment;
    indent = plain.indent;
    wrapped = plain.wrapped;
    format = plain.format;
  }

  /** The workbook's style sheet. */
  static String xml(List<XlsxStyle> styles) {
    List<String> formats = new ArrayList<>();
    List<String> fonts = new ArrayList<>();
    List<String> fills = new ArrayList<>(RESERVED_FILLS);
    List<String> borders = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (XlsxStyle style : styles) {
      Integer builtIn = BUILT_IN_FORMATS.get(style.format);
      int format = builtIn != null ? builtIn : FIRST_OWN_FORMAT + place(formats, style.format);
      cells.add(
          "<xf numFmtId=\""
              + format
              + "\" fontId=\""
              + place(fonts, style.fontXml())
              + "\" fillId=\""
              + place(fills, style.fillXml())
              + "\" borderId=\""
              + place(borders, style.borderXml())
              + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\""
              + " applyBorder=\"1\" applyAlignment=\"1\">"
              + style.alignmentXml()
              + "</xf>");
    }
    List<String> ownFormats = new ArrayList<>();
    for (String code : formats) {
      ownFormats.add(
          "<numFmt numFmtId=\""
              + (FIRST_OWN_FORMAT + ownFormats.size())
              + "\" formatCode=\""
              + XlsxBook.escaped(code)
              + "\"/>");
    }
    return "<styleSheet"
        + XlsxBook.NAMESPACE
        + ">"
        + XlsxBook.counted("numFmts", ownFormats)
        + XlsxBook.counted("fonts", fonts)
        + XlsxBook.counted("fills", fills)
        + XlsxBook.counted("borders", borders)
        + XlsxBook.counted(
            "cellStyleXfs",
            List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"))
        + XlsxBook.counted("cellXfs", cells)
        + XlsxBook.counted(
            "cellStyles", List.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"))
        + "</styleSheet>";
  }

  private String fontXml() {
    return (bold ? "<font><b/>" : "<font>")
        + "<sz val=\""
        + points
        + "\"/><color rgb=\"FF"
        + colour
        + "\"/><name val=\"Arial\"/></font>";
  }

  private String fillXml() {
    return fill.isEmpty()
        ? RESERVED_FILLS.get(0)
        : "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF"
            + fill
            + "\"/></patternFill></fill>";
  }

  private String borderXml() {
    StringBuilder xml = new StringBuilder("<border>");
    for (String side : List.of("left", "right", "top", "bottom")) {
      xml.append(
          border.isEmpty()
              ? "<" + side + "/>"
              : "<" + side + " style=\"thin\"><color rgb=\"FF" + border + "\"/></" + side + ">");
    }
    return xml + "<diagonal/></border>";
  }

  private String alignmentXml() {
    return "<alignment horizontal=\""
        + alignment
        + "\" vertical=\"center\" wrapText=\""
        + wrapped
        + "\" indent=\""
        + indent
        + "\"/>";
  }

  /** The position of an entry, which is added if it is new. */
  private static int place(List<String> entries, String entry) {
    if (!entries.contains(entry)) {
      entries.add(entry);
    }
    return entries.indexOf(entry);
  }
}
