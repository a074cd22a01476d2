package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.analysis.Differences;
import dev.ballast.figure.Result;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Release;
import dev.ballast.release.Correction;
import dev.ballast.release.Recalculation;
import dev.ballast.release.ThisBuild;
import dev.ballast.report.terminal.ChangeView;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    header = "Calculate a close again from its stored files alone.",
    description =
        "Lists every difference from what was recorded, and exits with 1 if there is one that no"
            + " correction explains. The stored rules are run as code, so replay only a ledger"
            + " that you trust.")
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin LedgerOptions books;

  @Parameters(paramLabel = "ID", description = "A close's id, as 'ballast ledger list' shows it.")
  int id;

  @Option(
      names = "--current-law",
      description =
          "Close the stored case on this release's rules instead of the stored ones, to see whether"
              + " a corrected rule touches what was filed.")
  boolean currentLaw;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Ledger ledger = books.open();
    RecordedClose close = ledger.snapshot().close(id);
    Differences.Side recorded = LedgerOptions.recorded(ledger, close);
    if (!Outcome.of(recorded.result()).equals(close.outcome())) {
      out.println(
          "The entry of close "
              + id
              + " DIFFERS from its stored result. 'ballast ledger check' shows how.");
      return Main.DONE_WITH_ERRORS;
    }
    FrozenClose frozen = FrozenClose.of(ledger, close);
    Result result = (currentLaw ? frozen.onCurrentLaw() : frozen).close(Caches.CALCULATOR);
    Differences.Side again = new Differences.Side(result, Ballast.outputs(result));
    Differences differences = Differences.between(recorded, again);
    Release release = ThisBuild.release();

    if (!currentLaw && release.equals(close.stamp().release())) {
      out.print(ChangeView.replay(close, recorded.result(), differences));
      return differences.isEmpty() ? Main.DONE : Main.DONE_WITH_ERRORS;
    }
    List<Correction> corrections = Correction.since(close.stamp().release());
    Recalculation outcome =
        currentLaw
            ? Recalculation.of(recorded, again, corrections)
            : Recalculation.onStoredLaw(recorded, again, corrections);
    out.print(
        ChangeView.replay(
            close,
            recorded.result(),
            outcome,
            differences,
            release.name() + (currentLaw ? " on the current rules" : " on the stored rules")));
    if (currentLaw) {
      out.print(ChangeView.ownTopics(frozen.regime()));
    }
    return outcome.unexplained().isEmpty() ? Main.DONE : Main.DONE_WITH_ERRORS;
  }
}
