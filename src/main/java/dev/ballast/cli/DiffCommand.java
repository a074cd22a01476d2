package dev.ballast.cli;

import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.analysis.Differences;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Refusal;
import dev.ballast.report.json.ChangeJson;
import dev.ballast.report.terminal.ChangeSteps;
import dev.ballast.report.terminal.ChangeView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    header = "Show what changed between two closes, and why.",
    description =
        "Lists the figures and cells that differ. Then closes again in steps, under the stored"
            + " rules: regime, curve, VA, assets, liabilities, other.")
final class DiffCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin LedgerOptions books;

  @Parameters(index = "0", paramLabel = "FROM", description = "The id of the close to start from.")
  int fromId;

  @Parameters(index = "1", paramLabel = "TO", description = "The id of the close to end at.")
  int toId;

  @Option(names = "--all", description = "List every figure that differs, not only the main ones.")
  boolean all;

  @Option(names = "--json", description = "Print everything as JSON, unrounded.")
  boolean json;

  @Override
  public void run() {
    Ledger ledger = books.open();
    LedgerSnapshot snapshot = ledger.snapshot();
    RecordedClose from = snapshot.close(fromId);
    RecordedClose to = snapshot.close(toId);
    Differences.Side first = LedgerOptions.recorded(ledger, from);
    Differences.Side second = LedgerOptions.recorded(ledger, to);
    Differences differences = Differences.between(first, second);
    ChangeAnalysis analysis;
    try {
      analysis =
          ChangeAnalysis.between(
              end(ledger, from, first), end(ledger, to, second), Caches.CALCULATOR);
    } catch (Refusal refusal) {
      // The recorded results can still be compared, unless the ledger itself is at fault.
      if (refusal.problems().get(0).location().file().equals(ledger.file().toString())) {
        throw refusal;
      }
      analysis = ChangeAnalysis.none(refusal);
    }
    spec.commandLine()
        .getOut()
        .print(
            json
                ? ChangeJson.of(from, to, differences, analysis)
                : ChangeView.diff(from, to, differences, all)
                    + "\n"
                    + ChangeSteps.of(from, to, analysis));
  }

  private static ChangeAnalysis.End end(Ledger ledger, RecordedClose close, Differences.Side side) {
    FrozenClose frozen = FrozenClose.of(ledger, close);
    return new ChangeAnalysis.End(frozen.subject(), frozen.regime(), side.result());
  }
}
