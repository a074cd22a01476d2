package dev.ballast.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;

/** A comma-separated file. */
final class CsvGrid implements Grid {
  private final Content file;

  CsvGrid(Content file) {
    this.file = file;
  }

  @Override
  public void forEachRow(Visitor visitor) {
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(file.text())) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        visitor.row(line, record.getFields());
      }
    } catch (CsvParseException | IOException e) {
      throw new Refusal(
          new Location(file.name(), line + 1, ""),
          "this cannot be read as CSV. Look for a quotation mark that is not closed.");
    }
  }
}
