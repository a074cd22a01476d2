package dev.ballast.table;

import dev.ballast.model.Line;
import dev.ballast.model.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A table in Prophet's layout. The first cell of each line marks it: {@code !} for the header,
 * {@code *} for data and {@code &} for a second row of names. Any other line after the header
 * starts the footer.
 */
final class MarkedGrid implements Grid {
  private static final Pattern HEADER = Pattern.compile("!\\d*");
  private static final Pattern PREAMBLE =
      Pattern.compile("(?i)OUTPUT_FORMAT|NUMLINES|VARIABLE_TYPES");

  private final Header header;

  private MarkedGrid(Header header) {
    this.header = header;
  }

  static boolean isMarker(String heading) {
    return HEADER.matcher(heading).matches();
  }

  /** The header with only the data rows under it if it has Prophet's marker, or else as it is. */
  static Header unwrap(Header header) {
    if (!isMarker(header.line().text(0))) {
      return header;
    }
    List<Line> titles =
        header.titles().stream()
            .filter(title -> !PREAMBLE.matcher(title.text(0)).matches())
            .toList();
    return new Header(
        header.file(),
        new MarkedGrid(header),
        header.line(),
        titles,
        header.layout(),
        header.end());
  }

  @Override
  public void read(Predicate<Line> visitor) {
    Pass pass = new Pass(visitor);
    header.read(pass);
    if (pass.stopped) {
      return;
    }
    for (Line title : header.titles()) {
      if (title.text(0).equalsIgnoreCase("NUMLINES")
          && title.text(1).matches("\\d{1,9}")
          && Integer.parseInt(title.text(1)) != pass.rows) {
        throw new Refusal(
            header.at(title.number(), ""),
            "NUMLINES says %s, but %s rows start with '*'. The file was cut short or edited: export it again, or correct the count."
                .formatted(title.text(1), pass.rows));
      }
    }
  }

  @Override
  public String sheet() {
    return header.grid().sheet();
  }

  @Override
  public boolean hasFixedWidth() {
    return header.grid().hasFixedWidth();
  }

  @Override
  public boolean impliesDecimalPoint() {
    return header.grid().impliesDecimalPoint();
  }

  @Override
  public List<Merged> merged() {
    return header.grid().merged();
  }

  @Override
  public Optional<LocalDate> serialDate(String text) {
    return header.grid().serialDate(text);
  }

  private final class Pass implements Predicate<Line> {
    private final Predicate<Line> visitor;
    private int rows;
    private int footer;
    private boolean stopped;

    Pass(Predicate<Line> visitor) {
      this.visitor = visitor;
    }

    @Override
    public boolean test(Line line) {
      String marker = line.text(0);
      if (marker.equals("*")) {
        if (footer > 0) {
          throw new Refusal(
              header.at(line.number(), ""),
              "this row of data comes after the table has ended in row %s. Put each table in a file of its own, and list the files under 'tables' in case.yaml."
                  .formatted(footer));
        }
        rows++;
        stopped = !visitor.test(line);
      } else if (!marker.equals("&") && footer == 0) {
        if (looksLikeData(line)) {
          throw new Refusal(
              header.at(line.number(), ""),
              "this looks like a row of data, but does not start with '*'. Add the marker, or"
                  + " remove the row.");
        }
        footer = line.number();
      }
      return !stopped;
    }

    private boolean looksLikeData(Line line) {
      int last = line.cells().size() - 1;
      return (last == header.width() - 1 || last == header.width() - 2)
          && DecimalMark.POINT.plain(line.text(last)).isPresent();
    }
  }
}
