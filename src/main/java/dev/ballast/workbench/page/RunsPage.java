package dev.ballast.workbench.page;

import dev.ballast.analysis.RunFiles;
import dev.ballast.model.CaseTable;
import dev.ballast.table.Content;
import dev.ballast.table.Survey;
import dev.ballast.workbench.data.CaseSources;
import dev.ballast.workbench.data.TableSource;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Task;
import java.util.List;

/**
 * The curves for the undertaking's own model, the runs that it still owes, and the answers that
 * came back.
 */
public record RunsPage(Visit visit, boolean stresses, Panel panel) {
  private static final int MOST_SHOWN = 200;

  public static void show(Visit visit) {
    visit.show(
        "runs",
        new RunsPage(
            visit,
            visit.has("stresses"),
            Panel.of(visit, visit.has("stresses") ? Task.STRESS_RUNS : Task.MODEL_RUNS, "")));
  }

  public static void upload(Visit visit) {
    List<Content> files = visit.uploads();
    DataChanges.take(visit, files, intake -> files.forEach(intake::takeModelResults), "runs");
    visit
        .services()
        .jobs()
        .start(visit.services().tasks().of(Task.MODEL_RUNS, visit.quarter(), ""));
  }

  /** The first of the runs that are owed: group, run and curve. */
  public List<Survey.Row> owed() {
    return panel.status().isDone()
        ? Survey.of(Content.of(panel.status().file(RunFiles.RUNS))).get(0).rows(2, MOST_SHOWN)
        : List.of();
  }

  public List<TableSource> answers() {
    return CaseSources.of(visit.quarter()).of(CaseTable.MODEL_RESULTS.name());
  }
}
