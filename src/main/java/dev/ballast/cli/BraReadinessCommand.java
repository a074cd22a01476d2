package dev.ballast.cli;

import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSpreads;
import dev.ballast.ledger.Readiness;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.report.terminal.ReadinessView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bra-readiness",
    header = "Show when the undertaking could first use the BRA.",
    description =
        "The BRA adjusts the VA to the undertaking's own bonds, from 2027. For each currency, this"
            + " prints the own spread against the reference, the quarters that qualify and the"
            + " earliest date of entry. The case may be of any date and regime. Writes nothing.",
    footer = "%nExample:%n  ballast bra-readiness my-case --ledger books")
final class BraReadinessCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--ledger",
      paramLabel = "PATH",
      description = "Take the earlier quarters from this ledger's approved closes.")
  @Nullable String ledger;

  @Override
  public void run() {
    Ticker.of(spec).at("Reading the case");
    Case subject = options.read();
    Regime regime = options.regimeOf(subject);
    Ticker.of(spec).at("Calculating the spreads");
    LedgerSpreads earlier = null;
    if (ledger != null) {
      Ledger books = LedgerOptions.open(ledger);
      LedgerCommand.warnIfAbsent(books, spec);
      earlier = LedgerSpreads.of(books, subject, regime, Caches.CALCULATOR);
    }
    Readiness readiness = Readiness.of(subject, regime, earlier, Caches.CALCULATOR);
    spec.commandLine().getOut().print(ReadinessView.of(subject.undertaking().name(), readiness));
  }
}
