package dev.ballast.table;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.model.Unread;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with named columns, in a CSV file or an Excel sheet, as people save them. */
public final class Table {
  private final Content file;
  private final Header header;
  private final Problems problems;
  private final @Nullable Details details;
  private final ColumnScope scope;
  private final List<String> asides;

  /** One row, by column name. A column that the table lacks reads as empty. */
  public interface Row {
    Field get(String column);

    /** A cell of one of the columns that are {@linkplain Table#withAsides read aside}. */
    default Field aside(String column) {
      throw new IllegalStateException("This row has no columns that are read aside");
    }
  }

  private record JoinedRow(Function<String, Field> cells, Function<String, Field> asides)
      implements Row {
    @Override
    public Field get(String column) {
      return cells.apply(column);
    }

    @Override
    public Field aside(String column) {
      return asides.apply(column);
    }
  }

  private Table(
      Content file,
      Header header,
      Problems problems,
      @Nullable Details details,
      ColumnScope scope,
      List<String> asides) {
    this.asides = asides;
    this.scope = scope;
    this.file = file;
    this.header = header;
    this.problems = problems;
    this.details = details;
  }

  /** Opens a table, finding its header row by the required columns. */
  public static Table open(
      Content file, String name, Layout layout, Columns columns, Problems problems) {
    Header header = Header.find(file.name(), grids(file, name, layout), layout, columns.required());
    return new Table(file, MarkedGrid.unwrap(header), problems, null, ColumnScope.ALL, List.of());
  }

  /**
   * A table whose rows are typed into a YAML file. It has the listed columns even if no row names
   * them.
   */
  public static Table typed(Yaml rows, List<String> columns, Layout layout, Problems problems) {
    TypedGrid grid = new TypedGrid(rows, columns);
    Header header =
        new Header(rows.file().name(), grid, grid.header(), List.of(), layout, Header.NO_END);
    return new Table(rows.file(), header, problems, null, ColumnScope.ALL, List.of());
  }

  /**
   * The tables that stand one under the other in this file or sheet, each with the key and one of
   * the markers among its columns; or else just this table.
   */
  public List<Table> sections(String key, List<String> markers) {
    return Sections.of(header, key, markers).stream()
        .map(section -> new Table(file, section, problems, null, ColumnScope.ALL, List.of()))
        .toList();
  }

  /** This table, with each column that it lacks taken from the row of the same id in another. */
  public Table joinedTo(Details other) {
    return new Table(file, header, problems, other, scope, asides);
  }

  public Table within(ColumnScope columns) {
    return new Table(file, header, problems, details, columns, asides);
  }

  /**
   * This table, with these columns read aside. They are read apart from the others and their faults
   * are not problems, so that they can neither refuse the table nor change how another cell is
   * read.
   */
  public Table withAsides(List<String> columns) {
    return new Table(
        file, header, problems, details, scope, columns.stream().filter(scope.read()).toList());
  }

  public boolean has(String column) {
    return scope.read().test(column)
        && (hasOwn(column) || (details != null && details.table().has(column)));
  }

  /** Whether {@code case.yaml} says where this column comes from. */
  public boolean isStated(String column) {
    return header.layout().states(column) || (details != null && details.table().isStated(column));
  }

  /** The file and sheet. */
  public Location location() {
    return header.at(0, "");
  }

  /** The place of a heading. */
  public Location at(String heading) {
    return header.at(header.line().number(), heading);
  }

