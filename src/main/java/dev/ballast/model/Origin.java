package dev.ballast.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file or sheet that some rows were read from, and what its rows are called. */
public final class Origin {
  private final Source source;
  private final String sheet;
  private final List<Integer> firstRows;
  private final List<String> ids;
  private final @Nullable Source joined;

  /**
   * Ids are kept as runs, because a million cash flows belong to a few groups.
   *
   * @param sheet empty for a text file
   * @param firstRows in ascending order, the row at which each of the ids starts
   * @param joined the file of a second table that describes these rows, if there is one
   */
  public Origin(
      Source source,
      String sheet,
      List<Integer> firstRows,
      List<String> ids,
      @Nullable Source joined) {
    this.source = source;
    this.sheet = sheet;
    this.firstRows = List.copyOf(firstRows);
    this.ids = List.copyOf(ids);
    this.joined = source.equals(joined) ? null : joined;
  }

  static Origin of(Source source) {
    return new Origin(source, "", List.of(), List.of(), null);
  }

  Source source() {
    return source;
  }

  List<Source> sources() {
    return joined == null ? List.of(source) : List.of(source, joined);
  }

  Location at(int row, String column) {
    int found = Collections.binarySearch(firstRows, row);
    int run = found >= 0 ? found : -found - 2;
    return new Location(source.file(), row, column, sheet, run < 0 ? "" : ids.get(run));
  }

  /** Cites rows. The sheet is named only in a table that has several sources. */
  String cite(BitSet rows, boolean withSheet) {
    return source.cite(
            (withSheet && !sheet.isEmpty() ? "sheet " + sheet + ", " : "") + Source.ranges(rows))
        + (joined == null ? "" : "; " + joined.cite("the rows with the same ids"));
  }
}
