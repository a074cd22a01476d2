package dev.ballast.table;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Line;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * An Excel workbook, streamed a sheet at a time. Cells come as stored, never as formatted, and a
 * formula gives its stored result.
 */
public final class Xlsx implements Workbook {
  private final String name;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final ReadOnlySharedStringsTable strings;
  private final boolean datesFrom1904;
  private final List<LineBuilder.Format> formats = new ArrayList<>();

  private Xlsx(String name, OPCPackage archive)
      throws IOException, OpenXML4JException, SAXException, XMLStreamException {
    this.name = name;
    this.strings = new ReadOnlySharedStringsTable(archive, false);
    XSSFReader reader = new XSSFReader(archive);
    XSSFReader.SheetIterator iterator = reader.getSheetIterator();
    while (iterator.hasNext()) {
      iterator.next().close();
      sheets.put(iterator.getSheetName(), iterator.getSheetPart());
    }
    try (InputStream workbook = reader.getWorkbookData()) {
      this.datesFrom1904 = datesFrom1904(workbook);
    }
    for (PackagePart styles : archive.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
      try (InputStream in = styles.getInputStream()) {
        readFormats(XMLHelper.newXMLInputFactory().createXMLStreamReader(in));
      }
    }
  }

  /** Opens a workbook. It is held in memory, so it need not be closed. */
  public static Xlsx open(Content file) {
    try {
      return new Xlsx(file.name(), OpenXml.open(file));
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XMLStreamException
        | RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : WorkbookFormats.damaged(file.name());
    }
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public Grid sheet(String sheetName) {
    PackagePart part = sheets.get(sheetName);
    if (part == null) {
      throw Workbook.noSheet(name, sheetName, sheets.keySet());
    }
    return new SheetGrid(sheetName, datesFrom1904) {

      @Override
      public void read(Predicate<Line> visitor) {
        try (InputStream in = part.getInputStream()) {
          stream(XMLHelper.newXMLInputFactory().createXMLStreamReader(in), visitor, this);
        } catch (IOException | XMLStreamException e) {
          throw WorkbookFormats.damaged(name);
        }
      }
    };
  }

  private void stream(XMLStreamReader xml, Predicate<Grid.Line> visitor, SheetGrid sheet)
      throws XMLStreamException {
    int row = 0;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("mergeCell")) {
        sheet.merge(range(xml.getAttributeValue(null, "ref")));
      } else if (element.equals("row")) {
        LineBuilder line = new LineBuilder();
        try {
          String number = xml.getAttributeValue(null, "r");
          row = number == null ? row + 1 : Integer.parseInt(number);
          readCells(xml, line);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
          throw WorkbookFormats.damaged(name);
        }
        if (!line.build(row).map(visitor::test).orElse(true)) {
          return;
        }
      }
    }
  }

  private CellRangeAddress range(@Nullable String reference) {
    try {
      return CellRangeAddress.valueOf(requireNonNull(reference));
    } catch (RuntimeException e) {
      throw WorkbookFormats.damaged(name);
    }
  }

  private void readCells(XMLStreamReader xml, LineBuilder line) throws XMLStreamException {
    int column = -1;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      String reference = xml.getAttributeValue(null, "r");
      column = reference == null ? column + 1 : column(reference);
      String type = xml.getAttributeValue(null, "t");
      String style = xml.getAttributeValue(null, "s");
      String value = value(xml, type);
      if (type == null || type.equals("n")) {
        int index = style == null ? 0 : Integer.parseInt(style);
        line.number(
            column, value, index < formats.size() ? formats.get(index) : LineBuilder.Format.PLAIN);
      } else {
        // Strict Open XML writes a date as text, with the time of day after it.
        line.text(column, type.equals("d") ? value.replaceFirst("(?<=\\d)T.*", "") : value);
      }
    }
  }

  /** Notes the number format of each cell style. */
  private void readFormats(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    boolean cellStyles = false;
    while (xml.hasNext()
        && !(xml.next() == XMLStreamConstants.END_ELEMENT
            && xml.getLocalName().equals("cellXfs"))) {
      String element = xml.isStartElement() ? xml.getLocalName() : "";
      cellStyles |= element.equals("cellXfs");
      if (element.equals("numFmt")) {
        codes.put(
            xml.getAttributeValue(null, "numFmtId"), xml.getAttributeValue(null, "formatCode"));
      } else if (cellStyles && element.equals("xf")) {
        String id = Objects.requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0");
        formats.add(LineBuilder.Format.of(Integer.parseInt(id), codes.get(id)));
      }
    }
  }

  /** Reads to the end of a cell. */
  private String value(XMLStreamReader xml, @Nullable String type) throws XMLStreamException {
    String value = "";
    boolean formula = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String element = xml.getLocalName();
        if (element.equals("v") || element.equals("t")) {
          value += xml.getElementText();
        } else {
          formula |= element.equals("f");
          depth++;
        }
      }
    }
    if (value.isEmpty()) {
      // A formula that was never calculated must not pass for an empty cell.
      return formula && !"str".equals(type) ? "#UNCALCULATED FORMULA" : "";
    }
    return "s".equals(type) ? strings.getItemAt(Integer.parseInt(value)).getString() : value;
  }

  private static int column(String reference) {
    int letters = 0;
    while (letters < Math.min(3, reference.length())
        && Character.isLetter(reference.charAt(letters))) {
      letters++;
    }
    return CellReference.convertColStringToIndex(reference.substring(0, letters));
  }

  private static boolean datesFrom1904(InputStream workbook) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(workbook);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT
          && xml.getLocalName().equals("workbookPr")) {
        String flag = xml.getAttributeValue(null, "date1904");
        return "1".equals(flag) || "true".equals(flag);
      }
    }
    return false;
  }
}
