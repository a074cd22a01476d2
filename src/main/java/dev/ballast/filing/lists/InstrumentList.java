package dev.ballast.filing.lists;

import dev.ballast.model.Description;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A template with a table of positions and a table of the instruments that they are in, such as
 * S.06.02.
 */
abstract class InstrumentList<T> {
  static final String ID = "C0040";
  static final String ANY = "..";
  static final String NEVER = "";

  /** The portfolio of an undertaking that does not split its holdings. */
  static final String GENERAL = "x3";

  private static final int PLACES = 8;
  private static final List<String> STEPS = List.of("0", "1", "2", "3", "4", "5", "6");

  /**
   * The CIC categories for which a column is filled, as patterns for the code's last two
   * characters.
   *
   * @param applies any other row leaves the column empty, whatever the case says
   * @param needed for these an empty cell is a gap
   */
  record Use(String applies, String needed) {
    static final Use OPTIONAL = new Use(ANY, NEVER);
    static final Use ALWAYS = new Use(ANY, ANY);

    static Use only(String categories) {
      return new Use(categories, categories);
    }

    static String except(String categories) {
      return "(?!" + categories + ")..";
    }
  }

  final CloseContext context;
  final Identifiers identifiers = new Identifiers();
  private final Taxonomy taxonomy;
  private final Form form;
  private final Map<String, ListColumn> carried = new HashMap<>();
  private final Gaps gaps;
  private final Map<String, Map<String, Boolean>> matched = new HashMap<>();
  private final Map<Quality, String> steps = new HashMap<>();

  InstrumentList(CloseContext context, Taxonomy taxonomy, Form form, List<ListColumn> columns) {
    this.context = context;
    this.taxonomy = taxonomy;
    this.form = form;
    this.gaps = new Gaps(form.code());
    columns.forEach(column -> carried.put(column.code(), column));
  }

  abstract String id(T row);

  abstract String cic(T row);

  abstract Description description(T row);

  abstract Use use(String code);

  /** Whether an empty cell is a gap for a reason other than the CIC category. */
  abstract boolean isNeeded(String code, T row, String listedAs);

  /** A cell as the user wrote it or as the row implies it; empty if it is not known. */
  abstract String value(String code, T row, String category);

  /** The text as it is filed; empty if it is not one that the column takes. */
  abstract Optional<String> text(String code, String text, T row);

  /** The heading under which the user gives a column. */
  String heading(String code) {
    ListColumn column = carried.get(code);
    return column == null ? "" : column.name();
  }

  static Listing withoutCodes(Form form, String table) {
    return Listing.none(
        form.code()
            + " is not filled, because the case has no "
            + table
            + " with CIC codes. It needs the column cic, and those that docs/lists.md describes.");
  }

