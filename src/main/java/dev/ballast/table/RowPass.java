package dev.ballast.table;

import dev.ballast.concurrent.Workers;
import dev.ballast.model.Origin;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table, which collects their records. */
final class RowPass<T> {
  private final Reading<T> reading;
  private final Header header;
  private final Problems problems;
  private final Problems besideProblems = new Problems();
  private final CellReader cells;
  private final CellReader besides;
  private final List<T> items = new ArrayList<>();
  private final IntStream.Builder rows = IntStream.builder();
  private final List<Integer> firstRows = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();

  /** The columns of a table that are read, those that are read aside, and what is made of a row. */
  record Reading<T>(
      Header header,
      List<String> columns,
      List<String> asides,
      Function<Table.Row, List<T>> reader) {}

  private RowPass(Reading<T> reading, Problems problems) {
    this.reading = reading;
    this.header = reading.header();
    this.problems = problems;
    this.cells = new CellReader(header, reading.columns(), problems);
    this.besides = new CellReader(header, reading.asides(), besideProblems);
  }

  private static <T> RowPass<T> inOrder(Reading<T> reading, Problems problems) {
    RowPass<T> pass = new RowPass<>(reading, problems);
    reading
        .header()
        .read(
            line -> {
              pass.take(line);
              return true;
            });
    return pass;
  }

  /**
   * Reads a large table in pieces, on this many threads. What a cell means can depend on the cells
   * above it. So if a piece has a problem, or two pieces write their numbers or dates differently,
   * the table is read again in order.
   */
  static <T> RowPass<T> of(Reading<T> reading, Problems problems, int threads) {
    List<Grid> pieces = reading.header().grid().pieces(threads);
    return (pieces.size() == 1 ? Optional.<RowPass<T>>empty() : ofPieces(reading, problems, pieces))
        .orElseGet(() -> inOrder(reading, problems));
  }

  private static <T> Optional<RowPass<T>> ofPieces(
      Reading<T> reading, Problems problems, List<Grid> pieces) {
    // The first rows settle most conventions, which each piece would otherwise have to survey for.
    RowPass<T> first = new RowPass<>(reading, problems.forTrial());
    if (!first.tryPiece(pieces.get(0), new AtomicBoolean(true))) {
      return Optional.empty();
    }
    AtomicBoolean sound = new AtomicBoolean(true);
    int count = pieces.size() - 1;
    List<RowPass<T>> others =
        new Workers(count, Workers.Progress.NONE)
            .map(
                "Reading",
                count,
                piece -> {
                  RowPass<T> pass = new RowPass<>(reading, problems.forTrial());
                  pass.learnFrom(first);
                  pass.tryPiece(pieces.get(piece + 1), sound);
                  return pass;
                });
    if (!sound.get() || !others.stream().allMatch(first::learnFrom)) {
      return Optional.empty();
    }
    others.forEach(first::append);
    return Optional.of(first);
  }

  /** The position of each heading that is read. */
  Map<String, Integer> positions() {
    return cells.positions();
  }

  Rows<T> rows(Source source, Origin.@Nullable Joined joined) {
    return new Rows<>(
        new Origin(source, header.grid().sheet(), firstRows, ids, joined),
        items,
        rows.build().toArray());
  }

  /** Reads a piece for as long as it and all the others are sound, and returns whether they are. */
  private boolean tryPiece(Grid piece, AtomicBoolean sound) {
    try {
      header.read(
          piece,
          line -> {
            take(line);
            if (problems.count() + besideProblems.count() > 0) {
              sound.set(false);
            }
            return sound.get();
          });
    } catch (Refusal refusal) {
      sound.set(false);
    }
    return sound.get();
  }

  private boolean learnFrom(RowPass<T> other) {
    return cells.learnFrom(other.cells) && besides.learnFrom(other.besides);
  }

  private void append(RowPass<T> next) {
    items.addAll(next.items);
    next.rows.build().forEach(rows);
    firstRows.addAll(next.firstRows);
    ids.addAll(next.ids);
  }

  private void take(Grid.Line line) {
    if (!fits(line)) {
      return;
    }
    String id = cells.id(line);
    if (ids.isEmpty() || !id.equals(ids.get(ids.size() - 1))) {
      firstRows.add(line.number());
      ids.add(id);
    }
    List<T> records = reading.reader().apply(new LineRow(line));
    for (int i = 0; i < records.size(); i++) {
      items.add(records.get(i));
      rows.add(line.number());
    }
  }

  /** A CSV row of another length has lost or gained a separator, so its values may have moved. */
  private boolean fits(Grid.Line line) {
    int size = line.cells().size();
    boolean fits =
        header.grid().hasFixedWidth()
            ? size == header.width()
            : IntStream.range(header.width(), size).allMatch(i -> line.text(i).isEmpty());
    if (!fits) {
      problems.add(
          header.at(line.number(), "").withId(cells.id(line)),
          "this row has %s values, but the header names %s. Look for a missing value, a separator inside a number or a name, or a note that is not a row."
              .formatted(size, header.width()));
    }
    return fits;
  }

  private final class LineRow implements Table.Row {
    private final Grid.Line line;

    LineRow(Grid.Line line) {
      this.line = line;
    }

    @Override
    public Field get(String column) {
      return cells.get(line, column);
    }

    @Override
    public Field aside(String column) {
      return besides.get(line, column);
    }
  }
}
