package dev.ballast.cli;

import dev.ballast.analysis.ExtraRuns;
import dev.ballast.analysis.OwedRuns;
import dev.ballast.analysis.RunFiles;
import dev.ballast.analysis.StressSet;
import dev.ballast.close.RunPlan;
import dev.ballast.concurrent.Workers;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.report.terminal.CurvesView;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "curves",
    header = "Export a close's curves, and list the model runs that it still needs.",
    description =
        "Writes two files:%n  curves.csv   each curve's 150 rates, with its fingerprint%n  runs.csv"
            + "     the runs, as rows to fill in and add to model-results.csv%nWhere the VA rests"
            + " on the liabilities, the runs come in two rounds. With --stresses, shocks.csv and"
            + " asset-values.csv say what each stress does.")
final class CurvesCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to. Earlier files there are replaced.")
  Path folder;

  @Option(
      names = "--group",
      paramLabel = "G",
      description =
          "A group to value by your model, besides those with results already. May be repeated."
              + " Default, while there are none: the with-profit and unit-linked groups.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--stresses",
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "Also list the runs that 'sensitivities' and 'pack' need, with their shocks. FILE adds"
              + " stresses of your own.")
  @Nullable String stresses;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "List the runs of these stresses alone.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--regimes",
      paramLabel = "R",
      split = ",",
      description = "Also list the runs that 'compare' needs for these regimes.")
  List<String> regimes = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "STEP",
      split = ",",
      description = "The steps that 'compare' is to take first.")
  List<String> order = new ArrayList<>();

  @Override
  public void run() {
    Case subject = options.read();
    Regime regime = options.regimeOf(subject);
    checkGroups(subject);
    OwedRuns owed = OwedRuns.of(subject, regime, Set.copyOf(groups), Caches.CALCULATOR);
    RunPlan plan = owed.plan();
    StressSet set = stresses != null || !only.isEmpty() ? stressSet() : null;
    // Stresses start from a finished close, so their runs wait until it has all of its own.
    boolean finished = plan.runs().isEmpty();
    Export export =
        !owed.optional() && (!regimes.isEmpty() || (set != null && finished))
            ? withAnalyses(subject, regime, plan, finished ? set : null)
            : new Export(RunFiles.of(plan), CurvesView.summary(plan, owed.optional()));

    Folder.write(folder, export.files());
    PrintWriter out = spec.commandLine().getOut();
    out.print(export.summary());
    if (!finished && (set != null || (!regimes.isEmpty() && owed.optional()))) {
      out.println("The other runs can be listed once the close has its own.");
    }
    List<String> names = List.copyOf(export.files().keySet());
    out.println(
        "Wrote "
            + String.join(", ", names.subList(0, names.size() - 1))
            + " and "
            + names.get(names.size() - 1)
            + " to "
            + folder
            + ".");
  }

  private record Export(Map<String, byte[]> files, String summary) {}

  private void checkGroups(Case subject) {
    Set<String> known = new LinkedHashSet<>(subject.groups().map(Group::name).items());
    Problems problems = new Problems();
    for (String group : groups) {
      if (!known.contains(group)) {
        problems.add(
            Location.NOWHERE,
            "--group: '"
                + group
                + "' is not a group of the liabilities table. "
                + Names.hint(group, known));
      }
    }
    problems.refuseIfAny();
  }

  /** The close's runs, with those that the stresses and the comparison of regimes need. */
  private Export withAnalyses(Case subject, Regime regime, RunPlan plan, @Nullable StressSet set) {
    ExtraRuns extra = new ExtraRuns(plan);
    if (set != null) {
      extra.addStresses(
          subject,
          regime,
          Caches.CALCULATOR,
          set,
          new Workers(Runtime.getRuntime().availableProcessors(), Workers.Progress.NONE));
    }
    extra.addComparison(subject, Problems.mapAll(regimes, Regimes::load), order, Caches.CALCULATOR);
    return new Export(RunFiles.of(extra), CurvesView.summary(extra));
  }

  private StressSet stressSet() {
    StressSet set =
        stresses == null || stresses.isEmpty()
            ? StressSet.builtIn()
            : StressSet.builtIn().with(Content.of(Path.of(stresses)));
    return only.isEmpty() ? set : set.only(only);
  }
}
