package dev.ballast.workbench.work;

import static java.util.Objects.requireNonNull;

import dev.ballast.Ballast;
import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.evidence.Engine;
import dev.ballast.evidence.Pack;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.release.ThisBuild;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Recent;
import dev.ballast.workbench.store.Records;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The work on a quarter. Each task calls what the command of the same purpose calls. Unlike the
 * commands, the analyses also draw on the ledger.
 */
public final class Tasks {
  public static final String PACK = "pack.zip";
  public static final String TEMPLATES = "templates.xlsx";

  private final Calculator calculator;
  private final Function<Path, Publication> markets;
  private final Books books;
  private final Laws laws;
  private final Recent<String, Publication> sets = new Recent<>(6);

  public Tasks(Calculator calculator, Function<Path, Publication> markets, Books books, Laws laws) {
    this.calculator = calculator;
    this.markets = markets;
    this.books = books;
    this.laws = laws;
  }

  public Work close(Quarter quarter) {
    return of(Task.CLOSE, quarter, "");
  }

  /** The regime is the key of one of the {@link Laws}, or empty for the case's own. */
  public Work of(Task task, Quarter quarter, String regime) {
    if (!regime.isEmpty()) {
      laws.choice(quarter.insurer(), regime);
      if (task == Task.PACK) {
        throw new Refusal(
            "A pack is made under the case's own regime. Choose that in the settings.");
      }
    }
    String basis =
        String.join(
            "\n",
            ThisBuild.release().toString(),
            quarter.revision(),
            laws.revision(quarter.insurer(), regime),
            quarter.revision(
                task == Task.PACK
                    ? quarter.files()
                    : quarter.files().stream().filter(task.file()::equals).toList()),
            books.history(quarter),
            task == Task.PACK ? books.approvals(quarter) : "");
    boolean slow = !EnumSet.of(Task.CLOSE, Task.MODEL_RUNS, Task.BLANK_TEMPLATES).contains(task);
    return new Work(
        quarter.results().resolve(Names.of(task) + (regime.isEmpty() ? "" : "." + regime)),
        Disk.fingerprint(basis),
        slow,
        (out, job) -> run(task, quarter, regime, out, job));
  }

  private String run(Task task, Quarter quarter, String key, Path out, Job job) {
    job.at("Reading the case");
    Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), job);
    Supplier<Calculation> read = () -> calculation(task, quarter, key, workers, job);
    return switch (task) {
      case CLOSE -> read.get().close(out, job);
      case MODEL_RUNS -> read.get().modelRuns(out);
      case STRESS_RUNS -> read.get().stressRuns(out);
      case BLANK_TEMPLATES -> read.get().blankTemplates(out);
      case BRIDGE -> read.get().bridge(out);
      case SENSITIVITIES -> read.get().sensitivities(out);
      case WHAT_IFS -> read.get().whatIfs(out);
      case CONTRIBUTIONS -> read.get().contributions(out);
      case PACK -> pack(quarter, out, workers);
    };
  }

  private Calculation calculation(
      Task task, Quarter quarter, String key, Workers workers, Job job) {
    Case stated = CaseReader.readFolder(quarter.confined(), key.isEmpty(), this::market).subject();
    Regime regime = key.isEmpty() ? Regimes.of(stated) : laws.load(quarter.insurer(), key);
    Optional<PriorQuarters> past = history(quarter, stated, regime);
    Optional<Content> own =
        Optional.of(task.file()).filter(quarter::has).map(file -> Content.of(quarter.path(file)));
    job.at("Calculating");
    return new Calculation(stated, regime, past, own, calculator, workers);
  }

  private String pack(Quarter quarter, Path out, Workers workers) {
    Path stresses = quarter.has(Task.STRESSES) ? quarter.path(Task.STRESSES) : null;
    boolean recorded = !Books.closes(books.now(), quarter.insurer()).isEmpty();
    Engine engine = new Engine(calculator, workers, Ballast::outputs, ThisBuild.release());
    Pack pack =
        books.use(
            ledger ->
                Pack.of(quarter.confined(), null, stresses, recorded ? ledger : null, engine));
    Folder.write(
        out,
        Map.of(
            PACK,
            Bundle.write(PACK, pack.files()),
            Pack.PDF,
            requireNonNull(pack.files().get(Pack.PDF))));
    Disk.write(Status.noteIn(out), Records.json(pack.checklist()));
    return "The checklist has " + pack.checklist().tally() + ". " + pack.approval();
  }

  /** A case of an undertaking that has nothing approved is closed as if there were no ledger. */
  private Optional<PriorQuarters> history(Quarter quarter, Case stated, Regime regime) {
    LedgerSnapshot snapshot = books.now();
    return Books.approved(snapshot, Books.closes(snapshot, quarter.insurer()))
        .map(any -> books.use(ledger -> PriorQuarters.of(ledger, stated, regime, calculator)));
  }

  private Publication market(Path set) {
    List<String> files = Files.isDirectory(set) ? Disk.files(set) : List.of("");
    return sets.get(set + Disk.revision(set, files), () -> markets.apply(set));
  }
}
