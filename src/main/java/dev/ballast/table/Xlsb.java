package dev.ballast.table;

import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.ExcelNumberFormat;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.LittleEndian;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.apache.poi.xssf.binary.XSSFBSharedStringsTable;
import org.apache.poi.xssf.binary.XSSFBSheetHandler;
import org.apache.poi.xssf.binary.XSSFBStylesTable;
import org.apache.poi.xssf.eventusermodel.XSSFBReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** An Excel binary workbook. POI's parser cannot stop halfway, so a sheet is held whole. */
final class Xlsb implements Workbook {
  /** Two records of [MS-XLSB] that POI's handlers pass over: BrtWbProp and BrtMergeCell. */
  private static final int WORKBOOK_PROPERTIES = 153;

  private static final int MERGED_CELLS = 176;

  /**
   * The records of cells that POI passes over: the short forms, and rich text outside the string
   * table.
   */
  private static final Set<Integer> UNREAD_CELLS = Set.of(13, 14, 15, 16, 17, 18, 62);

  private final String file;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final XSSFBSharedStringsTable strings;
  private final XSSFBStylesTable styles;
  private boolean datesFrom1904;

  private Xlsb(String file, OPCPackage archive)
      throws IOException, OpenXML4JException, SAXException {
    this.file = file;
    this.strings = new XSSFBSharedStringsTable(archive);
    XSSFBReader reader = new XSSFBReader(archive);
    this.styles = reader.getXSSFBStylesTable();
    XSSFBReader.SheetIterator iterator = reader.getSheetIterator();
    while (iterator.hasNext()) {
      iterator.next().close();
      sheets.put(iterator.getSheetName(), iterator.getSheetPart());
    }
    try (InputStream in = reader.getWorkbookData()) {
      new XSSFBParser(in) {
        @Override
        public void handleRecord(int type, byte[] data) {
          datesFrom1904 |= type == WORKBOOK_PROPERTIES && (data[0] & 1) != 0;
        }
      }.parse();
    }
  }

  static Xlsb open(Content file) {
    try {
      return new Xlsb(file.name(), OpenXml.open(file));
    } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : WorkbookFormats.damaged(file.name());
    }
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public Grid sheet(String name) {
    Contents contents = new Contents(name);
    try (InputStream in = Objects.requireNonNull(sheets.get(name)).getInputStream()) {
      new XSSFBSheetHandler(in, styles, null, strings, contents, false) {
        @Override
        public void handleRecord(int type, byte[] data) {
          if (type == MERGED_CELLS) {
            contents.merge(
                new CellRangeAddress(
                    LittleEndian.getInt(data, 0),
                    LittleEndian.getInt(data, 4),
                    LittleEndian.getInt(data, 8),
                    LittleEndian.getInt(data, 12)));
          }
          if (UNREAD_CELLS.contains(type)) {
            throw new Refusal(
                new Location(file, 0, "", name, ""),
                "has cells in a binary form that Ballast does not read. Save the workbook as"
                    + " .xlsx.");
          }
          super.handleRecord(type, data);
        }
      }.parse();
    } catch (IOException | RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : WorkbookFormats.damaged(file);
    }
    return contents;
  }

  private final class Contents extends SheetGrid
      implements XSSFBSheetHandler.XSSFBSheetContentsHandler {
    private final NavigableMap<Integer, LineBuilder> rows = new TreeMap<>();
    private final Map<Integer, LineBuilder.Format> formats = new HashMap<>();

    Contents(String name) {
      super(name, Xlsb.this.datesFrom1904);
    }

    @Override
    public void read(Predicate<Line> visitor) {
      for (Map.Entry<Integer, LineBuilder> row : rows.entrySet()) {
        if (!row.getValue().build(row.getKey() + 1).map(visitor::test).orElse(true)) {
          return;
        }
      }
    }

    private LineBuilder row(CellAddress cell) {
      return rows.computeIfAbsent(cell.getRow(), number -> new LineBuilder());
    }

    @Override
    public void stringCell(String reference, String value, @Nullable Comment comment) {
      CellAddress cell = new CellAddress(reference);
      row(cell).text(cell.getColumn(), value);
    }

    @Override
    public void doubleCell(
        String reference,
        double value,
        @Nullable Comment comment,
        @Nullable ExcelNumberFormat format) {
      CellAddress cell = new CellAddress(reference);
      row(cell)
          .number(
              cell.getColumn(),
              value,
              format == null
                  ? LineBuilder.Format.PLAIN
                  : formats.computeIfAbsent(
                      format.getIdx(), index -> LineBuilder.Format.of(index, format.getFormat())));
    }

    @Override
    public void booleanCell(String reference, boolean value, @Nullable Comment comment) {
      stringCell(reference, value ? "1" : "0", comment);
    }

    @Override
    public void errorCell(
        String reference, @Nullable FormulaError error, @Nullable Comment comment) {
      stringCell(reference, error == null ? "#ERROR" : error.getString(), comment);
    }

    // Each cell's reference names its row, and page headers are not cells.

    @Override
    public void startRow(int row) {}

    @Override
    public void endRow(int row) {}

    @Override
    public void headerFooter(String text, boolean isHeader, String tag) {}

    @Override
    public void endSheet() {}
  }
}
