package dev.ballast.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The file or sheet that some rows were read from, and what its rows are called. */
public final class Origin {
  private final Source source;
  private final String sheet;
  private final List<Integer> firstRows;
  private final List<String> ids;
  private final @Nullable Joined joined;

  /**
   * A second table that describes these rows.
   *
   * @param rows its row for each id
   * @param columns the columns whose cells are in that table
   */
  public record Joined(
      Source source, String sheet, Map<String, Integer> rows, Set<String> columns) {}

  /**
   * Ids are kept as runs, because a million cash flows belong to a few groups.
   *
   * @param sheet empty for a text file
   * @param firstRows in ascending order, the row at which each of the ids starts
   */
  public Origin(
      Source source,
      String sheet,
      List<Integer> firstRows,
      List<String> ids,
      @Nullable Joined joined) {
    this.source = source;
    this.sheet = sheet;
    this.firstRows = List.copyOf(firstRows);
    this.ids = List.copyOf(ids);
    this.joined = joined;
  }

  static Origin of(Source source) {
    return new Origin(source, "", List.of(), List.of(), null);
  }

  Source source() {
    return source;
  }

  List<Source> sources() {
    return joined == null || joined.source().equals(source)
        ? List.of(source)
        : List.of(source, joined.source());
  }

  Location at(int row, String column) {
    int found = Collections.binarySearch(firstRows, row);
    int run = found >= 0 ? found : -found - 2;
    String id = run < 0 ? "" : ids.get(run);
    if (joined != null && joined.columns().contains(column) && joined.rows().containsKey(id)) {
      return new Location(
          joined.source().file(), joined.rows().get(id), column, joined.sheet(), id);
    }
    return new Location(source.file(), row, column, sheet, id);
  }

  /**
   * Cites rows, which are in ascending order. The sheet is named only in a table that has several
   * sources.
   */
  String cite(int[] rows, boolean withSheet) {
    return source.cite(
            (withSheet && !sheet.isEmpty() ? "sheet " + sheet + ", " : "") + Source.ranges(rows))
        + sources().stream()
            .skip(1)
            .map(other -> "; " + other.cite("the rows with the same ids"))
            .collect(Collectors.joining());
  }
}
