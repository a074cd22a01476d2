package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.analysis.Differences;
import dev.ballast.figure.Result;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.report.terminal.ChangeView;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    header = "Calculate a close again from its stored files alone.",
    description =
        "Lists every difference from what was recorded, and exits with 1 if there is one. The"
            + " stored rules are run as code, so replay only a ledger that you trust.")
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin LedgerOptions books;

  @Parameters(paramLabel = "ID", description = "A close's id, as 'ballast ledger list' shows it.")
  int id;

  @Override
  public Integer call() {
    Ledger ledger = books.open();
    RecordedClose close = ledger.snapshot().close(id);
    Differences.Side recorded = LedgerOptions.recorded(ledger, close);
    Result result = FrozenClose.of(ledger, close).close(Caches.CALCULATOR);
    Differences differences =
        Differences.between(recorded, new Differences.Side(result, Ballast.outputs(result)));
    String release = LedgerOptions.release();
    spec.commandLine()
        .getOut()
        .print(ChangeView.replay(close, recorded.result(), differences, release));
    // Another release may add figures, and word or lay out its outputs otherwise.
    boolean reproduced =
        release.equals(close.stamp().release())
            ? differences.isEmpty()
            : differences.keepsEveryNumber() && result.fileable() == close.outcome().fileable();
    return reproduced ? Main.DONE : Main.DONE_WITH_ERRORS;
  }
}
