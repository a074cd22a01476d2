package dev.ballast.table;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with named columns, in a CSV file or an Excel sheet, as people save them. */
public final class Table {

  private final Content file;
  private final Header header;
  private final Problems problems;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<String, Map<String, LocalDate>> days = new HashMap<>();
  private final Convention<DecimalMark, String> numbers;
  private final Convention<DateOrder, LocalDate> dates;

  /** One row, by column name. A column that the table lacks reads as empty. */
  public interface Row {
    Field get(String column);
  }

  private Table(Content file, Header header, Problems problems) {
    this.file = file;
    this.header = header;
    this.problems = problems;
    Layout layout = header.layout();
    Function<String, Optional<DecimalMark>> implied =
        text ->
            Optional.of(DecimalMark.POINT)
                .filter(point -> header.grid().impliesDecimalPoint() && text.contains("."));
    this.numbers =
        new Convention<>(
            DecimalMark.class,
            DecimalMark::plain,
            "decimal-mark",
            layout.decimalMark(),
            implied,
            this::forEachText);
    this.dates =
        new Convention<>(
            DateOrder.class,
            DateOrder::read,
            "date-order",
            layout.dateOrder(),
            text -> Optional.empty(),
            this::forEachText);
  }

  /** Opens a table, finding its header row by the required columns. */
  public static Table open(
      Content file, String name, Layout layout, Columns columns, Problems problems) {
    return new Table(
        file,
        Header.find(file.name(), grids(file, name, layout), layout, columns.required()),
        problems);
  }

  public boolean has(String column) {
    return !header.positions(column).isEmpty();
  }

