package dev.ballast.workbench.work;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.Ballast;
import dev.ballast.analysis.Comparison;
import dev.ballast.analysis.ExtraRuns;
import dev.ballast.analysis.OwedRuns;
import dev.ballast.analysis.RunFiles;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.analysis.contribution.Contributions;
import dev.ballast.analysis.contribution.SwitchLimits;
import dev.ballast.analysis.whatif.WhatIfs;
import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.evidence.Engine;
import dev.ballast.evidence.Pack;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.qrt.BlankWorkbook;
import dev.ballast.qrt.Templates;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.release.ThisBuild;
import dev.ballast.report.StudyOutputs;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import dev.ballast.taxonomy.Form;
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
import java.util.Set;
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
    if (task == Task.PACK) {
      return pack(quarter, out, workers);
    }
    Case stated = CaseReader.readFolder(quarter.confined(), key.isEmpty(), this::market).subject();
    Regime regime = key.isEmpty() ? Regimes.of(stated) : laws.load(quarter.insurer(), key);
    Optional<PriorQuarters> past = history(quarter, stated, regime);
    // An analysis must start from the position that the report shows.
    Case subject = past.map(earlier -> earlier.complete(stated)).orElse(stated);
    Supplier<Result> close =
        () ->
            past.map(earlier -> earlier.close(stated, regime, calculator))
                .orElseGet(() -> FullClose.run(stated, regime, calculator));
    Optional<Content> own =
        Optional.of(task.file()).filter(quarter::has).map(file -> Content.of(quarter.path(file)));
    Supplier<StressSet> stresses =
        () -> own.map(StressSet.builtIn()::with).orElseGet(StressSet::builtIn);
    job.at("Calculating");
    return switch (task) {
      case MODEL_RUNS, STRESS_RUNS -> {
        OwedRuns owed = OwedRuns.of(subject, regime, Set.of(), calculator);
        if (task == Task.MODEL_RUNS || !owed.plan().runs().isEmpty()) {
          Folder.write(out, RunFiles.of(owed.plan()));
          yield owedRuns(owed);
        }
        ExtraRuns extra = new ExtraRuns(owed.plan());
        extra.addStresses(subject, regime, calculator, stresses.get(), workers);
        Folder.write(out, RunFiles.of(extra));
        yield owedRuns(new OwedRuns(extra.plan(), false))
            + extra.leftOut().entrySet().stream()
                .map(left -> " " + left.getKey() + " has no runs. " + left.getValue())
                .collect(joining());
      }
      case BLANK_TEMPLATES -> {
        Templates templates = Templates.of(close.get());
        List<Form> forms = BlankWorkbook.forms(templates, List.of());
        Folder.write(
            out,
            forms.isEmpty() ? Map.of() : Map.of(TEMPLATES, BlankWorkbook.of(templates, forms)));
        yield forms.isEmpty()
            ? "No template is missing or has a gap."
            : "The workbook has " + forms.stream().map(Form::code).collect(joining(", ")) + ".";
      }
      case BRIDGE ->
          write(
              out,
              Comparison.of(
                  subject, bridged(Regimes.of(subject), regime), List.of(), calculator, workers));
      case SENSITIVITIES ->
          write(out, Sensitivities.of(subject, regime, calculator, stresses.get(), workers));
      case WHAT_IFS ->
          write(
              out,
              WhatIfs.of(
                  subject,
                  own.orElseThrow(() -> new Refusal("There is no what-if yet. Add one first.")),
                  regime,
                  calculator,
                  workers));
      case CONTRIBUTIONS ->
          write(
              out,
              Contributions.of(
                  subject,
                  own.map(SwitchLimits::read).orElse(SwitchLimits.NONE),
                  regime,
                  calculator,
                  workers));
      case CLOSE, PACK -> write(out, close.get(), job);
    };
  }

  private static String write(Path out, Result result, Job job) {
    job.at("Writing the outputs");
    Ballast.write(result, out);
    Disk.write(Status.noteIn(out), Records.json(Headline.of(result)));
    return "";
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

  /**
   * From the case's regime to the chosen one; or, if they are one, through all that are or will be
   * law.
   */
  private static List<Regime> bridged(Regime own, Regime chosen) {
    return own.id().equals(chosen.id()) ? Regimes.enacted() : List.of(own, chosen);
  }

  private static String owedRuns(OwedRuns owed) {
    int runs = owed.plan().runs().size();
    if (runs == 0) {
      return "No run of your model is owed.";
    }
    return (owed.optional()
            ? "The close needs no run, because it discounts fixed cash flows, which is a"
                + " simplification. To value the business by your own model, make the runs in"
                + " this list, "
                + runs
                + " in all."
            : "Runs of your model are owed, " + runs + " in all.")
        + (owed.plan().vaWaits() ? " The VA rests on them, so a second round follows." : "");
  }

  static String write(Path out, StudyResult study) {
    Folder.write(out, StudyOutputs.files(study));
    return "";
  }

  private Publication market(Path set) {
    List<String> files = Files.isDirectory(set) ? Disk.files(set) : List.of("");
    return sets.get(set + Disk.revision(set, files), () -> markets.apply(set));
  }
}
