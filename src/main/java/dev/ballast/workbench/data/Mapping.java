package dev.ballast.workbench.data;

import dev.ballast.input.TableShape;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.table.Survey;
import dev.ballast.table.YamlDocument;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a sheet is read as a table, heading by heading. It is the form's view of a {@link
 * TableSource}.
 *
 * @param columns from a heading to its column; a heading that is not read is left out
 * @param negated the columns whose sign is turned
 * @param labels for a column, from the file's label to Ballast's value
 * @param options such as the unit, by their keys
 */
public record Mapping(
    TableShape shape,
    Sheet sheet,
    Map<String, String> columns,
    Map<String, String> constants,
    Set<String> negated,
    Map<String, Map<String, String>> labels,
    Map<String, String> options) {
  public static final String TIME_UNIT = "time-unit";

  /** The settings that hold one value, with their choices. */
  public static final Map<String, List<String>> OPTIONS =
      options(
          TIME_UNIT + " years months",
          "unit 1 1000 1000000",
          "market-value-in asset-currency reporting-currency",
          "rates-in decimal percent",
          "timing start middle end",
          "decimal-mark point comma",
          "date-order day-first month-first");

  private static final int MOST_LABELS = 60;

  /** No projection in years runs beyond EIOPA's curves. */
  private static final int MOST_YEARS = 150;

  /** What the form calls one of the {@link #OPTIONS}. */
  public static String title(String option) {
    return switch (option) {
      case TIME_UNIT -> "Times are in";
      case "unit" -> "Multiply amounts by";
      case "market-value-in" -> "Market values are in";
      case "rates-in" -> "Rates without a sign are";
      case "timing" -> "Timing in a calendar year";
      case "decimal-mark" -> "Decimal mark";
      default -> "Order of dates";
    };
  }

  /** Ballast's best guess. The user must confirm it. */
  public static Mapping suggested(TableShape shape, Sheet sheet, Survey rows) {
    Map<String, String> columns =
        sheet.standardTable().isPresent() ? Map.of() : sheet.guesses(shape);
    Mapping mapping =
        new Mapping(
            shape,
            sheet,
            columns,
            new LinkedHashMap<>(),
            Set.of(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>());
    if (mapping.missing().contains("scenario")) {
      mapping.constants.put("scenario", Names.of(Scenario.BASE));
    }
    if (shape.settings().contains(TIME_UNIT)) {
      mapping
          .headings("time")
          .forEach(
              heading -> {
                String name = heading.toLowerCase(Locale.ROOT);
                boolean months =
                    name.contains("month")
                        || mapping.labelsUnder(heading, rows, 4 * MOST_YEARS).stream()
                            .anyMatch(
                                time ->
                                    time.matches("\\d{3}") && Integer.parseInt(time) > MOST_YEARS);
                if (months || name.contains("year")) {
                  mapping.options.put(TIME_UNIT, months ? "months" : "years");
                }
              });
    }
    mapping
        .strangeLabels(rows)
        .forEach(
            (column, labels) ->
                labels.forEach(
                    label ->
                        mapping.label(
                            column, label, Synonyms.choiceFor(label, shape.choices(column)))));
    return mapping;
  }

  /** A source as the case has it. */
  public static Mapping of(TableShape shape, Sheet sheet, TableSource source) {
    Mapping mapping =
        new Mapping(
            shape,
            sheet,
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            Set.copyOf(texts(source.settings().get("negate"))),
            new LinkedHashMap<>(),
            new LinkedHashMap<>());
    source
        .section("columns")
        .forEach(
            (column, headings) ->
                texts(headings).forEach(heading -> mapping.assign(heading, column)));
    shape.columns().all().stream()
        .filter(
            column ->
                !source.section("columns").containsKey(column)
                    && !texts(source.settings().get("ignore")).contains(column))
        .forEach(column -> mapping.assign(column, column));
    source
        .section("constants")
        .forEach((column, value) -> mapping.constants.put(column, value.toString()));
    source
        .section("values")
        .forEach(
            (column, pairs) ->
                YamlDocument.asMap(pairs)
                    .forEach(
                        (key, value) -> {
                          // The file's label may stand on either side.
                          boolean reversed =
                              value instanceof List
                                  || (shape.choices(column).contains(key)
                                      && !shape.choices(column).contains(value.toString()));
                          texts(value)
                              .forEach(
                                  text ->
                                      mapping.label(
                                          column, reversed ? text : key, reversed ? key : text));
                        }));
    OPTIONS.keySet().stream()
        .filter(key -> !source.text(key).isEmpty())
        .forEach(key -> mapping.options.put(key, source.text(key)));
    if (shape.settings().contains(TIME_UNIT)) {
      mapping.options.putIfAbsent(TIME_UNIT, "years");
    }
    return mapping;
  }

  public List<String> headings(String column) {
    return columns.keySet().stream()
        .filter(heading -> column.equals(columns.get(heading)))
        .toList();
  }

  /** The required columns that no heading gives. */
  public List<String> missing() {
    boolean across = columns.containsValue("item");
    return sheet.standardTable().isPresent()
        ? List.of()
        : shape.columns().required().stream()
            .filter(
                column ->
                    !columns.containsValue(column)
                        && !(across && (column.equals("time") || shape.amounts().contains(column))))
            .toList();
  }

  /** For each column with fixed choices, the file's labels that are none of them. */
  public Map<String, List<String>> strangeLabels(Survey rows) {
    Map<String, List<String>> strange = new LinkedHashMap<>();
    columns.forEach(
        (heading, column) -> {
          List<String> choices = shape.choices(column);
          if (!choices.isEmpty()) {
            strange.put(
                column,
                labelsUnder(heading, rows, MOST_LABELS).stream()
                    .filter(
                        label ->
                            labels.getOrDefault(column, Map.of()).containsKey(label)
                                || !choices.contains(
                                    label.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-")))
                    .toList());
          }
        });
    strange.values().removeIf(List::isEmpty);
    return strange;
  }

  public void label(String column, String label, String value) {
    if (!value.isEmpty()) {
      labels.computeIfAbsent(column, key -> new LinkedHashMap<>()).put(label, value);
    }
  }

  /**
   * The source that reads the sheet so. Whatever the form does not show is taken from the earlier
   * one.
   */
  public TableSource source(TableSource earlier) {
    Map<String, Object> settings = new LinkedHashMap<>(earlier.settings());
    settings.keySet().removeAll(OPTIONS.keySet());
    settings.putAll(options);
    if (sheet.standardTable().isEmpty()) {
      Map<String, Object> headings = new LinkedHashMap<>();
      for (String column : columns.values()) {
        List<String> own = headings(column);
        if (own.size() > 1 || !Survey.isSameHeading(own.get(0), column)) {
          headings.put(column, own.size() > 1 ? own : own.get(0));
        }
      }
      settings.put("columns", headings);
      settings.put(
          "ignore",
          shape.columns().optional().stream()
              .filter(
                  column ->
                      !columns.containsValue(column)
                          && sheet.head().headings().stream()
                              .anyMatch(
                                  heading ->
                                      Survey.isSameHeading(heading, column)
                                          && !columns.containsKey(heading)))
              .toList());
      settings.put("constants", constants);
      settings.put("negate", shape.amounts().stream().filter(negated::contains).toList());
      settings.put("values", labels);
    }
    settings.values().removeIf(value -> value.equals(Map.of()) || value.equals(List.of()));
    return new TableSource(shape.name(), settings);
  }

  private void assign(String heading, String column) {
    sheet.head().headings().stream()
        .filter(own -> Survey.isSameHeading(own, heading))
        .findFirst()
        .ifPresent(own -> columns.putIfAbsent(own, column));
  }

  private List<String> labelsUnder(String heading, Survey rows, int most) {
    return rows.labels(sheet.head(), sheet.head().headings().indexOf(heading), most);
  }

  private static List<String> texts(@Nullable Object value) {
    return YamlDocument.asList(value).stream().map(Object::toString).toList();
  }

  private static Map<String, List<String>> options(String... lines) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" ", -1));
      options.put(words.get(0), words.subList(1, words.size()));
    }
    return Collections.unmodifiableMap(options);
  }
}
