package dev.ballast.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The file or sheet that some rows were read from, and what its rows are called. */
public final class Origin {
  private final Source source;
  private final String sheet;
  private final List<Integer> firstRows;
  private final List<String> ids;

  /**
   * Ids are kept as runs, because a million cash flows belong to a few groups.
   *
   * @param sheet empty for a text file
   * @param firstRows in ascending order, the row at which each of the ids starts
   */
  public Origin(Source source, String sheet, List<Integer> firstRows, List<String> ids) {
    this.source = source;
    this.sheet = sheet;
    this.firstRows = List.copyOf(firstRows);
    this.ids = List.copyOf(ids);
  }

  static Origin of(Source source) {
    return new Origin(source, "", List.of(), List.of());
  }

  Source source() {
    return source;
  }

  Location at(int row, String column) {
    int found = Collections.binarySearch(firstRows, row);
    int run = found >= 0 ? found : -found - 2;
    return new Location(source.file(), row, column, sheet, run < 0 ? "" : ids.get(run));
  }

  /** Cites rows with their sheet, for a table that has several sources. */
  String cite(BitSet rows) {
    return source.cite((sheet.isEmpty() ? "" : "sheet " + sheet + ", ") + Source.ranges(rows));
  }
}
