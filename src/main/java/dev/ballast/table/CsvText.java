package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.ballast.model.Numbers;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a CSV file. */
public final class CsvText {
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
    String words = cell == null ? "" : cell.toString();
    // A spreadsheet would run text that starts like a formula.
    return words.matches("(?s)[=+\\-@\t\r].*") ? "'" + words : words;
  }
}
