package dev.ballast.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A text file read with one separator. */
final class CsvGrid implements Grid {
  private static final BitSet NO_NUMBERS = new BitSet();

  private final Content file;
  private final char separator;

  private CsvGrid(Content file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** One grid for each possible separator. Only the header can show which is right. */
  static List<Grid> candidates(Content file) {
    file.checkRows();
    return ",;\t|"
        .chars()
        .<Grid>mapToObj(separator -> new CsvGrid(file, (char) separator))
        .toList();
  }

  @Override
  public void read(Predicate<Line> visitor) {
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(file.reader())) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        if (!visitor.test(new Line(line, record.getFields(), NO_NUMBERS, NO_NUMBERS, NO_NUMBERS))) {
          return;
        }
      }
    } catch (CsvParseException | IOException e) {
      throw new Refusal(
          new Location(file.name(), line + 1, ""),
          "this cannot be read as CSV. Look for a quotation mark that is not closed, or one inside"
              + " a value that is not doubled.");
    }
  }

  @Override
  public boolean hasFixedWidth() {
    return true;
  }

  /** Where the comma is the decimal mark, spreadsheets separate with semicolons. */
  @Override
  public boolean impliesDecimalPoint() {
    return separator == ',';
  }
}
