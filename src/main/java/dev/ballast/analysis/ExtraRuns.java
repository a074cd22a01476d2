package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.RunPlan;
import dev.ballast.close.VaSource;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.figure.Finding;
import dev.ballast.model.AppliedStress;
import dev.ballast.model.Case;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The runs of the undertaking's model that an analysis needs, beyond those of the close. A run that
 * several of them share is listed once.
 */
public final class ExtraRuns {
  private final Map<List<String>, ModelRun> runs = new LinkedHashMap<>();
  private final Map<String, List<Double>> curves = new TreeMap<>();
  private final List<AssetValue> assets = new ArrayList<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private boolean vaWaits;

  /**
   * The value of a class of assets in a currency before and after a stress, in the reporting
   * currency.
   */
  public record AssetValue(
      AppliedStress stress,
      String kind,
      String currency,
      boolean unitLinked,
      double before,
      double after) {}

  private record Kind(String name, String currency, boolean unitLinked) {}

  public ExtraRuns() {}

  /** Starts with the runs that the close itself still needs. */
  public ExtraRuns(RunPlan close) {
    curves.putAll(close.curves());
    add("", close);
  }

  /** Adds the runs of each stress. The close itself must need no more. */
  public void addStresses(
      Case subject, Regime regime, Calculator calculator, StressSet set, Workers workers) {
    Stressed stressed = new Stressed(subject, regime, calculator);
    List<Stress> stresses =
        set.stresses().stream()
            .filter(
                stress ->
                    stressed.applies(stress)
                        && (!Stressed.needsNoClose(stress)
                            || (set.withPlans() && set.projected().contains(stress))))
            .toList();
    Map<Kind, Double> before = values(stressed.valuation().context());
    List<Runnable> outcomes =
        workers.map(
            "Planning each stress",
            stresses.size(),
            i -> {
              Stress stress = stresses.get(i);
              try {
                Case moved = stressed.under(stress);
                RunPlan plan = calculator.plan(moved, regime, Set.of());
                Map<Kind, Double> after =
                    plan.runs().isEmpty()
                        ? Map.of()
                        : values(calculator.open(moved, regime, VaSource.REGIME).context());
                return () -> {
                  add(stress.id() + ":", plan);
                  addAssets(stress.applied(), before, after);
                };
              } catch (Refusal refusal) {
                return () -> leaveOut(stress.id(), refusal);
              }
            });
    outcomes.forEach(Runnable::run);
  }

  /**
   * Adds the runs that a changed case lacks, and says whether it lacks any.
   *
   * @param base the close before the change
   */
  public boolean addLacking(Case changed, CloseContext base, Regime regime, Calculator calculator) {
    RunPlan plan = calculator.plan(changed, regime, Set.of());
    if (plan.runs().isEmpty()) {
      return false;
    }
    add(changed.stress().id() + ":", plan);
    addAssets(
        changed.stress(),
        values(base),
        values(calculator.open(changed, regime, VaSource.REGIME).context()));
    return true;
  }

  /**
   * Writes the runs beside an analysis, and says what to do with them. An empty list is written
   * too, so that it replaces an earlier one.
   *
   * @param where the file that the results go into
   */
  public void addTo(AnalysisDraft draft, String where) {
    RunFiles.of(this).forEach(draft.page()::file);
    if (!runs.isEmpty()) {
      draft.report(
          Finding.warning(
              "model-runs-needed",
              "%s runs of the undertaking's model are needed. They are in %s, their curves in %s, and the assets' values in %s. Add their results to %s, and use this command again.%s"
                  .formatted(
                      runs.size(),
                      RunFiles.RUNS,
                      RunFiles.CURVES,
                      RunFiles.ASSET_VALUES,
                      where,
                      vaWaits ? " The VA rests on some of them, so it will then list more." : "")));
    }
  }

  private void addAssets(AppliedStress stress, Map<Kind, Double> before, Map<Kind, Double> after) {
    if (!after.isEmpty()) {
      Stream.concat(after.keySet().stream(), before.keySet().stream())
          .distinct()
          .forEach(
              kind ->
                  assets.add(
                      new AssetValue(
                          stress,
                          kind.name(),
                          kind.currency(),
                          kind.unitLinked(),
                          before.getOrDefault(kind, 0.0),
                          after.getOrDefault(kind, 0.0))));
    }
  }

  /** Adds the runs of each regime, and of each step of the bridges between them. */
  public void addComparison(
      Case subject, List<Regime> regimes, List<String> order, Calculator calculator) {
    Map<String, Regime> closes = new LinkedHashMap<>();
    regimes.forEach(regime -> closes.put(regime.id(), regime));
    for (Route route : Route.through(regimes, order, subject.date())) {
      List<Regime> stops = route.stops();
      for (int i = 0; i < stops.size(); i++) {
        closes.put(route.id() + "." + route.steps().get(i).id(), stops.get(i));
      }
    }
    closes.forEach(
        (name, regime) -> {
          try {
            add(name + ":", calculator.plan(subject, regime, Set.of()));
          } catch (Refusal refusal) {
            leftOut.put(name, refusal.problems().get(0).toString());
          }
        });
  }

  /** The runs, and their curves under ids that start with the stress or the regime. */
  public RunPlan plan() {
    return new RunPlan(List.copyOf(runs.values()), vaWaits, curves);
  }

  public List<AssetValue> assets() {
    return List.copyOf(assets);
  }

  /** Why a stress or a regime cannot be calculated, whatever the model answers. */
  public Map<String, String> leftOut() {
    return Collections.unmodifiableMap(leftOut);
  }

  private void leaveOut(String name, Refusal refusal) {
    if (refusal.isRuleFault()) {
      throw refusal;
    }
    leftOut.put(name, refusal.problems().get(0).toString());
  }

  private void add(String prefix, RunPlan plan) {
    vaWaits |= plan.vaWaits();
    for (ModelRun run : plan.runs()) {
      runs.computeIfAbsent(
          List.of(run.group().name(), run.stress().code(), run.name(), run.curve()),
          key -> {
            curves.put(prefix + run.curveId(), run.rates());
            return new ModelRun(
                run.group(),
                run.basis(),
                run.scenario(),
                prefix + run.curveId(),
                run.curve(),
                run.rates(),
                run.stress());
          });
    }
  }

  private static Map<Kind, Double> values(CloseContext context) {
    Map<Kind, Double> values = new LinkedHashMap<>();
    context
        .holdings()
        .exposures()
        .items()
        .forEach(
            asset ->
                values.merge(
                    new Kind(Names.of(asset.assetClass()), asset.currency(), asset.unitLinked()),
                    context.value(asset),
                    Double::sum));
    for (boolean linked : List.of(false, true)) {
      Derivatives.held(context.subject(), linked)
          .items()
          .forEach(
              row ->
                  values.merge(
                      new Kind("derivatives", row.currency(), linked),
                      row.marketValue(),
                      Double::sum));
    }
    return values;
  }
}
