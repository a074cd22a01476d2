package dev.ballast.workbench.work;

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
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.qrt.BlankWorkbook;
import dev.ballast.qrt.Templates;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.report.StudyOutputs;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import dev.ballast.taxonomy.Form;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Records;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A quarter's case under one regime, and what can be calculated from it. Each method writes its
 * files to a folder, and returns a sentence for the user, or nothing.
 *
 * @param past what the ledger supplies; empty if it has nothing approved
 * @param own the user's stresses, what-ifs or limits, whichever the task reads
 */
record Calculation(
    Case stated,
    Regime regime,
    Optional<PriorQuarters> past,
    Optional<Content> own,
    Calculator calculator,
    Workers workers) {
  String close(Path out, Job job) {
    Result result = result();
    job.at("Writing the outputs");
    Ballast.write(result, out);
    Disk.write(Status.noteIn(out), Records.json(Headline.of(result)));
    return "";
  }

  String modelRuns(Path out) {
    return write(out, OwedRuns.of(subject(), regime, Set.of(), calculator));
  }

  /** The runs for the stresses can be listed only once the close itself owes none. */
  String stressRuns(Path out) {
    Case subject = subject();
    OwedRuns owed = OwedRuns.of(subject, regime, Set.of(), calculator);
    if (!owed.plan().runs().isEmpty()) {
      return write(out, owed);
    }
    ExtraRuns extra = new ExtraRuns(owed.plan());
    extra.addStresses(subject, regime, calculator, stresses(), workers);
    Folder.write(out, RunFiles.of(extra));
    return describe(new OwedRuns(extra.plan(), false))
        + extra.leftOut().entrySet().stream()
            .map(left -> " " + left.getKey() + " has no runs. " + left.getValue())
            .collect(joining());
  }

  String blankTemplates(Path out) {
    Templates templates = Templates.of(result());
    List<Form> forms = BlankWorkbook.forms(templates, List.of());
    Folder.write(
        out,
        forms.isEmpty() ? Map.of() : Map.of(Tasks.TEMPLATES, BlankWorkbook.of(templates, forms)));
    return forms.isEmpty()
        ? "No template is missing or has a gap."
        : "The workbook has " + forms.stream().map(Form::code).collect(joining(", ")) + ".";
  }

  /**
   * From the case's regime to the chosen one; or, if they are one, through all that are or will be
   * law.
   */
  String bridge(Path out) {
    Case subject = subject();
    Regime start = Regimes.of(subject);
    List<Regime> regimes =
        start.id().equals(regime.id()) ? Regimes.enacted() : List.of(start, regime);
    return write(out, Comparison.of(subject, regimes, List.of(), calculator, workers));
  }

  String sensitivities(Path out) {
    return write(out, Sensitivities.of(subject(), regime, calculator, stresses(), workers));
  }

  String whatIfs(Path out) {
    Content file = own.orElseThrow(() -> new Refusal("There is no what-if yet. Add one first."));
    return write(out, WhatIfs.of(subject(), file, regime, calculator, workers));
  }

  String contributions(Path out) {
    SwitchLimits limits = own.map(SwitchLimits::read).orElse(SwitchLimits.NONE);
    return write(out, Contributions.of(subject(), limits, regime, calculator, workers));
  }

  static String write(Path out, StudyResult study) {
    Folder.write(out, StudyOutputs.files(study));
    return "";
  }

  /** An analysis must start from the position that the report shows. */
  private Case subject() {
    return past.map(earlier -> earlier.complete(stated)).orElse(stated);
  }

  private Result result() {
    return past.map(earlier -> earlier.close(stated, regime, calculator))
        .orElseGet(() -> FullClose.run(stated, regime, calculator));
  }

  private StressSet stresses() {
    return own.map(StressSet.builtIn()::with).orElseGet(StressSet::builtIn);
  }

  private static String write(Path out, OwedRuns owed) {
    Folder.write(out, RunFiles.of(owed.plan()));
    return describe(owed);
  }

  private static String describe(OwedRuns owed) {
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
}