  /** The headings that match none of these columns, in their order. */
  public List<String> otherHeadings(Columns columns) {
    return others(columns)
        .mapToObj(header.line()::text)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  /** Reads each row under the header. The reader returns empty for a row that it rejects. */
  public <T> Rows<T> read(Columns columns, Function<Row, Optional<T>> reader) {
    return readMany(columns, row -> reader.apply(row).map(List::of).orElse(List.of()));
  }

  /** Like {@link #read}, for a table in which one row can hold several records. */
  public <T> Rows<T> readMany(Columns wanted, Function<Row, List<T>> reader) {
    Columns columns = scope.of(wanted);
    Details other = details;
    if (other == null) {
      return read(columns, true, reader);
    }
    Columns shared = other.share(columns, this::hasOwn);
    other.load(shared, asides);
    Set<String> ownAsides = asides.stream().filter(this::hasOwn).collect(Collectors.toSet());
    Set<String> elsewhere = Set.copyOf(shared.optional());
    return read(
        new Columns(
            columns.required().stream().filter(column -> !elsewhere.contains(column)).toList(),
            columns.optional().stream().filter(column -> !elsewhere.contains(column)).toList()),
        true,
        row ->
            other
                .of(row)
                .map(
                    described ->
                        reader.apply(
                            new JoinedRow(
                                column ->
                                    (elsewhere.contains(column) ? described : row).get(column),
                                column ->
                                    (ownAsides.contains(column) ? row : described).aside(column))))
                .orElse(List.of()));
  }

  /**
   * Like {@link #readMany}, but a large CSV file is read on this many threads. The reader must keep
   * nothing from one row for another, as it may get them in any order, and more than once.
   */
  public <T> Rows<T> readSideBySide(Columns wanted, int threads, Function<Row, List<T>> reader) {
    return details == null
        ? read(scope.of(wanted), true, threads, reader)
        : readMany(wanted, reader);
  }

  <T> Rows<T> read(Columns columns, boolean hasAmounts, Function<Row, List<T>> reader) {
    return read(columns, hasAmounts, 1, reader);
  }

  private <T> Rows<T> read(
      Columns columns, boolean hasAmounts, int threads, Function<Row, List<T>> reader) {
    Columns checked =
        new Columns(
            columns.required(),
            Stream.concat(
                    columns.optional().stream()
                        .filter(
                            column ->
                                scope.spelt().test(column) || hasOwn(column) || isStated(column)),
                    asides.stream()
                        .filter(
                            column ->
                                !columns.all().contains(column)
                                    && isSetUp(column, hasAmounts && details == null)))
                .toList());
    HeaderChecks.run(header, checked, otherHeadings(columns), hasAmounts && problems.isWary());
    BackgroundTask<Source> source = BackgroundTask.start(file::source);
    RowPass.Reading<T> reading =
        new RowPass.Reading<>(
            header,
            columns.all().stream().filter(this::hasOwn).toList(),
            asides.stream().filter(this::hasOwn).toList(),
            reader);
    RowPass<T> pass = RowPass.of(reading, problems, threads);
    rejectMerged(pass.positions());
    return pass.rows(
        source.await(), details == null ? null : details.places(details.table().file.source()));
  }

  /** The title rows and the columns that are not read. */
  public List<Location> ignored(Columns columns) {
    return Stream.of(
            header.titles().stream().map(title -> header.at(title.number(), "")),
            others(columns)
                .mapToObj(
                    i ->
                        header.at(
                            0,
                            header.line().text(i).isEmpty()
                                ? "number " + (i + 1)
                                : header.line().text(i))),
            details == null
                ? Stream.<Location>empty()
                : details
                    .table()
                    .withAsides(asides)
                    .ignored(details.share(columns, this::hasOwn))
                    .stream())
        .flatMap(places -> places)
        .toList();
  }

  /** The unread columns whose headings suggest that they belong to one of these. */
  public Stream<Unread> unreadNamedLike(Columns columns) {
    UnreadColumns unread = new UnreadColumns(header, others(columns).toArray());
    return Stream.of(
            scope.of(columns).optional().stream()
                .filter(column -> !has(column))
                .flatMap(unread::namedLike),
            unread.leftOutOfSums(),
            unread.hiddenByConstants())
        .flatMap(some -> some);
  }

  /** The unread columns that hold any of these ids of other rows, and so seem to be this column. */
  public Stream<Unread> unreadPointingTo(Set<String> ids, String column, Columns columns) {
    return has(column)
        ? Stream.empty()
        : new UnreadColumns(header, withAsides(List.of()).others(columns).toArray())
            .pointingTo(ids, column);
  }

  /** Whether case.yaml has a setting for the column, which the header must then bear out. */
  private boolean isSetUp(String column, boolean onlyTable) {
    return (header.layout().states(column) || header.layout().labels().containsKey(column))
        && (onlyTable || hasOwn(column));
  }

  private boolean hasOwn(String column) {
    return header.layout().constants().containsKey(column) || !header.positions(column).isEmpty();
  }

  private static List<Grid> grids(Content file, String name, Layout layout) {
    Optional<Workbook> workbook = file.workbook();
    if (workbook.isEmpty()) {
      if (!layout.sheet().isEmpty()) {
        throw new Refusal(
            Location.of(file.name()),
            "is a text file, and only a workbook has a sheet. Remove 'sheet' from case.yaml.");
      }
      return CsvGrid.candidates(file);
    }
    List<String> sheets = workbook.get().sheetNames();
    String wanted = layout.sheet().isEmpty() ? name : layout.sheet();
    boolean only = sheets.size() == 1 && layout.sheet().isEmpty();
    return List.of(
        workbook
            .get()
            .sheet(
                sheets.stream()
                    .filter(sheet -> only || sheet.equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> Workbook.noSheet(file.name(), wanted, sheets))));
  }

  private IntStream others(Columns columns) {
    Set<Integer> known =
        Stream.concat(columns.all().stream(), asides.stream())
            .flatMap(
                column ->
                    scope.read().test(column) ? header.positions(column).stream() : Stream.empty())
            .collect(Collectors.toSet());
    return IntStream.range(MarkedGrid.isMarker(header.line().text(0)) ? 1 : 0, header.width())
        .filter(i -> !known.contains(i));
  }

  private void rejectMerged(Map<String, Integer> positions) {
    for (Grid.Merged block : header.grid().merged()) {
      positions.forEach(
          (column, position) -> {
            if (block.firstRow() > header.line().number()
                && block.firstRow() < header.end()
                && position >= block.firstPosition()
                && position <= block.lastPosition()) {
              problems.add(
                  header.at(block.firstRow(), column),
                  "this cell is merged with others, which would read as empty. Unmerge them, and"
                      + " fill each.");
            }
          });
    }
  }
}
