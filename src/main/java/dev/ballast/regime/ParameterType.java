package dev.ballast.regime;

import dev.ballast.facts.Lookup;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Series;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The kinds of parameter, each named after the method of {@link dev.ballast.facts.Law} that reads
 * it.
 */
enum ParameterType {
  SHARE,
  RATE,
  NUMBER,
  AMOUNT,
  COUNT,
  FLAG,
  DATE,
  CHOICE,
  CODES,
  COUNTRIES,
  NAMES,
  SHARES,
  NUMBERS,
  SERIES,
  TABLE,
  FILES;

  private static final String COLUMNS = "columns";

  /**
   * Reads a value of this type. An invalid value is recorded as a problem, and a placeholder is
   * returned.
   *
   * @param finder finds the data file whose path an entry holds
   */
  Object read(
      String name, Yaml value, List<String> choices, Function<Yaml, Optional<DataFile>> finder) {
    return switch (this) {
      case SHARE -> bounded(value, 0, 1);
      case RATE -> bounded(value, -1, 1);
      case NUMBER -> bounded(value, 0, 20);
      case AMOUNT -> bounded(value, 0, Double.MAX_VALUE);
      case COUNTRIES -> value.items().stream().map(ParameterType::country).toList();
      case COUNT ->
          value.required().wholeNumber().isPresent() ? bounded(value, 0, Double.MAX_VALUE) : 0.0;
      case FLAG -> value.required().yesOrNo().orElse(false);
      case DATE -> value.required().date().orElse(LocalDate.EPOCH);
      case CHOICE -> choice(value, choices);
      case CODES -> value.items().stream().map(Yaml::text).toList();
      case NAMES -> lookup(name, value, entry -> entry.required().text());
      case SHARES -> lookup(name, value, entry -> bounded(entry, 0, 1));
      case NUMBERS -> lookup(name, value, entry -> bounded(entry, 0, Double.MAX_VALUE));
      case SERIES -> series(name, value);
      case TABLE -> table(name, value);
      case FILES -> files(name, value, finder);
    };
  }

  private static double bounded(Yaml value, double least, double most) {
    double number = value.required().rate().orElse(0.0);
    if (number < least || number > most) {
      value.reject(
          most == Double.MAX_VALUE
              ? "this cannot be negative."
              : "'%s' is not between %s and %s. A rate is written 0.275, 27.5%% or 35bp."
                  .formatted(value.text(), Numbers.percent(least), Numbers.percent(most)));
    }
    return number;
  }

  private static String country(Yaml value) {
    String code = Codes.country(value.text());
    if (!Codes.isCountry(code)) {
      value.reject(Codes.notACountry(code));
    }
    return code;
  }

  private static String choice(Yaml value, List<String> choices) {
    String text = value.required().text();
    if (!choices.contains(text)) {
      value.reject("'" + text + "' is not known. " + Names.hint(text, choices));
    }
    return text;
  }

  private static <T> Lookup<T> lookup(String name, Yaml value, Function<Yaml, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    value.entries().forEach((key, entry) -> values.put(key, reader.apply(entry)));
    return new Lookup<>(name, value.location(), values);
  }

  private static DataFileSet files(
      String name, Yaml value, Function<Yaml, Optional<DataFile>> finder) {
    Map<String, DataFile> files = new LinkedHashMap<>();
    for (Yaml path : value.items()) {
      if (!DataFile.isNamed(path.text())) {
        path.reject("a data file is a .csv file.");
        continue;
      }
      finder
          .apply(path)
          .filter(file -> files.put(file.name(), file) != null)
          .ifPresent(file -> path.reject("an earlier file has this name too. Keep one."));
    }
    return new DataFileSet(new Lookup<>(name, value.location(), files));
  }

  private static Series series(String name, Yaml value) {
    Map<Double, Double> points = new TreeMap<>();
    value
        .entries()
        .forEach(
            (key, entry) -> {
              try {
                points.put(Spelling.number(key), bounded(entry, -1, 1));
              } catch (IllegalArgumentException e) {
                entry.reject("the keys here are years. " + e.getMessage());
              }
            });
    if (points.isEmpty()) {
      value.reject("at least one year with its rate is needed, such as {1: 70%}.");
      points.put(0.0, 0.0);
    }
    return Series.of(points, name);
  }

  private static Lookup<Lookup<Double>> table(String name, Yaml value) {
    List<String> columns = value.get(COLUMNS).items().stream().map(Yaml::text).toList();
    Map<String, Lookup<Double>> rows = new LinkedHashMap<>();
    Map<String, Yaml> entries = value.entries();
    entries.remove(COLUMNS);
    entries.forEach(
        (key, row) -> {
          List<Yaml> cells = row.items();
          if (cells.size() != columns.size()) {
            row.reject(
                "this row has %s values, but 'columns' names %s."
                    .formatted(cells.size(), columns.size()));
            return;
          }
          Map<String, Double> values = new LinkedHashMap<>();
          for (int i = 0; i < cells.size(); i++) {
            values.put(columns.get(i), bounded(cells.get(i), -1, 1));
          }
          rows.put(key, new Lookup<>(name, row.location(), values));
        });
    return new Lookup<>(name, value.location(), rows);
  }
}
