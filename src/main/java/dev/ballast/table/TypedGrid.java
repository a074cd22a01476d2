package dev.ballast.table;

import dev.ballast.model.Line;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows that are typed into a YAML file, each as a map from columns to values. */
final class TypedGrid implements Grid {
  private static final BitSet NONE = new BitSet();

  private final Line header;
  private final List<Line> lines;

  /** The grid has the columns that any row names, and these. */
  TypedGrid(Yaml rows, List<String> always) {
    List<String> columns =
        Stream.concat(
                rows.items().stream().flatMap(row -> row.entries().keySet().stream()),
                always.stream())
            .distinct()
            .toList();
    // No line holds the header, and the first row may be on the same line as the list's key.
    this.header = line(0, columns);
    this.lines =
        rows.items().stream()
            .map(
                row ->
                    line(
                        row.location().row(),
                        columns.stream().map(column -> row.get(column).text()).toList()))
            .toList();
  }

  private static Line line(int number, List<String> cells) {
    return new Line(number, cells.stream().map(Spelling::trim).toList(), NONE, NONE, NONE);
  }

  Line header() {
    return header;
  }

  @Override
  public void read(Predicate<Line> visitor) {
    for (Line line : lines) {
      if (!visitor.test(line)) {
        return;
      }
    }
  }

  @Override
  public boolean hasFixedWidth() {
    return true;
  }

  @Override
  public boolean impliesDecimalPoint() {
    return true;
  }
}
