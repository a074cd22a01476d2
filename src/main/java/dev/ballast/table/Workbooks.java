package dev.ballast.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes workbooks whose bytes depend on their content alone. */
public final class Workbooks {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Workbooks() {}

  public static byte[] write(Consumer<XSSFWorkbook> fill) {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      fill.accept(workbook);
      workbook.getProperties().getCoreProperties().setCreator("Ballast");
      workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
      workbook.write(written);
      return rezip(written.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] rezip(byte[] zip) throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
        ZipOutputStream out = new ZipOutputStream(result)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(FIXED_TIME);
        out.putNextEntry(copy);
        // POI ends the XML declaration with the platform's line separator.
        String part = new String(in.readAllBytes(), ISO_8859_1);
        out.write(part.replace("?>\r\n", "?>\n").getBytes(ISO_8859_1));
      }
    }
    return result.toByteArray();
  }
}
