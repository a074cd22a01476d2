package dev.ballast.analysis;

import dev.ballast.close.RunPlan;
import dev.ballast.curve.Curve;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Numbers;
import dev.ballast.table.CsvText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The files that list the runs of the undertaking's model, as a table to fill in, with their
 * curves.
 */
public final class RunFiles {
  public static final String CURVES = "curves.csv";
  public static final String RUNS = "runs.csv";
  public static final String SHOCKS = "shocks.csv";
  public static final String ASSET_VALUES = "asset-values.csv";

  private RunFiles() {}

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
}
