package dev.ballast.workbench.work;

import dev.ballast.Ballast;
import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.analysis.MovementAnalysis;
import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Draft;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Stamp;
import dev.ballast.ledger.StoredFile;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.release.ThisBuild;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Home;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Quarter;
import java.util.List;
import java.util.function.Consumer;

/** The work that adds to the ledger, or that recalculates what it holds. */
public final class LedgerTasks {
  private final Calculator calculator;
  private final Books books;
  private final Home home;

  /**
   * A request to record a quarter.
   *
   * @param revision that of the inputs which the preparer saw
   * @param recorded hears of the new close
   */
  public record Recording(
      String revision, Stamp stamp, String reason, Consumer<RecordedClose> recorded) {}

  public LedgerTasks(Calculator calculator, Books books, Home home) {
    this.calculator = calculator;
    this.books = books;
    this.home = home;
  }

  /** The recording of a quarter, to watch or to cancel. */
  public Work recording(Quarter quarter) {
    return recording(
        quarter,
        (out, job) -> {
          throw new IllegalStateException("A recording needs a request");
        });
  }

  /** Refuses at once what the ledger would refuse after the calculation. */
  public Work recording(Quarter quarter, Recording request) {
    Conflict.unlessSame(request.revision(), quarter.revision(), "this quarter's data");
    LedgerSnapshot snapshot = books.now();
    Books.approved(snapshot, Books.closes(snapshot, quarter))
        .filter(close -> request.reason().isBlank())
        .ifPresent(
            close -> {
              throw new Refusal(
                  "Close "
                      + close.id()
                      + " of this quarter is approved. To restate it, give a reason.");
            });
    return recording(quarter, (out, job) -> record(quarter, request, job));
  }

  /** The analysis of change between two recorded closes. */
  public Work change(Insurer insurer, RecordedClose from, RecordedClose to) {
    return new Work(
        home.results(insurer).resolve("changes").resolve(from.id() + "-" + to.id()),
        Disk.fingerprint(ThisBuild.release() + from.hash() + to.hash()),
        true,
        (out, job) -> {
          job.at("Reading both closes");
          ChangeAnalysis.End start = end(from);
          ChangeAnalysis.End finish = end(to);
          job.at("Closing each step");
          return Calculation.write(
              out,
              MovementAnalysis.between(start, finish, Rows.inMemory("", List.of()), calculator));
        });
  }

  private static Work recording(Quarter quarter, Work.Body body) {
    // How a recording ended stays true, whatever changes afterwards.
    return new Work(quarter.results().resolve("record"), "", false, body);
  }

  private String record(Quarter quarter, Recording request, Job job) {
    job.at("Reading the case");
    FrozenClose frozen =
        books.use(ledger -> FrozenClose.of(quarter.confined(), null, ledger, calculator));
    // From here on the close holds its own copy of the inputs.
    Conflict.unlessSame(request.revision(), quarter.revision(), "this quarter's data");
    job.at("Calculating");
    Result result = frozen.close(calculator);
    Draft draft = frozen.draft(result, Ballast.outputs(result));
    job.commit("Writing to the ledger");
    LedgerSnapshot snapshot =
        books.change(ledger -> ledger.record(draft, request.stamp(), request.reason()));
    RecordedClose close = snapshot.close(snapshot.closes().size());
    request.recorded().accept(close);
    return "Recorded as close "
        + close.id()
        + "."
        + (frozen.spreadWarnings(close.outcome(), calculator).isEmpty()
            ? ""
            : " If you plan to ask for the basis risk adjustment, note that this close cannot"
                + " supply the spreads for its entry test.");
  }

  private ChangeAnalysis.End end(RecordedClose close) {
    // The command line can record a close with rules of its user's own, and those are code.
    if (!close.files(StoredFile.Role.REGIME).isEmpty()) {
      throw new Refusal(
          "Close "
              + close.id()
              + " was made under a regime file, which the workbench does not run. Use 'ballast"
              + " ledger diff' for it.");
    }
    FrozenClose frozen = books.use(ledger -> FrozenClose.of(ledger, close));
    return new ChangeAnalysis.End(frozen.subject(), frozen.regime(), books.result(close));
  }
}
