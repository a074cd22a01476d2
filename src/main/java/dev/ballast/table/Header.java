package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The row of a table that names its columns.
 *
 * @param titles the non-blank rows above the header
 * @param end the first row that no longer belongs to the table
 * @param byKey the positions of each normalised heading
 */
record Header(
    String file,
    Grid grid,
    Grid.Line line,
    List<Grid.Line> titles,
    Layout layout,
    int end,
    Map<String, List<Integer>> byKey) {
  Header(String file, Grid grid, Grid.Line line, List<Grid.Line> titles, Layout layout, int end) {
    this(
        file,
        grid,
        line,
        titles,
        layout,
        end,
        IntStream.range(0, line.cells().size())
            .boxed()
            .collect(Collectors.groupingBy(i -> key(line.text(i)))));
  }

  static final int NO_END = Integer.MAX_VALUE;

  static final int MOST_TITLE_ROWS = 30;
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}_-]");

  /** A template's column code, which converters surround with the table's code or a title. */
  private static final Pattern CODE = Pattern.compile("(?i)(?<![\\p{L}])E?C\\d{4}(?!\\p{N})");

  /** The column by which a template without codes is recognised. */
  private static final String ID_CODE = "C0040";

  /**
   * Finds the header: of the first rows under every candidate separator, the one that names the
   * most of these columns.
   */
  static Header find(String file, List<Grid> grids, Layout layout, List<String> columns) {
    List<Header> candidates = new ArrayList<>();
    // Headings such as "S.06.02.01.01,C0040" split under two separators. The rows show which is
    // right.
    Set<Header> fitting = Collections.newSetFromMap(new IdentityHashMap<>());
    Problems unreadable = new Problems();
    List<Grid.Line> readable = new ArrayList<>();
    for (Grid grid : grids) {
      List<Grid.Line> top = new ArrayList<>();
      // With the wrong separator, valid quoting can fail to parse. Keep the rows read until then.
      unreadable
          .attempt(
              () -> {
                grid.read(
                    line -> line.isBlank() || (top.add(line) && top.size() <= MOST_TITLE_ROWS));
                return top;
              })
          .ifPresent(readable::addAll);
      for (int i = 0; i < top.size(); i++) {
        Header header = new Header(file, grid, top.get(i), top.subList(0, i), layout, NO_END);
        candidates.add(header);
        if (grid.hasFixedWidth()
            && top.stream().skip(i + 1L).anyMatch(row -> row.cells().size() == header.width())) {
          fitting.add(header);
        }
      }
    }
    IdentityHashMap<Header, Long> scores = new IdentityHashMap<>();
    candidates.forEach(header -> scores.put(header, header.score(columns)));
    Optional<Header> best =
        candidates.stream()
            .max(Comparator.<Header, Long>comparing(scores::get).thenComparing(fitting::contains));
    if (best.isPresent() && best.get().score(columns) > 0) {
      return best.get();
    }
    Optional<Grid.Line> widest =
        readable.stream()
            .max(Comparator.comparingInt(line -> line.cells().size()))
            .filter(line -> line.cells().size() > 1);
    // A file that one separator splits without error is valid, whatever the others make of it.
    if (widest.isEmpty()) {
      unreadable.refuseIfAny();
    }
    throw new Refusal(
        new Location(file, 0, "", grids.get(0).sheet(), ""),
        (best.isEmpty() ? "is empty" : "has no header among its first rows")
            + ". A row must name the columns: "
            + String.join(", ", columns)
            + "."
            + widest
                .map(
                    line ->
                        " If row %s is the header (%s), give its headings under 'columns' in case.yaml."
                            .formatted(line.number(), Names.few(line.cells())))
                .orElse(""));
  }

  static boolean isCode(String column) {
    return Spelling.endsInDigit(column) && CODE.matcher(column).matches();
  }

  int width() {
    return line.cells().size();
  }

  Location at(int row, String column) {
    return new Location(file, row, column, grid.sheet(), "");
  }

  /** Passes each non-blank row under the header to the visitor, until it returns false. */
  void read(Predicate<Grid.Line> visitor) {
    read(grid, visitor);
  }

  /** The same, for one of the grid's pieces. */
  void read(Grid piece, Predicate<Grid.Line> visitor) {
    piece.read(
        row ->
            row.number() <= line.number()
                || row.number() >= end
                || row.isBlank()
                || visitor.test(row));
  }

  /** The positions of the cells that name this column, or the parts of its sum. */
  List<Integer> positions(String column) {
    List<String> stated = stated(column);
    if (!stated.isEmpty()) {
      return stated.stream().flatMap(heading -> named(heading).stream()).toList();
    }
    List<Integer> found = untaken(isCode(column) ? coded(key(column)) : named(column));
    return found.isEmpty() && !titled(ID_CODE).isEmpty() ? titled(column) : found;
  }

  /** The headings that the user gave for this column. */
  List<String> stated(String column) {
    String heading = layout.headings().get(column);
    return heading != null ? List.of(heading) : layout.sums().getOrDefault(column, List.of());
  }

  /** The positions of the cells that hold this heading. */
  List<Integer> named(String heading) {
    List<Integer> exact = byKey.getOrDefault(key(heading), List.of());
    return exact.isEmpty() && isCode(heading) ? coded(key(heading)) : exact;
  }

  private List<Integer> coded(String wanted) {
    return IntStream.range(0, width())
        .filter(i -> code(line.text(i)).equals(wanted))
        .boxed()
        .toList();
  }

  private List<Integer> titled(String code) {
    return untaken(
        layout.codeTitles().getOrDefault(code, List.of()).stream()
            .flatMap(title -> named(title).stream())
            .distinct()
            .toList());
  }

  /** Leaves out the cells that the user has given to other columns. */
  private List<Integer> untaken(List<Integer> positions) {
    if (positions.isEmpty()) {
      return positions;
    }
    Set<Integer> taken =
        Stream.concat(
                layout.headings().values().stream(),
                layout.sums().values().stream().flatMap(List::stream))
            .flatMap(heading -> named(heading).stream())
            .collect(Collectors.toSet());
    return positions.stream().filter(position -> !taken.contains(position)).toList();
  }

  /**
   * A code counts for more than its title, so that a row of codes wins over the titles above it.
   */
  private long score(List<String> columns) {
    return columns.stream()
        .filter(column -> !positions(column).isEmpty())
        .mapToLong(column -> stated(column).isEmpty() && named(column).isEmpty() ? 1 : 3)
        .sum();
  }

  /** The only column code in a heading; empty if there is none, or more than one. */
  private static String code(String heading) {
    if (heading.indexOf('C') < 0 && heading.indexOf('c') < 0) {
      return "";
    }
    List<String> codes =
        CODE.matcher(heading).results().limit(2).map(match -> key(match.group())).toList();
    return codes.size() == 1 ? codes.get(0) : "";
  }

  /** Normalises a heading, ignoring case, spaces, hyphens and underscores. */
  static String key(String heading) {
    // Every cell of a table's first rows is a candidate, and a pattern is slow on so many.
    for (int i = 0; i < heading.length(); i++) {
      char next = heading.charAt(i);
      if (next <= ' ' || next >= Byte.MAX_VALUE || next == '_' || next == '-') {
        return SPACING.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
      }
    }
    return heading.toLowerCase(Locale.ROOT);
  }
}
