package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the cells of one table: its numbers and dates, and its sums, constants and labels. */
final class CellReader {
  private static final int LONGEST_ID = 60;

  private final Header header;
  private final Layout layout;
  private final Problems problems;
  private final String idColumn;
  private final Map<String, Function<Grid.Line, Field>> columns = new HashMap<>();
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<String, Map<String, LocalDate>> days = new HashMap<>();
  private final Convention<DecimalMark, String> numbers;
  private final Convention<DateOrder, LocalDate> dates;
  private final ThreeDecimals threeDecimals;

  /**
   * @param least see {@link Layout#leastAmounts}; 0 if the column holds no amounts in units
   */
  private record Column(String name, int position, int least, Map<String, String> labels) {}

  /** The columns are those that the table has, and the first of them names each row. */
  CellReader(Header header, List<String> names, Problems problems) {
    this.header = header;
    this.layout = header.layout();
    this.problems = problems;
    this.idColumn = names.isEmpty() ? "" : names.get(0);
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
    this.threeDecimals =
        new ThreeDecimals(
            header,
            names.stream()
                .filter(layout.leastAmounts()::containsKey)
                .flatMap(name -> header.positions(name).stream())
                .toList());
    names.forEach(name -> columns.put(name, bind(name)));
  }

  /** The position of each heading that is read. */
  Map<String, Integer> positions() {
    return positions;
  }

  /**
   * Takes over the conventions that other rows have shown, and returns false if these rows
   * contradict them.
   */
  boolean learnFrom(CellReader other) {
    return numbers.learnFrom(other.numbers) && dates.learnFrom(other.dates);
  }

  /** A cell of this row. A column that the table lacks reads as empty. */
  Field get(Grid.Line line, String column) {
    Function<Grid.Line, Field> reader = columns.get(column);
    return reader == null ? new Cell(line, column, "", -1, 0) : reader.apply(line);
  }

  /** What the row is called in messages. */
  String id(Grid.Line line) {
    Field cell = get(line, idColumn);
    return (cell instanceof Cell plain && plain.is(line.dates()))
            || cell.text().length() > LONGEST_ID
        ? ""
        : cell.text();
  }

  private Function<Grid.Line, Field> bind(String name) {
    Field constant = layout.constants().get(name);
    if (constant != null) {
      Field value = new Constant(constant, constant.text());
      return line -> value;
    }
    if (layout.sums().containsKey(name)) {
      List<Column> parts =
          header.stated(name).stream()
              .map(heading -> column(name, heading, header.named(heading).get(0)))
              .toList();
      return line ->
          new Sum(
              line,
              name,
              parts.stream()
                  .map(part -> cell(line, part))
                  .filter(part -> !part.isEmpty())
                  .toList());
    }
    List<Integer> found = header.positions(name);
    Column column = column(name, name, found.get(0));
    if (found.size() == 1) {
      return line -> cell(line, column);
    }
    // A template's two tables, joined side by side, both have the id.
    return line -> {
      Field cell = cell(line, column);
      if (found.stream()
          .anyMatch(other -> !line.text(other).equals(line.text(column.position())))) {
        problems.add(
            header.at(line.number(), name),
            "this column is there twice, with different values. If two tables stand side by side,"
                + " put each on a sheet of its own.");
      }
      return cell;
    };
  }

  private Column column(String name, String shownAs, int position) {
    positions.put(shownAs, position);
    Labels labels = layout.labels().get(name);
    return new Column(
        shownAs,
        position,
        layout.decimalMark() == null ? layout.leastAmounts().getOrDefault(name, 0) : 0,
        labels == null ? Map.of() : labels.values());
  }

  private Field cell(Grid.Line line, Column column) {
    String text = line.text(column.position());
    String value =
        column.labels().isEmpty() ? null : column.labels().get(line.label(column.position()));
    return value == null
        ? new Cell(line, column.name(), text, column.position(), column.least())
        : new Constant(new Cell(line, column.name(), text, -1, 0), value);
  }

  private void forEachText(BiConsumer<String, String> action) {
    header.read(
        line -> {
          positions.forEach(
              (column, position) -> {
                if (!line.numeric().get(position)) {
                  action.accept(column, line.text(position));
                }
              });
          return true;
        });
  }

  private Location at(Grid.Line line, String column) {
    return header.at(line.number(), column).withId(id(line));
  }

  private boolean isBarePercentage(String text) {
    return layout.inPercent() && Spelling.endsInDigit(text);
  }

  /** A value from {@code case.yaml}, which stands in for a cell. */
  private final class Constant implements Field {
    private final Field place;
    private final String text;

    Constant(Field place, String text) {
      this.place = place;
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }

    @Override
    public Location location() {
      return place.location();
    }

    @Override
    public void reject(String message) {
      place.reject(message);
    }

