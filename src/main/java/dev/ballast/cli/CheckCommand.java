package dev.ballast.cli;

import dev.ballast.close.Calculator;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.model.Unread;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    header = "Read every input, and list every problem at once.",
    description =
        "Reads the case, its EIOPA set and its regime, and writes nothing. What only a regime's"
            + " rules ask for, such as the spread of one model bond, is found missing by 'run'.")
final class CheckCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Override
  public void run() {
    Problems problems = new Problems();
    String named = options.regime;
    Optional<Case> read = problems.attempt(() -> Caches.readCase(options.folder, named == null));
    Optional<Regime> regime =
        named == null
            ? read.flatMap(subject -> problems.attempt(() -> Regimes.of(subject)))
            : problems.attempt(() -> Regimes.load(named));
    Calculator calculator = Caches.CALCULATOR;
    regime.ifPresent(found -> problems.attempt(() -> calculator.rules(found)));
    problems.refuseIfAny();

    Case subject = read.orElseThrow();
    if (!subject.rows(CaseTable.MODEL_RESULTS).isEmpty()) {
      // Only the close itself can tell which runs it needs, and on which curves.
      calculator.position(subject, regime.orElseThrow());
    } else if (CaseChecks.mayLackInputs(subject)) {
      // Only the close itself can tell which inputs are still needed, given the overrides.
      calculator.plan(subject, regime.orElseThrow(), Set.of());
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "No problems in the case of "
            + subject.date()
            + ", under "
            + regime.orElseThrow().id()
            + ".");
    for (Rows<?> table :
        CaseTable.ALL.stream().map(subject::rows).filter(rows -> !rows.isEmpty()).toList()) {
      out.println(
          "  "
              + table.sources().stream().map(Source::file).collect(Collectors.joining(", "))
              + ": "
              + Numbers.grouped(table.size(), 0)
              + " rows");
    }
    Stream.concat(subject.ignoredInputs().stream(), subject.unread().stream().map(Unread::location))
        .distinct()
        .forEach(place -> out.println("Note: " + place + " is not read."));
    out.println("Whether the inputs agree with each other is checked by 'run'.");
  }
}
