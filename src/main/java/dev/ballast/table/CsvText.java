package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.ballast.model.Numbers;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a CSV file. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final StringWriter text = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);

  public CsvText(List<String> header) {
    writer.writeRecord(header);
  }

  /** Numbers are written in full, and a null as an empty cell. */
  public void add(@Nullable Object... cells) {
    writer.writeRecord(Arrays.stream(cells).map(CsvText::spell).toList());
  }

  public byte[] bytes() {
    return text.toString().getBytes(UTF_8);
  }

  private static String spell(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Numbers.plain(number.doubleValue());
    }
    return guarded(cell == null ? "" : cell.toString());
  }

  /** A writer for a file that is too long to hold. */
  public static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(new PlainBuffer(out));
  }

  /**
   * A spreadsheet would run text that starts like a formula, unless a quotation mark comes first.
   */
  public static String guarded(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  public static String unguarded(String text) {
    return text.length() > 1
            && text.charAt(0) == '\''
            && FORMULA_STARTS.indexOf(text.charAt(1)) >= 0
        ? text.substring(1)
        : text;
  }
}
