package dev.ballast.table;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * An Excel workbook, streamed a sheet at a time. Cells come as stored, never as formatted, and a
 * formula gives its stored result.
 */
public final class Xlsx {
  private final String name;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final ReadOnlySharedStringsTable strings;
  private final boolean datesFrom1904;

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
  }

  /** Opens a workbook. It is held in memory, so it need not be closed. */
  public static Xlsx open(Content file) {
    try {
      ZipFile zip = Archive.open(file);
      ZipFileZipEntrySource parts =
          new ZipFileZipEntrySource(zip) {
            @Override
            public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
              return Archive.unpack(zip, entry);
            }
          };
      return new Xlsx(file.name(), OPCPackage.open(parts));
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XMLStreamException
        | RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : damaged(file.name());
    }
  }

  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  public Grid sheet(String sheetName) {
    PackagePart part = sheets.get(sheetName);
    if (part == null) {
      throw new Refusal(
          Location.of(name),
          "has no sheet '" + sheetName + "'. " + Names.hint(sheetName, sheets.keySet()));
    }
    return new Grid() {
      private final Set<Merged> merged = new LinkedHashSet<>();

      @Override
      public List<Merged> merged() {
        return List.copyOf(merged);
      }

      @Override
      public void read(Predicate<Line> visitor) {
        try (InputStream in = part.getInputStream()) {
          stream(XMLHelper.newXMLInputFactory().createXMLStreamReader(in), visitor, merged);
        } catch (IOException | XMLStreamException e) {
          throw damaged(name);
        }
      }

      @Override
      public boolean hasFixedWidth() {
        return false;
      }

      @Override
      public boolean impliesDecimalPoint() {
        return false;
      }

      @Override
      public Optional<LocalDate> serialDate(String text) {
        // Accept only serials of five or six digits (1927 onwards), so that a year such as 2030 is
        // not read as a date.
        return text.matches("\\d{5,6}(\\.\\d+)?")
            ? Optional.of(
                DateUtil.getLocalDateTime(Double.parseDouble(text), datesFrom1904).toLocalDate())
            : Optional.empty();
      }
    };
  }

  private void stream(XMLStreamReader xml, Predicate<Grid.Line> visitor, Set<Grid.Merged> merged)
      throws XMLStreamException {
    int row = 0;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("mergeCell")) {
        CellRangeAddress range = range(xml.getAttributeValue(null, "ref"));
        merged.add(
            new Grid.Merged(
                range.getFirstRow() + 1,
                range.getLastRow() + 1,
                range.getFirstColumn(),
                range.getLastColumn()));
      } else if (element.equals("row")) {
        List<String> cells;
        BitSet numeric = new BitSet();
        try {
          String number = xml.getAttributeValue(null, "r");
          row = number == null ? row + 1 : Integer.parseInt(number);
          cells = cells(xml, numeric);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
          throw damaged(name);
        }
        if (!cells.isEmpty() && !visitor.test(new Grid.Line(row, cells, numeric))) {
          return;
        }
      }
    }
  }

  private CellRangeAddress range(@Nullable String reference) {
    try {
      return CellRangeAddress.valueOf(requireNonNull(reference));
    } catch (RuntimeException e) {
      throw damaged(name);
    }
  }

  private List<String> cells(XMLStreamReader xml, BitSet numeric) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      String reference = xml.getAttributeValue(null, "r");
      column = reference == null ? column + 1 : column(reference);
      String type = xml.getAttributeValue(null, "t");
      String value = value(xml, type);
      if (!value.isEmpty()) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, value);
        numeric.set(column, type == null || type.equals("n"));
      }
    }
    return cells;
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

  private static Refusal damaged(String name) {
    return new Refusal(
        Location.of(name),
        "is not a readable .xlsx workbook. It may be cut short, encrypted or in an older format:"
            + " save or download it again.");
  }
}
