package dev.ballast.report;

import dev.ballast.analysis.ExtraRuns;
import dev.ballast.close.RunPlan;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Unit;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.report.terminal.TerminalText;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the {@code curves} command writes: a close's curves, and the runs that it needs as a table
 * to fill in.
 */
public final class CurveFiles {
  public static final String CURVES = "curves.csv";
  public static final String RUNS = "runs.csv";
  private static final String SHOCKS = "shocks.csv";
  private static final String ASSET_VALUES = "asset-values.csv";

  private CurveFiles() {}

  public static Map<String, byte[]> of(RunPlan plan) {
    CsvText curves = new CsvText(List.of("id", "curve", "maturity", "rate"));
    plan.curves()
        .forEach(
            (id, rates) -> {
              String fingerprint = Curve.fingerprint(rates);
              IntStream.range(0, rates.size())
                  .forEach(i -> curves.add(id, fingerprint, i + 1, rates.get(i)));
            });
    CsvText runs = new CsvText(List.of("group", "run", "curve", "guaranteed", "discretionary"));
    plan.runs().stream()
        .sorted(
            Comparator.comparing((ModelRun run) -> run.stress().id())
                .thenComparing(run -> run.group().name())
                .thenComparing(ModelRun::basis)
                .thenComparing(ModelRun::scenario))
        .forEach(
            run ->
                runs.add(
                    run.group().name(),
                    run.stress().id().isEmpty()
                        ? run.name()
                        : run.stress().label() + ":" + run.name(),
                    run.curve(),
                    null,
                    null));
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(CURVES, curves.bytes());
    files.put(RUNS, runs.bytes());
    return files;
  }

  /** The same files, and those that say what each stress does to the assets. */
  public static Map<String, byte[]> of(ExtraRuns extra) {
    Map<String, byte[]> files = of(extra.plan());
    CsvText shocks = new CsvText(List.of("stress", "shock", "size"));
    extra.plan().runs().stream()
        .map(ModelRun::stress)
        .distinct()
        .forEach(
            stress ->
                stress.shocks().forEach((shock, size) -> shocks.add(stress.label(), shock, size)));
    CsvText values =
        new CsvText(List.of("stress", "class", "currency", "unit_linked", "before", "after"));
    extra
        .assets()
        .forEach(
            each ->
                values.add(
                    each.stress().label(),
                    each.kind(),
                    each.currency(),
                    each.unitLinked() ? "yes" : "no",
                    Numbers.round(each.before(), 2),
                    Numbers.round(each.after(), 2)));
    files.put(SHOCKS, shocks.bytes());
    files.put(ASSET_VALUES, values.bytes());
    return files;
  }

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
