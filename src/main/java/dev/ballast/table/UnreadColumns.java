package dev.ballast.table;

import dev.ballast.model.Unread;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table that are not read, but seem to be one that it lacks. */
final class UnreadColumns {
  /** A shorter name, such as share or value, turns up in unrelated headings. */
  private static final int SHORTEST_TELLING_NAME = 8;

  private final Header header;
  private final int[] positions;

  UnreadColumns(Header header, int[] positions) {
    this.header = header;
    this.positions = positions;
  }

  /** Those whose heading holds the column's whole name, as "Net written premium" does. */
  Stream<Unread> namedLike(String column) {
    String name = Header.key(column);
    return Arrays.stream(positions)
        .filter(
            i ->
                name.length() >= SHORTEST_TELLING_NAME
                    && Header.key(header.line().text(i)).contains(name))
        .mapToObj(i -> unread(i, column));
  }

  /** Those in which a row gives the id of another row. */
  Stream<Unread> pointingTo(Set<String> ids, String column) {
    Set<Integer> found = new TreeSet<>();
    if (positions.length > 0 && !ids.isEmpty()) {
      header.read(
          line -> {
            for (int position : positions) {
              String text = line.text(position);
              if (ids.contains(text)
                  && IntStream.range(0, header.width())
                          .filter(i -> line.text(i).equals(text))
                          .count()
                      == 1) {
                found.add(position);
              }
            }
            return true;
          });
    }
    return found.stream().map(position -> unread(position, column));
  }

  private Unread unread(int position, String column) {
    String heading = header.line().text(position);
    return new Unread(
        header.at(0, heading.isEmpty() ? "number " + (position + 1) : heading), column);
  }
}