  /** The place of a heading. */
  public Location at(String heading) {
    return new Location(file.name(), header.line().number(), heading);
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
  public <T> Rows<T> readMany(Columns columns, Function<Row, List<T>> reader) {
    locate(columns);
    BackgroundTask<Source> source = BackgroundTask.start(file::source);
    List<T> items = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    forEachLine(
        line -> {
          if (fits(line)) {
            for (T item : reader.apply(column -> new Cell(line, column))) {
              items.add(item);
              rows.add(line.number());
            }
          }
        });
    for (Grid.Merged block : header.grid().merged()) {
      positions.forEach(
          (column, position) -> {
            if (block.firstRow() > header.line().number()
                && position >= block.firstPosition()
                && position <= block.lastPosition()) {
              problems.add(
                  new Location(file.name(), block.firstRow(), column),
                  "this cell is merged with others, which would read as empty. Unmerge them, and"
                      + " fill each.");
            }
          });
    }
    return new Rows<>(source.await(), items, rows.build().toArray());
  }

  /** The title rows and the columns that are not read. */
  public List<Location> ignored(Columns columns) {
    return Stream.concat(
            header.titles().stream().map(title -> new Location(file.name(), title.number(), "")),
            others(columns)
                .mapToObj(
                    i ->
                        new Location(
                            file.name(),
                            0,
                            header.line().text(i).isEmpty()
                                ? "number " + (i + 1)
                                : header.line().text(i))))
        .toList();
  }

  private static List<Grid> grids(Content file, String name, Layout layout) {
    if (!file.hasSuffix(".xlsx") && !file.hasSuffix(".xlsm")) {
      if (file.isBinary() || !layout.sheet().isEmpty()) {
        throw new Refusal(
            Location.of(file.name()),
            "is neither a text file nor a workbook by its name and content. Save it as .csv or"
                + " .xlsx; only a workbook has a sheet.");
      }
      return CsvGrid.candidates(file);
    }
    Xlsx workbook = Xlsx.open(file);
    List<String> sheets = workbook.sheetNames();
    String wanted = layout.sheet().isEmpty() ? name : layout.sheet();
    boolean only = sheets.size() == 1 && layout.sheet().isEmpty();
    return List.of(
        workbook.sheet(
            sheets.stream()
                .filter(sheet -> only || sheet.equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(wanted)));
  }

  private IntStream others(Columns columns) {
    Set<Integer> known =
        columns.all().stream()
            .flatMap(column -> header.positions(column).stream())
            .collect(Collectors.toSet());
    return IntStream.range(0, header.width()).filter(i -> !known.contains(i));
  }

  private void locate(Columns columns) {
    Problems faults = new Problems();
    List<String> unknown = otherHeadings(columns);
    for (String column : columns.all()) {
      Location place = at(column);
      List<Integer> found = header.positions(column);
      String mapped = header.layout().headings().get(column);
      // An optional column that is merely misspelt would otherwise read as empty throughout.
      Optional<String> misspelt = Names.nearest(column, unknown);
      if (found.size() == 1) {
        positions.put(column, found.get(0));
      } else if (found.size() > 1) {
        faults.add(place, "this column is there twice. Keep one.");
      } else if (mapped != null) {
        faults.add(
            place,
            "case.yaml calls this column '"
                + mapped
                + "', and there is none. "
                + Names.hint(mapped, unknown));
      } else if (misspelt.isPresent()) {
        faults.add(
            place,
            "this column is missing, but there is a '" + misspelt.get() + "'. Rename that one.");
      } else if (columns.required().contains(column)) {
        faults.add(
            place,
            "this column is missing. Add it, or give its heading under 'tables' in case.yaml.");
      }
    }
    if (!header.layout().unitStated()) {
      header
          .titles()
          .forEach(
              title ->
                  checkUnit(
                      String.join(" ", title.cells()),
                      new Location(file.name(), title.number(), ""),
                      faults));
      positions.keySet().stream()
          .filter(header.layout().headings()::containsKey)
          .forEach(
              column ->
                  checkUnit(
                      header.layout().headings().getOrDefault(column, ""), at(column), faults));
    }
    faults.refuseIfAny();
  }

  private static void checkUnit(String words, Location place, Problems faults) {
    UnitWords.in(words)
        .ifPresent(
            unit ->
                faults.add(
                    place,
                    "this says '"
                        + unit
                        + "', but amounts are read in units. Set 'unit' for this table in"
                        + " case.yaml, to 1 if they are."));
  }

  private void forEachLine(Consumer<Grid.Line> action) {
    header
        .grid()
        .read(
            line -> {
              if (line.number() > header.line().number() && !line.isBlank()) {
                action.accept(line);
              }
              return true;
            });
  }

  private void forEachText(BiConsumer<String, String> action) {
    forEachLine(
        line ->
            positions.forEach(
                (column, position) -> {
                  if (!line.numeric().get(position)) {
                    action.accept(column, line.text(position));
                  }
                }));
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
          new Location(file.name(), line.number(), ""),
          "this row has %s values, but the header names %s. Look for a missing value, a separator inside a number or a name, or a note that is not a row."
              .formatted(size, header.width()));
    }
    return fits;
  }

  private final class Cell implements Field {
    private final int row;
    private final String column;
    private final String text;
    private final boolean numeric;

    Cell(Grid.Line line, String column) {
      Integer position = positions.get(column);
      this.row = line.number();
      this.column = column;
      this.text = position == null ? "" : line.text(position);
      this.numeric = position != null && line.numeric().get(position);
    }

    @Override
    public String text() {
      return text;
    }

    @Override
    public Location location() {
      return new Location(file.name(), row, column);
    }

    @Override
    public void reject(String message) {
      problems.add(location(), message);
    }

    @Override
    public Optional<Double> number() {
      double quick = Spelling.shortDecimal(text);
      return !Double.isNaN(quick)
              && (numeric || text.indexOf('.') < 0 || numbers.follows(column, DecimalMark.POINT))
          ? Optional.of(quick)
          : Field.super.number();
    }

    @Override
    public String plainNumber() {
      return numeric ? text : numbers.read(column, text).orElse(text);
    }

    @Override
    public Optional<LocalDate> date() {
      Optional<LocalDate> serial = numeric ? header.grid().serialDate(text) : Optional.empty();
      return serial.or(() -> as(this::day));
    }

    /** Parses a date, caching it because a column has far fewer distinct dates than rows. */
    private LocalDate day(String written) {
      return days.computeIfAbsent(column, name -> new HashMap<>())
          .computeIfAbsent(
              written, day -> dates.read(column, day).orElseGet(() -> Spelling.date(day)));
    }
  }
}
