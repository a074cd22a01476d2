package dev.ballast.table;

import java.util.ArrayList;
import java.util.List;

/** Finds the tables of a template that stand one under the other, each with its own header. */
final class Sections {
  private final Header first;
  private final String key;
  private final List<String> markers;
  private final List<Header> found = new ArrayList<>();

  /** The rows since the last row of data, which become the titles of the next table. */
  private final List<Grid.Line> pending = new ArrayList<>();

  private List<Integer> marked = List.of();
  private boolean hasData;

  private Sections(Header first, String key, List<String> markers) {
    this.first = first;
    this.key = key;
    this.markers = markers;
  }

  /** Every header that has the key and one of the markers. A row of data has a digit under that. */
  static List<Header> of(Header any, String key, List<String> markers) {
    Sections sections = new Sections(any, key, markers);
    any.grid()
        .read(
            line -> {
              if (!line.isBlank()) {
                sections.take(line);
              }
              return true;
            });
    return sections.found.size() > 1 ? sections.found : List.of(any);
  }

  private void take(Grid.Line line) {
    if (marked.stream().map(line::text).anyMatch(Sections::isValue)) {
      pending.clear();
      hasData = true;
      return;
    }
    Header header = header(line, List.of(), Header.NO_END);
    List<Integer> positions =
        markers.stream().flatMap(marker -> header.positions(marker).stream()).toList();
    if (!positions.isEmpty() && !header.positions(key).isEmpty()) {
      start(line, positions);
    } else {
      pending.add(line);
    }
  }

  private void start(Grid.Line line, List<Integer> positions) {
    List<Grid.Line> titles = new ArrayList<>(pending);
    if (!found.isEmpty()) {
      Header last = found.remove(found.size() - 1);
      if (hasData || !positions.equals(marked)) {
        found.add(
            header(
                last.line(), last.titles(), (pending.isEmpty() ? line : pending.get(0)).number()));
      } else {
        // The row above held the titles of these codes.
        titles.add(0, last.line());
        titles.addAll(0, last.titles());
      }
    }
    found.add(header(line, titles, Header.NO_END));
    marked = positions;
    pending.clear();
    hasData = false;
  }

  private static boolean isValue(String text) {
    return text.chars().anyMatch(Character::isDigit)
        && (text.length() == 4
            || DecimalMark.POINT.plain(text).isPresent()
            || DecimalMark.COMMA.plain(text).isPresent());
  }

  private Header header(Grid.Line line, List<Grid.Line> titles, int end) {
    return new Header(first.file(), first.grid(), line, titles, first.layout(), end);
  }
}