  final Listing list(Rows<T> rows) {
    List<Column> ofPositions = columns(form.tables().get(0));
    List<Column> ofInstruments = columns(form.tables().get(1));
    List<List<String>> positions = new ArrayList<>();
    Map<String, List<String>> instruments = new LinkedHashMap<>();
    Map<String, String> categories = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      T row = rows.get(i);
      int index = i;
      if (cic(row).length() != 4) {
        gaps.add(
            "leaves out the rows that have no CIC code of four characters",
            () -> rows.at(index, "cic"));
        continue;
      }
      Optional<String> id = identifiers.of(id(row), description(row));
      if (id.isEmpty()) {
        gaps.add(
            "leaves out the rows whose type of code is unknown", () -> rows.at(index, "id_type"));
        continue;
      }
      if (Identifiers.isMistyped(id(row), description(row))) {
        gaps.add(
            "has codes that look like an ISIN but have the wrong check digit. Correct them, or give"
                + " id_type 99 for a code of your own",
            () -> rows.at(index, "id"));
      }
      Position line =
          new Position(
              rows,
              i,
              id.get(),
              categories.computeIfAbsent(cic(row), cic -> cic.substring(2)),
              positions.size() + 1);
      positions.add(line.cells(ofPositions, true));
      List<String> earlier = instruments.get(id.get());
      List<String> instrument = line.cells(ofInstruments, earlier == null);
      if (earlier == null) {
        instruments.put(id.get(), instrument);
      } else {
        line.compare(ofInstruments, earlier, instrument);
      }
    }
    String source = rows.source().file();
    return new Listing(
        positions.isEmpty()
            ? List.of()
            : List.of(
                table(0, source, ofPositions, positions),
                table(1, source, ofInstruments, List.copyOf(instruments.values()))),
        gaps.sentences());
  }

  /**
   * Whether a CIC category, or another text with few values, matches a pattern. Each pair is tried
   * only once.
   */
  final boolean is(String text, String pattern) {
    Map<String, Boolean> tried = matched.computeIfAbsent(pattern, key -> new HashMap<>());
    Boolean known = tried.get(text);
    if (known == null) {
      known = text.matches(pattern);
      tried.put(text, known);
    }
    return known;
  }

  /**
   * The Regulation's number for a credit quality step; empty for a rating that the rules do not
   * know.
   */
  final String step(Quality quality) {
    return steps.computeIfAbsent(
        quality,
        key ->
            new Problems()
                .attempt(
                    () -> context.step(key).map(step -> STEPS.get(step.fact().step())).orElse("9"))
                .orElse(""));
  }

  /** Whether the filed taxonomy has this column. */
  final boolean has(String code) {
    return form.tableWith(code).isPresent();
  }

  static String or(String stated, String implied) {
    return stated.isEmpty() ? implied : stated;
  }

  static String number(double value) {
    return Listing.decimal(value, PLACES);
  }

  static String unitLinked(boolean linked) {
    return linked ? "x119" : "x91";
  }

  private TemplateRows table(
      int index, String source, List<Column> columns, List<List<String>> rows) {
    return new TemplateRows(
        form.tables().get(index).code(),
        source,
        false,
        columns.stream().map(column -> column.code).toList(),
        rows);
  }

  private List<Column> columns(FormTable table) {
    return Stream.concat(
            table.keys().stream()
                .map(
                    key ->
                        new Column(
                            key.code(),
                            key.label(),
                            key.list().equals("NB")
                                ? DataPoint.Type.INTEGER
                                : key.isTyped()
                                    ? DataPoint.Type.STRING
                                    : DataPoint.Type.ENUMERATION,
                            key.list(),
                            true)),
            table.points().stream()
                .map(
                    point ->
                        new Column(
                            point.column(),
                            table.label(point.column()).orElseThrow().text(),
                            point.type(),
                            point.list(),
                            false)))
        .toList();
  }

  /** A key or a column of one of the two tables. */
  private final class Column {
    final String code;
    final String title;
    final String missing;
    final DataPoint.Type type;
    final boolean key;
    final int places;
    final Use use;
    final boolean always;
    final Choices choices;

    Column(String code, String label, DataPoint.Type type, String list, boolean key) {
      this.code = code;
      this.title = code + " (" + label + ")";
      this.missing = "lacks " + title;
      this.type = type;
      this.key = key;
      this.places = type == DataPoint.Type.MONETARY ? 2 : PLACES;
      this.use = use(code);
      this.always = use.applies().equals(ANY);
      this.choices = new Choices(taxonomy.list(list), heading(code));
    }

    /** Whether a number is already spelt as the list spells it. */
    private boolean isPlain(String number) {
      int point = number.indexOf('.');
      return point < 0
          || (number.length() - point - 1 <= places
              && !number.endsWith("0")
              && number.indexOf('E') < 0);
    }

    Optional<String> spelt(String value, T row) {
      return switch (type) {
        case ENUMERATION ->
            choices
                .find(value)
                .map(member -> key && member.endsWith(Taxonomy.DEFAULT_MEMBER) ? "" : member);
        case STRING -> text(code, value, row);
        case DATE -> Optional.of(value).filter(text -> !text.startsWith(Description.UNREADABLE));
        default ->
            value.startsWith(Description.UNREADABLE)
                ? Optional.empty()
                : Optional.of(
                    isPlain(value) ? value : Listing.decimal(Double.parseDouble(value), places));
      };
    }
  }

  /** One row of the case, on its way into both tables. */
  private final class Position {
    private final Rows<T> rows;
    private final int index;
    private final String id;
    private final String category;
    private final int number;

    Position(Rows<T> rows, int index, String id, String category, int number) {
      this.rows = rows;
      this.index = index;
      this.id = id;
      this.category = category;
      this.number = number;
    }

    List<String> cells(List<Column> columns, boolean mustBeWhole) {
      String[] cells = new String[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        Column column = columns.get(i);
        cells[i] =
            column.code.equals(ID)
                ? id
                : column.key && column.type == DataPoint.Type.INTEGER
                    ? Integer.toString(number)
                    : (column.always || is(category, column.use.applies()))
                        ? cell(column, mustBeWhole)
                        : "";
      }
      return List.of(cells);
    }

    /** Prices and durations are worked out for each position, and may differ by their rounding. */
    void compare(List<Column> columns, List<String> first, List<String> own) {
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        if (!column.type.isNumber() && !own.get(i).isEmpty() && !own.get(i).equals(first.get(i))) {
          gaps.add(
              "has one "
                  + column.title
                  + " for each code, but these rows differ from the first with their code",
              () -> place(column));
        }
      }
    }

    private String cell(Column column, boolean mustBeWhole) {
      T row = rows.get(index);
      String value = value(column.code, row, category);
      Optional<String> spelt = value.isEmpty() ? Optional.of("") : column.spelt(value, row);
      if (spelt.isEmpty()) {
        gaps.add(
            "cannot take these values for " + column.title,
            () -> place(column),
            value.startsWith(Description.UNREADABLE) ? value.substring(1) : value);
      } else if (spelt.get().isEmpty()
          && mustBeWhole
          && (is(category, column.use.needed()) || isNeeded(column.code, row, id))) {
        gaps.add(column.missing, () -> place(column));
      }
      return spelt.orElse("");
    }

    private Location place(Column column) {
      return rows.at(index, heading(column.code));
    }
  }
}
