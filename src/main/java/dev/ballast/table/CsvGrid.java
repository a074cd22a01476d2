package dev.ballast.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A text file, or a piece of it, read with one separator. */
final class CsvGrid implements Grid {
  private static final BitSet NO_NUMBERS = new BitSet();

  private final Content file;
  private final char separator;
  private final TextPiece piece;

  private CsvGrid(Content file, char separator, TextPiece piece) {
    this.file = file;
    this.separator = separator;
    this.piece = piece;
  }

  /** One grid for each possible separator. Only the header can show which is right. */
  static List<Grid> candidates(Content file) {
    file.checkRows();
    return ",;\t|"
        .chars()
        .<Grid>mapToObj(separator -> new CsvGrid(file, (char) separator, TextPiece.WHOLE))
        .toList();
  }

  @Override
  public List<Grid> pieces(int most) {
    return file.hasOneByteBreaks()
        ? TextPiece.cut(file.bytes(), most).stream()
            .<Grid>map(part -> new CsvGrid(file, separator, part))
            .toList()
        : List.of(this);
  }

  /**
   * A piece is refused if it was cut off inside a quoted value, as the next then starts wrongly.
   */
  @Override
  public void read(Predicate<Line> visitor) {
    int line = piece.firstLine() - 1;
    boolean ascii = file.isAscii();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(piece.start() == 0 ? file.reader() : file.readerFrom(piece.start()))) {
      for (CsvRecord record : reader) {
        line = piece.firstLine() - 1 + (int) record.getStartingLineNumber();
        if (line > piece.endLine()) {
          break;
        }
        if (line == piece.endLine()
            || !visitor.test(
                new Line(line, cells(record, ascii), NO_NUMBERS, NO_NUMBERS, NO_NUMBERS))) {
          return;
        }
      }
    } catch (CsvParseException | IOException e) {
      throw unreadable(line + 1);
    }
    if (!piece.isLast()) {
      throw unreadable(piece.endLine());
    }
  }

  private static List<String> cells(CsvRecord record, boolean ascii) {
    String[] cells = new String[record.getFieldCount()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = ascii ? Spelling.trimAscii(record.getField(i)) : Spelling.trim(record.getField(i));
    }
    return Arrays.asList(cells);
  }

  private Refusal unreadable(int line) {
    return new Refusal(
        new Location(file.name(), line, ""),
        "this cannot be read as CSV. Look for a quotation mark that is not closed, or one inside"
            + " a value that is not doubled.");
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
