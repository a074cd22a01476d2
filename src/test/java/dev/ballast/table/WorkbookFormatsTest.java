package dev.ballast.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Problems;
import dev.ballast.testing.Refused;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One table in each of Excel's formats: an amount, a date and a percentage under a header. */
class WorkbookFormatsTest {
  private static final Columns COLUMNS = Columns.required("amount", "day", "rate");
  private static final Layout IN_PERCENT =
      new Layout(
          "", Map.of(), null, null, false, Map.of(), Map.of(), Map.of(), true, Map.of(), Map.of());
  private static final double[] VALUES = {-12.34, 47576, 0.025};

  /** Excel's built-in formats: general, a date, and 0.00%. */
  private static final int[] FORMATS = {0, 14, 10};

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "strict", "xls", "xlsb"})
  void eachFormatGivesTheStoredValuesAndKnowsADate(String format) throws IOException {
    Content file =
        Content.of(
            "t.xls",
            switch (format) {
              case "xlsx" -> Workbooks.write(WorkbookFormatsTest::fill);
              case "strict" -> strict(Workbooks.write(WorkbookFormatsTest::fill));
              case "xls" -> xls();
              default -> xlsb();
            });
    Problems problems = new Problems();
    Table.Row row =
        Table.open(file, "t", IN_PERCENT, COLUMNS, problems).read(COLUMNS, Optional::of).get(0);
    assertThat(row.get("amount").number()).contains(-12.34);
    assertThat(row.get("amount").rate()).contains(-0.1234);
    assertThat(row.get("day").date()).contains(LocalDate.of(2030, 4, 3));
    assertThat(row.get("rate").rate()).contains(0.025);
    assertThat(problems.count()).isZero();
    assertThat(row.get("day").number()).isEmpty();
    Refused.by(problems::refuseIfAny).at("t.xls:2:day", "date & 2030-04-03");
  }

  @Test
  void aFormatThatIsNotReadIsNamed() throws IOException {
    Refused.by(Content.of("t.ods", zip(Map.of("content.xml", bytes("<a/>"))))::workbook)
        .stating("OpenDocument");
    Refused.by(Content.of("t.xls", bytes("<html><table>"))::workbook).stating("web page");
    ByteArrayOutputStream locked = new ByteArrayOutputStream();
    try (POIFSFileSystem parts = new POIFSFileSystem()) {
      parts.createDocument(new ByteArrayInputStream(bytes("secret")), "EncryptedPackage");
      parts.writeFilesystem(locked);
    }
    Refused.by(Content.of("t.xlsx", locked.toByteArray())::workbook).stating("password");
  }

  @Test
  void wordsInANumberFormatDoNotMakeItADate() {
    assertThat(LineBuilder.Format.of(170, "0.0 \"days\"")).isEqualTo(LineBuilder.Format.PLAIN);
    assertThat(LineBuilder.Format.of(171, "#,##0.00\\ [$DM-407];[Red]-#,##0.00"))
        .isEqualTo(LineBuilder.Format.PLAIN);
    assertThat(LineBuilder.Format.of(172, "dd\\.mm\\.yyyy;@")).isEqualTo(LineBuilder.Format.DATE);
    assertThat(LineBuilder.Format.of(173, "[$-409]d\\-mmm;@")).isEqualTo(LineBuilder.Format.DATE);
  }

  private static void fill(org.apache.poi.ss.usermodel.Workbook workbook) {
    org.apache.poi.ss.usermodel.Sheet sheet = workbook.createSheet("Data");
    sheet.createRow(0);
    sheet.createRow(1);
    for (int i = 0; i < VALUES.length; i++) {
      sheet.getRow(0).createCell(i).setCellValue(COLUMNS.required().get(i));
      Cell cell = sheet.getRow(1).createCell(i);
      cell.setCellValue(VALUES[i]);
      CellStyle style = workbook.createCellStyle();
      style.setDataFormat((short) FORMATS[i]);
      cell.setCellStyle(style);
    }
  }

  private static byte[] xls() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      fill(workbook);
      workbook.write(out);
    }
    return out.toByteArray();
  }

  private static byte[] strict(byte[] usual) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(usual))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(
            entry.getName(),
            bytes(
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace(
                        "schemas.openxmlformats.org/spreadsheetml/2006",
                        "purl.oclc.org/ooxml/spreadsheetml")
                    .replace(
                        "schemas.openxmlformats.org/officeDocument/2006",
                        "purl.oclc.org/ooxml/officeDocument")));
      }
    }
    return zip(parts);
  }

  /** POI cannot write this format, so the records are put together by the numbers of [MS-XLSB]. */
  private static byte[] xlsb() throws IOException {
    Records sheet = new Records().add(145).add(0, 0, 0, 0, 0, 0, 0);
    Records styles = new Records().add(617, VALUES.length);
    for (int i = 0; i < VALUES.length; i++) {
      sheet.add(8, i, 0, COLUMNS.required().get(i));
      styles.add(47, FORMATS[i] << 16, 0, 0, 0);
    }
    sheet.add(0, 1, 0, 0, 0, 0, 0);
    // Excel stores an amount with two decimals as a whole number of hundredths.
    sheet.add(2, 0, 0, (-1234 << 2) | 3);
    for (int i = 1; i < VALUES.length; i++) {
      sheet.add(5, i, i, VALUES[i]);
    }
    String types = "<Override PartName='/xl/%s.bin' ContentType='application/vnd.ms-excel.%s'/>";
    String links =
        "<Relationships"
            + " xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship"
            + " Id='rId1' Target='%s'"
            + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'/></Relationships>";
    return zip(
        Map.of(
            "[Content_Types].xml",
                bytes(
                    "<Types"
                        + " xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default"
                        + " Extension='rels'"
                        + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + types.formatted("workbook", "sheet.binary.macroEnabled.main")
                        + types.formatted("sheet1", "worksheet")
                        + types.formatted("styles", "styles")
                        + "</Types>"),
            "_rels/.rels", bytes(links.formatted("xl/workbook.bin", "officeDocument")),
            "xl/_rels/workbook.bin.rels", bytes(links.formatted("sheet1.bin", "worksheet")),
            "xl/workbook.bin", new Records().add(156, 0, 1, "rId1", "Data").out.toByteArray(),
            "xl/styles.bin", styles.add(618).out.toByteArray(),
            "xl/sheet1.bin", sheet.add(146).out.toByteArray()));
  }

  private static final class Records {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Records add(int type, Object... fields) {
      ByteBuffer data = ByteBuffer.allocate(127).order(ByteOrder.LITTLE_ENDIAN);
      for (Object field : fields) {
        if (field instanceof String text) {
          data.putInt(text.length()).put(text.getBytes(StandardCharsets.UTF_16LE));
        } else if (field instanceof Double number) {
          data.putDouble(number);
        } else {
          data.putInt((Integer) field);
        }
      }
      out.write(type < 128 ? type : (type & 127) | 128);
      if (type >= 128) {
        out.write(type >> 7);
      }
      out.write(data.position());
      out.write(data.array(), 0, data.position());
      return this;
    }
  }

  private static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