    @Override
    public String plainRate() {
      if (isBarePercentage(text) && !text.equals("0")) {
        throw new IllegalArgumentException(
            "the table's rates are in percent. Write this one with its percent sign.");
      }
      return text;
    }
  }

  /** The total of the cells that are not empty. */
  private final class Sum implements Field {
    private final Grid.Line line;
    private final String column;
    private final List<Field> parts;

    Sum(Grid.Line line, String column, List<Field> parts) {
      this.line = line;
      this.column = column;
      this.parts = parts;
    }

    @Override
    public boolean isEmpty() {
      return parts.isEmpty();
    }

    @Override
    public String text() {
      return parts.stream().map(Field::text).collect(Collectors.joining(" + "));
    }

    @Override
    public Location location() {
      return at(line, column);
    }

    @Override
    public void reject(String message) {
      problems.add(location(), message);
    }

    @Override
    public Optional<Double> number() {
      double sum = 0;
      for (Field part : parts) {
        // A part that cannot be read has recorded its own problem.
        sum += part.number().orElse(0.0);
      }
      return isEmpty() ? Optional.empty() : Optional.of(sum);
    }

    @Override
    public String plainNumber() {
      return number().map(String::valueOf).orElse("");
    }
  }

  private final class Cell implements Field {
    private final Grid.Line line;
    private final String column;
    private final String text;
    private final int position;
    private final int least;

    Cell(Grid.Line line, String column, String text, int position, int least) {
      this.line = line;
      this.column = column;
      this.text = text;
      this.position = position;
      this.least = least;
    }

    boolean is(BitSet kind) {
      return position >= 0 && kind.get(position);
    }

    @Override
    public String text() {
      return text;
    }

    @Override
    public Location location() {
      return at(line, column);
    }

    @Override
    public void reject(String message) {
      Labels labels = layout.labels().get(column);
      problems.add(location(), labels == null ? message : message + labels.adviceOn(text));
    }

    @Override
    public Optional<Double> number() {
      if (text.isEmpty()) {
        return Optional.empty();
      }
      double quick = quickNumber();
      return Double.isNaN(quick) ? Field.super.number() : Optional.of(quick);
    }

    @Override
    public Optional<Integer> wholeNumber() {
      if (text.isEmpty()) {
        return Optional.empty();
      }
      double quick = quickNumber();
      return quick == (int) quick ? Optional.of((int) quick) : Field.super.wholeNumber();
    }

    /** The value if it can be read only one way, and otherwise NaN. */
    private double quickNumber() {
      boolean plain =
          is(line.numeric())
              ? !is(line.dates())
              : (numbers.follows(column, DecimalMark.POINT) && !mayBeGrouped())
                  || text.indexOf('.') < 0;
      return plain ? Spelling.shortDecimal(text) : Double.NaN;
    }

    /**
     * A pair of labels is turned round only for a word that is none of the choices, so it cannot
     * change a valid cell.
     */
    @Override
    public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
      if (text.isEmpty()) {
        return Optional.empty();
      }
      Labels labels = layout.labels().get(column);
      Optional<String> meant = labels == null ? Optional.empty() : labels.reversed(text);
      return as(
          written -> {
            try {
              return Names.parse(type, written);
            } catch (IllegalArgumentException e) {
              return Names.parse(type, meant.orElseThrow(() -> e));
            }
          });
    }

    private boolean mayBeGrouped() {
      return least > 0 && problems.isWary() && ThreeDecimals.mayApply(text);
    }

    @Override
    public String plainNumber() {
      if (is(line.dates()) && problems.isWary()) {
        throw new IllegalArgumentException(
            "this cell holds a date%s, where a number belongs. Excel turns an entry such as 1.5 or 3/4 into a date: format the cell as a number, and enter the value again."
                .formatted(header.grid().serialDate(text).map(day -> " (" + day + ")").orElse("")));
      }
      if (is(line.numeric())) {
        return text;
      }
      String plain = numbers.read(column, text).orElse(text);
      if (mayBeGrouped() && plain.equals(text) && threeDecimals.isDoubtful(text, least)) {
        throw new IllegalArgumentException(
            "'%s' could be %s with a point between its thousands, and no other amount in the table has three decimals. Write it without separators, or set 'decimal-mark' to point or comma for this table in case.yaml."
                .formatted(text, text.replace(".", "")));
      }
      return plain;
    }

    @Override
    public String plainRate() {
      String plain = plainNumber();
      // A cell that Excel shows as 2.5% already holds 0.025.
      return isBarePercentage(plain) && !is(line.percentages()) ? plain + "%" : plain;
    }

    @Override
    public Optional<LocalDate> date() {
      Optional<LocalDate> serial =
          is(line.numeric()) ? header.grid().serialDate(text) : Optional.empty();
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
