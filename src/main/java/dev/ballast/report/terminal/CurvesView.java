package dev.ballast.report.terminal;

import static dev.ballast.analysis.RunFiles.ASSET_VALUES;
import static dev.ballast.analysis.RunFiles.RUNS;
import static dev.ballast.analysis.RunFiles.SHOCKS;

import dev.ballast.analysis.ExtraRuns;
import dev.ballast.close.RunPlan;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the {@code curves} command says of a close's curves, and of the runs that it needs. */
public final class CurvesView {

  private CurvesView() {}

  /** How many runs each stress or regime needs, and what to do with them. */
  public static String summary(ExtraRuns extra) {
    RunPlan plan = extra.plan();
    Map<String, Long> counts =
        plan.runs().stream()
            .collect(
                Collectors.groupingBy(
                    run ->
                        run.curveId().contains(":")
                            ? run.curveId().substring(0, run.curveId().indexOf(':'))
                            : "the close",
                    LinkedHashMap::new,
                    Collectors.counting()));
    TerminalText page = new TerminalText();
    extra
        .leftOut()
        .forEach(
            (name, why) ->
                page.wrapped("", name + " cannot be calculated, so it has no runs. " + why));
    if (counts.isEmpty()) {
      return page.line("No further run of your model is needed.").toString();
    }
    List<List<String>> table = new ArrayList<>(List.of(List.of("For", "Runs")));
    counts.forEach((name, count) -> table.add(List.of(name, count.toString())));
    return page.table(1, table)
        .blank()
        .wrapped(
            "",
            "%s runs of your model are still needed. They are in %s. For a run under a stress, first apply that stress's shocks from %s. %s has the assets' values after them. Fill in each run's two values, and add the rows to model-results.csv in the case."
                    .formatted(plan.runs().size(), RUNS, SHOCKS, ASSET_VALUES)
                + (plan.vaWaits()
                    ? " The VA rests on some of them: then use this command again, for the other"
                        + " runs."
                    : ""))
        .toString();
  }

  /**
   * The summary for the terminal. The runs are {@code optional} if the close can do without them by
   * using a simplification.
   */
  public static String summary(RunPlan plan, boolean optional) {
    List<List<String>> curves =
        new ArrayList<>(List.of(List.of("Curve", "Fingerprint", "10 years", "Runs")));
    plan.curves()
        .forEach(
            (id, rates) ->
                curves.add(
                    List.of(
                        id,
                        Curve.fingerprint(rates),
                        Numbers.grouped(100 * rates.get(Unit.CURVE_YEAR - 1), 3) + "%",
                        Long.toString(
                            plan.runs().stream()
                                .filter(run -> run.curveId().equals(id))
                                .count()))));
    TerminalText page = new TerminalText().table(2, curves).blank();
    if (plan.runs().isEmpty()) {
      return page.line("No run of your model is needed: the case is ready for 'ballast run'.")
          .toString();
    }
    String groups =
        Names.few(plan.runs().stream().map(run -> run.group().name()).distinct().toList());
    page.wrapped(
        "",
        optional
            ? "The close needs no run: it discounts the fixed cash flows of %s, which is a simplification. To value them by your own model, make the %s runs in %s."
                .formatted(groups, plan.runs().size(), RUNS)
            : "%s runs of your model are still needed, for %s. They are in %s."
                .formatted(plan.runs().size(), groups, RUNS));
    page.wrapped(
        "",
        "Fill in each run's two values, and add the rows to model-results.csv in the case."
            + (plan.vaWaits()
                ? " The VA rests on them"
                    + (optional ? ", so the curves with VA above will change" : "")
                    + ": then use this command again, for those curves and the other runs."
                : ""));
    return page.toString();
  }
}
