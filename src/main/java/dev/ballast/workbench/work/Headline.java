package dev.ballast.workbench.work;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.model.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the pages show of a close without opening its result.
 *
 * @param figures the main ones, as the ledger keeps them
 * @param files every input and rule file, with its hash
 */
public record Headline(
    String regime,
    String regimeTitle,
    String currency,
    String country,
    String status,
    String submission,
    Map<String, Double> figures,
    List<Finding> findings,
    List<Source> files) {
  static Headline of(Result result) {
    return new Headline(
        result.regime(),
        result.regimeTitle(),
        result.undertaking().currency(),
        result.undertaking().country(),
        result.status(),
        result.submission().extent(),
        Outcome.of(result).figures(),
        result.findings(),
        result.files());
  }

  /** Whether a recorded close has the same inputs and rules, and came to the same. */
  public boolean isSameAs(Result recorded) {
    return regime.equals(recorded.regime())
        && status.equals(recorded.status())
        && figures.equals(Outcome.of(recorded).figures())
        && sources(files).equals(sources(recorded.files()));
  }

  /** What the ledger supplies changes with the recording itself. */
  private static Set<Source> sources(List<Source> files) {
    return files.stream()
        .filter(file -> !file.file().equals(PriorQuarters.FILE))
        .collect(Collectors.toSet());
  }
}
