package dev.ballast.table;

import dev.ballast.model.Problems;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sheet or a text file as it stands, for a user to look at before Ballast knows what table it is.
 */
public final class Survey {
  private static final int FIRST_ROWS = Header.MOST_TITLE_ROWS + 1;
  private static final int SAMPLE_ROWS = 5;
  private static final Pattern NUMBER = Pattern.compile("[-+(]?[\\d.,' /-]+[%)]?");

  private final Grid grid;

  /** A row with its number in the file. */
  public record Row(int number, List<String> cells) {
    public String text(int position) {
      return position < cells.size() ? cells.get(position) : "";
    }
  }

  /**
   * The top of a table.
   *
   * @param sheet empty for a text file
   * @param titles the texts above the header
   * @param header the row that seems to name the columns
   */
  public record Head(String sheet, List<String> titles, Row header, List<Row> sample) {
    public List<String> headings() {
      return header.cells();
    }
  }

  private Survey(Grid grid) {
    this.grid = grid;
  }

  /** One for each sheet of a workbook, or one for a text file. */
  public static List<Survey> of(Content file) {
    return file.workbook()
        .map(book -> book.sheetNames().stream().map(book::sheet).map(Survey::new).toList())
        .orElseGet(
            () ->
                CsvGrid.candidates(file).stream()
                    .map(Survey::new)
                    .max(Comparator.comparingLong(Survey::headingCount))
                    .stream()
                    .toList());
  }

  /** Whether the readers take two headings for the same. */
  public static boolean isSameHeading(String first, String second) {
    return Header.key(first).equals(Header.key(second));
  }

  public String sheet() {
    return grid.sheet();
  }

  public Head head() {
    List<Row> top = rows(1, FIRST_ROWS + SAMPLE_ROWS);
    Row header =
        top.stream()
            .limit(FIRST_ROWS)
            .max(Comparator.comparingLong(Survey::codes).thenComparingLong(Survey::words))
            .orElse(new Row(0, List.of()));
    return new Head(
        sheet(),
        top.stream()
            .filter(row -> row.number() < header.number())
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !cell.isEmpty())
            .toList(),
        header,
        top.stream().filter(row -> row.number() > header.number()).limit(SAMPLE_ROWS).toList());
  }

  /** Filled rows, from this row number on. Reading stops after the last of them. */
  public List<Row> rows(int from, int most) {
    List<Row> rows = new ArrayList<>();
    grid.read(
        line -> {
          if (line.number() >= from && !line.isBlank()) {
            rows.add(
                new Row(
                    line.number(),
                    IntStream.range(0, line.cells().size())
                        .mapToObj(position -> shown(line, position))
                        .toList()));
          }
          return rows.size() < most;
        });
    return rows;
  }

  /** The different texts in a column under the header, up to a limit. */
  public List<String> labels(Head head, int position, int most) {
    Set<String> labels = new LinkedHashSet<>();
    grid.read(
        line -> {
          if (line.number() > head.header().number() && !line.text(position).isEmpty()) {
            labels.add(shown(line, position));
          }
          return labels.size() < most;
        });
    return List.copyOf(labels);
  }

  private long headingCount() {
    return new Problems().attempt(() -> words(head().header())).orElse(-1L);
  }

  /** A template's row of codes names its columns, whatever titles stand above it. */
  private static long codes(Row row) {
    long codes = row.cells().stream().filter(Header::isCode).count();
    return 2 * codes > row.cells().size() ? codes : 0;
  }

  private static long words(Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty() && !NUMBER.matcher(cell).matches())
        .count();
  }

  private String shown(Grid.Line line, int position) {
    String text = line.text(position);
    if (line.dates().get(position)) {
      return grid.serialDate(text).map(LocalDate::toString).orElse(text);
    }
    return line.label(position);
  }
}
