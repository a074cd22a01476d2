package dev.ballast.cli;

import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.analysis.Differences;
import dev.ballast.analysis.MovementAnalysis;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Memo;
import dev.ballast.input.AddedRows;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.report.StudyOutputs;
import dev.ballast.report.json.ChangeJson;
import dev.ballast.report.terminal.ChangeSteps;
import dev.ballast.report.terminal.ChangeView;
import dev.ballast.report.terminal.TerminalText;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
        "Starts with the analysis of change: model and regime, unwind, markets, trades, business"
            + " and capital. Then lists the figures and cells that differ, and the steps by kind of"
            + " input.")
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

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Also write the analysis of change there, as report.html, change.xlsx and result.json.")
  @Nullable Path folder;

  @Option(
      names = "--model-results",
      paramLabel = "FILE",
      description = "Your model's results for the runs that an earlier --out listed.")
  @Nullable Path moreRuns;

  @Override
  public void run() {
    Ledger ledger = books.open();
    LedgerSnapshot snapshot = ledger.snapshot();
    RecordedClose from = snapshot.close(fromId);
    RecordedClose to = snapshot.close(toId);
    Differences.Side first = LedgerOptions.recorded(ledger, from);
    Differences.Side second = LedgerOptions.recorded(ledger, to);
    Differences differences = Differences.between(first, second);
    Supplier<ChangeAnalysis.End> start = Memo.once(() -> end(ledger, from, first));
    Supplier<ChangeAnalysis.End> finish = Memo.once(() -> end(ledger, to, second));
    Rows<ModelResult> results =
        moreRuns == null
            ? Rows.inMemory("", List.of())
            : AddedRows.modelResults(Content.of(moreRuns));
    Supplier<StudyResult> movement =
        Memo.once(
            () -> MovementAnalysis.between(start.get(), finish.get(), results, Caches.CALCULATOR));
    ChangeAnalysis byInput =
        unlessRefused(
            ledger,
            () -> ChangeAnalysis.between(start.get(), finish.get(), Caches.CALCULATOR),
            ChangeAnalysis::none);
    String written = "";
    if (folder != null) {
      Map<String, byte[]> files = StudyOutputs.files(movement.get());
      Folder.write(folder, files);
      written = "\nWrote " + String.join(", ", files.keySet()) + " to " + folder + ".\n";
    }
    spec.commandLine()
        .getOut()
        .print(
            json
                ? ChangeJson.of(from, to, differences, byInput)
                : unlessRefused(
                        ledger,
                        () -> StudyOutputs.summary(movement.get()),
                        why ->
                            new TerminalText()
                                .wrapped(
                                    "", "There are no steps by cause. " + why.problems().get(0))
                                .toString())
                    + "\n"
                    + ChangeView.diff(from, to, differences, all)
                    + "\n"
                    + ChangeSteps.of(from, to, byInput)
                    + written);
  }

  /** The recorded results can still be compared, unless the ledger itself is at fault. */
  private static <T> T unlessRefused(
      Ledger ledger, Supplier<T> work, Function<Refusal, T> instead) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      if (refusal.problems().get(0).location().file().equals(ledger.name())) {
        throw refusal;
      }
      return instead.apply(refusal);
    }
  }

  private static ChangeAnalysis.End end(Ledger ledger, RecordedClose close, Differences.Side side) {
    FrozenClose frozen = FrozenClose.of(ledger, close);
    return new ChangeAnalysis.End(frozen.subject(), frozen.regime(), side.result());
  }
}
