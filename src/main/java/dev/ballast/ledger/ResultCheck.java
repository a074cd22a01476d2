package dev.ballast.ledger;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Compares the {@link Outcome} in a close's entry with its stored result. The hashes show that
 * neither has changed, but not that the two ever agreed.
 */
record ResultCheck(Function<Content, Result> reader) {
  private static final String FILE = "result.json";

  /** Nothing if they agree, or if the file is damaged, which {@link Inspection} reports. */
  Optional<String> disagreement(RecordedClose close, Tables tables) throws SQLException {
    List<StoredFile> results =
        close.files(StoredFile.Role.OUTPUT).stream()
            .filter(file -> file.path().equals(FILE))
            .toList();
    if (results.size() != 1) {
      return Optional.of(
          "Close %s must hold one %s, but holds %s.".formatted(close.id(), FILE, results.size()));
    }
    return tables.file(results.get(0).sha256()).flatMap(json -> disagreement(close, json));
  }

  private Optional<String> disagreement(RecordedClose close, byte[] json) {
    try {
      List<String> entry = lines(close.outcome());
      List<String> result = lines(Outcome.of(reader.apply(Content.of(FILE, json))));
      return entry.equals(result)
          ? Optional.empty()
          : Optional.of(
              "Close %s does not agree with its %s. The entry has %s where the result has %s."
                  .formatted(close.id(), FILE, only(entry, result), only(result, entry)));
    } catch (Refusal | NumberFormatException e) {
      return Optional.of(
          "Close %s cannot be compared with its %s. %s"
              .formatted(close.id(), FILE, e.getMessage()));
    }
  }

  private static List<String> lines(Outcome outcome) {
    return outcome.lines().toString().lines().toList();
  }

  private static String only(List<String> these, List<String> others) {
    String lines =
        these.stream()
            .filter(line -> !others.contains(line))
            .map(line -> "'" + line.replace('\t', ' ') + "'")
            .collect(joining(", "));
    return lines.isEmpty() ? "nothing" : lines;
  }
}
