package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between two results and their outputs. Numbers are compared to the last bit.
 *
 * @param cells the templates' cells, as each side's {@code qrt.csv} has them
 * @param findings by severity, code and message
 * @param files the inputs and rules, by name and hash
 * @param outputs by name and hash
 */
public record Differences(
    List<Change<Figure>> figures,
    List<Change<String>> cells,
    List<Change<Finding>> findings,
    List<Change<String>> files,
    List<Change<String>> outputs) {

  private static final String CELLS = "qrt.csv";

  /** One thing that differs. It is null on a side that does not have it. */
  public record Change<T>(String id, @Nullable T before, @Nullable T after) {}

  /** A result, and its outputs by name. */
  public record Side(Result result, Map<String, byte[]> outputs) {}

  public static Differences between(Side first, Side second) {
    boolean hasCells = first.outputs().containsKey(CELLS) && second.outputs().containsKey(CELLS);
    return new Differences(
        changes(first.result().figures(), second.result().figures(), Figure::value),
        hasCells ? changes(cells(first), cells(second), Function.identity()) : List.of(),
        changes(findings(first), findings(second), Finding::barsFiling),
        changes(files(first), files(second), Function.identity()),
        changes(outputs(first), outputs(second), Function.identity()));
  }

  public boolean isEmpty() {
    return Stream.of(figures, cells, findings, files, outputs).allMatch(List::isEmpty);
  }

  private static <T> List<Change<T>> changes(
      Map<String, T> before, Map<String, T> after, Function<T, ?> substance) {
    Set<String> ids = new TreeSet<>(before.keySet());
    ids.addAll(after.keySet());
    List<Change<T>> changes = new ArrayList<>();
    for (String id : ids) {
      T one = before.get(id);
      T other = after.get(id);
      if (one == null || other == null || !substance.apply(one).equals(substance.apply(other))) {
        changes.add(new Change<>(id, one, other));
      }
    }
    return List.copyOf(changes);
  }

  private static Map<String, String> cells(Side side) {
    return cells(requireNonNull(side.outputs().get(CELLS)));
  }

  /** The values in a {@code qrt.csv}, by template, row, column and key. */
  public static Map<String, String> cells(byte[] csv) {
    String text = Content.of(CELLS, csv).text();
    Map<String, String> cells = new HashMap<>();
    for (NamedCsvRecord row : CsvReader.builder().ofNamedCsvRecord(text)) {
      String place =
          Stream.of("template", "row", "column", "key").map(row::getField).collect(joining(" "));
      if (cells.put(place.strip(), row.getField("value")) != null) {
        throw new Refusal(Location.of(CELLS), "has the cell " + place.strip() + " twice.");
      }
    }
    return cells;
  }

  private static Map<String, Finding> findings(Side side) {
    Map<String, Finding> findings = new HashMap<>();
    for (Finding finding : side.result().findings()) {
      findings.put(finding.code() + " " + finding.severity() + " " + finding.message(), finding);
    }
    return findings;
  }

  /**
   * The input files' hashes by name. Files from two EIOPA sets can share a name, so their hashes
   * are joined.
   */
  private static Map<String, String> files(Side side) {
    return side.result().files().stream()
        .collect(Collectors.toMap(Source::file, Source::sha256, (one, other) -> one + " " + other));
  }

  private static Map<String, String> outputs(Side side) {
    Map<String, String> hashes = new HashMap<>();
    side.outputs().forEach((name, bytes) -> hashes.put(name, Source.of(name, bytes).sha256()));
    return hashes;
  }
}
