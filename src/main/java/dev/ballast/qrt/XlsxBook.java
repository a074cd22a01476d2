package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.table.Output;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A workbook that is written straight as SpreadsheetML, with bytes that depend on its content
 * alone. Apache POI takes longer to start than a small close takes to calculate, and the lighter
 * writers have no tooltips, page breaks or print areas.
 */
final class XlsxBook {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  static final String NAMESPACE =
      " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";

  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String MEDIA = "application/vnd.openxmlformats-";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /**
   * Spreadsheet programs read such a text as the code of a character, unless its first one is coded
   * too.
   */
  private static final Pattern CODED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final List<XlsxSheet> sheets = new ArrayList<>();
  private final List<XlsxStyle> styles = new ArrayList<>();

  XlsxBook() {
    // The first style is the default, and columns are measured in its font's digits.
    style();
  }

  XlsxSheet sheet(String name) {
    XlsxSheet sheet = new XlsxSheet(name);
    sheets.add(sheet);
    return sheet;
  }

  XlsxStyle style() {
    XlsxStyle style = new XlsxStyle(styles.size());
    styles.add(style);
    return style;
  }

  byte[] bytes() {
    Map<String, CharSequence> parts = new LinkedHashMap<>();
    Map<String, Integer> texts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", contentTypes());
    parts.put(
        "_rels/.rels",
        relations(
            relation(1, RELATIONS + "/officeDocument", "xl/workbook.xml")
                + relation(
                    2, PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
    parts.put(
        "docProps/core.xml",
        "<coreProperties xmlns=\""
            + PACKAGE
            + "metadata/core-properties\""
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:creator>Ballast</dc:creator></coreProperties>");
    parts.put("xl/workbook.xml", workbook());
    StringBuilder relations = new StringBuilder();
    for (int i = 0; i < sheets.size(); i++) {
      parts.put("xl/" + sheetPart(i), sheets.get(i).xml(i == 0, texts));
      relations.append(relation(i + 1, RELATIONS + "/worksheet", sheetPart(i)));
    }
    relations.append(relation(sheets.size() + 1, RELATIONS + "/styles", "styles.xml"));
    relations.append(
        relation(sheets.size() + 2, RELATIONS + "/sharedStrings", "sharedStrings.xml"));
    parts.put("xl/_rels/workbook.xml.rels", relations(relations.toString()));
    parts.put("xl/styles.xml", XlsxStyle.xml(styles));
    parts.put("xl/sharedStrings.xml", sharedStrings(texts.keySet()));
    return zip(parts);
  }

  /**
   * A text for an element or an attribute. A character that XML cannot hold becomes a question
   * mark.
   */
  static String escaped(String text) {
    String literal = text.contains("_x") ? CODED.matcher(text).replaceAll("_x005F_") : text;
    StringBuilder xml = new StringBuilder(literal.length());
    for (int i = 0; i < literal.length(); i++) {
      char next = literal.charAt(i);
      switch (next) {
        case '&', '<', '>', '"', '\t', '\n', '\r' ->
            xml.append("&#").append((int) next).append(';');
        default -> xml.append(next < ' ' || next >= 0xFFFE ? '?' : next);
      }
    }
    return xml.toString();
  }

  /** An element that holds these others and says how many they are; nothing if there are none. */
  static String counted(String name, List<String> elements) {
    return elements.isEmpty()
        ? ""
        : "<"
            + name
            + " count=\""
            + elements.size()
            + "\">"
            + String.join("", elements)
            + "</"
            + name
            + ">";
  }

  private StringBuilder contentTypes() {
    StringBuilder xml = new StringBuilder("<Types xmlns=\"" + PACKAGE + "content-types\">");
    xml.append(
        "<Default Extension=\"rels\" ContentType=\"" + MEDIA + "package.relationships+xml\"/>");
    xml.append("<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
    xml.append(
        "<Override PartName=\"/docProps/core.xml\" ContentType=\""
            + MEDIA
            + "package.core-properties+xml\"/>");
    xml.append(contentType("workbook.xml", "sheet.main"));
    xml.append(contentType("styles.xml", "styles"));
    xml.append(contentType("sharedStrings.xml", "sharedStrings"));
    for (int i = 0; i < sheets.size(); i++) {
      xml.append(contentType(sheetPart(i), "worksheet"));
    }
    return xml.append("</Types>");
  }

  private StringBuilder workbook() {
    StringBuilder xml =
        new StringBuilder("<workbook" + NAMESPACE + " xmlns:r=\"" + RELATIONS + "\">");
    xml.append(
        "<workbookPr date1904=\"false\"/><bookViews><workbookView"
            + " activeTab=\"0\"/></bookViews><sheets>");
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < sheets.size(); i++) {
      xml.append(sheets.get(i).entry(i + 1));
      names.append(sheets.get(i).definedNames(i));
    }
    xml.append("</sheets>");
    if (!names.isEmpty()) {
      xml.append("<definedNames>").append(names).append("</definedNames>");
    }
    return xml.append("</workbook>");
  }

  private static StringBuilder sharedStrings(Set<String> texts) {
    StringBuilder xml = new StringBuilder("<sst" + NAMESPACE + ">");
    for (String text : texts) {
      xml.append("<si><t xml:space=\"preserve\">").append(escaped(text)).append("</t></si>");
    }
    return xml.append("</sst>");
  }

  private static String sheetPart(int index) {
    return "worksheets/sheet" + (index + 1) + ".xml";
  }

  private static String contentType(String part, String type) {
    return "<Override PartName=\"/xl/"
        + part
        + "\" ContentType=\""
        + MEDIA
        + "officedocument.spreadsheetml."
        + type
        + "+xml\"/>";
  }

  private static String relations(String relations) {
    return "<Relationships xmlns=\""
        + PACKAGE
        + "relationships\">"
        + relations
        + "</Relationships>";
  }

  private static String relation(int id, String type, String target) {
    return "<Relationship Id=\"rId" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
  }

  private static byte[] zip(Map<String, CharSequence> parts) {
    Output zip =
        bytes -> {
          try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, CharSequence> part : parts.entrySet()) {
              ZipEntry entry = new ZipEntry(part.getKey());
              entry.setTimeLocal(FIXED_TIME);
              out.putNextEntry(entry);
              out.write((DECLARATION + part.getValue()).getBytes(UTF_8));
            }
          }
        };
    return zip.bytes();
  }
}
