package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row of a table that names its columns.
 *
 * @param titles the non-blank rows above the header
 */
record Header(Grid grid, Grid.Line line, List<Grid.Line> titles, Layout layout) {
  private static final int MOST_TITLE_ROWS = 30;
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}_-]");

  /**
   * Finds the header: of the first rows under every candidate separator, the one that names the
   * most of these columns.
   */
  static Header find(String file, List<Grid> grids, Layout layout, List<String> columns) {
    List<Header> candidates = new ArrayList<>();
    Problems unreadable = new Problems();
    for (Grid grid : grids) {
      List<Grid.Line> top = new ArrayList<>();
      // With the wrong separator, valid quoting can fail to parse. Keep the rows read until then.
      unreadable.attempt(
          () -> {
            grid.read(line -> line.isBlank() || (top.add(line) && top.size() <= MOST_TITLE_ROWS));
            return top;
          });
      IntStream.range(0, top.size())
          .forEach(i -> candidates.add(new Header(grid, top.get(i), top.subList(0, i), layout)));
    }
    Optional<Header> best =
        candidates.stream().max(Comparator.comparingLong(header -> header.count(columns)));
    if (best.isEmpty() || best.get().count(columns) == 0) {
      unreadable.refuseIfAny();
      throw new Refusal(
          Location.of(file),
          (best.isEmpty() ? "is empty" : "has no header among its first rows")
              + ". A row must name the columns: "
              + String.join(", ", columns)
              + ".");
    }
    return best.get();
  }

  int width() {
    return line.cells().size();
  }

  /** The positions of the cells that name this column. */
  List<Integer> positions(String column) {
    String heading = key(layout.headings().getOrDefault(column, column));
    boolean taken =
        !layout.headings().containsKey(column)
            && layout.headings().values().stream().map(Header::key).anyMatch(heading::equals);
    return taken
        ? List.of()
        : IntStream.range(0, width())
            .filter(i -> key(line.text(i)).equals(heading))
            .boxed()
            .toList();
  }

  long count(List<String> columns) {
    return columns.stream().filter(column -> !positions(column).isEmpty()).count();
  }

  /** Normalises a heading, ignoring case, spaces, hyphens and underscores. */
  private static String key(String heading) {
    return SPACING.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
