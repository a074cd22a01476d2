package dev.ballast.study;

import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Reads a study's input files, and records their hashes and any problems in them. */
public final class StudyFiles {
  private static final Layout AS_SAVED = new Layout("", Map.of(), null, null, true);

  private final Problems problems = new Problems();
  private final List<Source> sources = new ArrayList<>();
  private Path home = Path.of("");

  /**
   * Reads a set-up: a YAML file, or a folder with a {@code study.yaml}. Paths in it are relative to
   * its folder.
   */
  public Yaml setup(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve("study.yaml") : path;
    Content content = Content.of(file);
    home = Objects.requireNonNullElse(file.getParent(), home);
    sources.add(content.source());
    return Yaml.parse(content, problems);
  }

  /** The file or folder that a key of the set-up names. */
  public Optional<Path> path(Yaml key) {
    Optional<Path> path = key.as(home::resolve);
    if (path.isPresent() && !Files.exists(path.get())) {
      key.reject("there is no " + path.get() + ". A path starts from the folder of this file.");
      return Optional.empty();
    }
    return path;
  }

  public <T> Rows<T> table(Path file, Columns columns, Function<Table.Row, Optional<T>> reader) {
    Content content = Content.of(file);
    sources.add(content.source());
    Table table = Table.open(content, "", AS_SAVED, columns, problems);
    Problems missing = new Problems();
    for (String column : columns.required()) {
      if (!table.has(column)) {
        missing.add(
            table.at(column),
            "this column is missing. The table has: "
                + String.join(", ", table.otherHeadings(new Columns(List.of(), List.of())))
                + ".");
      }
    }
    missing.refuseIfAny();
    Rows<T> rows = table.read(columns, reader);
    if (rows.size() == 0 && !problems.concern(content.name())) {
      problems.add(Location.of(content.name()), "has no rows under its header.");
    }
    return rows;
  }

  /** The table that a key of the set-up names; no rows if it names none. */
  public <T> Rows<T> table(Yaml key, Columns columns, Function<Table.Row, Optional<T>> reader) {
    return path(key)
        .flatMap(file -> problems.attempt(() -> table(file, columns, reader)))
        .orElseGet(() -> Rows.inMemory(key.location().column(), List.of()));
  }

  /** Rejects each row that repeats an earlier row's key. */
  public <T> void requireUnique(Rows<T> rows, String column, String what, Function<T, ?> key) {
    Map<Object, Integer> first = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Integer earlier = first.putIfAbsent(key.apply(rows.get(i)), rows.number(i));
      if (earlier != null) {
        problems.add(
            rows.at(i, column), "row " + earlier + " has the same " + what + ". Keep one.");
      }
    }
  }

  /** A number that must lie within limits, both included. */
  public static Optional<Double> number(Field field, double least, double most) {
    return within(field, field.number(), least, most, Numbers::plain, "");
  }

  public static Optional<Integer> wholeNumber(Field field, int least, int most) {
    return within(
            field, field.wholeNumber().map(Integer::doubleValue), least, most, Numbers::plain, "")
        .map(Double::intValue);
  }

  public static Optional<Double> rate(Field field, double least, double most) {
    return within(
        field,
        field.rate(),
        least,
        most,
        Numbers::percent,
        " A rate is written 0.0125, 1.25% or 125bp.");
  }

  private static Optional<Double> within(
      Field field,
      Optional<Double> value,
      double least,
      double most,
      DoubleFunction<String> text,
      String advice) {
    if (value.isPresent() && (value.get() < least || value.get() > most)) {
      field.reject(
          "this is %s, but must be from %s to %s.%s"
              .formatted(text.apply(value.get()), text.apply(least), text.apply(most), advice));
      return Optional.empty();
    }
    return value;
  }

  public Problems problems() {
    return problems;
  }

  public List<Source> sources() {
    return List.copyOf(sources);
  }
}
