package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.RunPlan;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.regime.Regime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The runs of the undertaking's model that a close still needs.
 *
 * @param optional whether the close can do without them, by a simplification
 */
public record OwedRuns(RunPlan plan, boolean optional) {
  /**
   * Without named groups, a case that has no model yet gets the runs that would value it better.
   */
  public static OwedRuns of(
      Case subject, Regime regime, Set<String> groups, Calculator calculator) {
    RunPlan plan = calculator.plan(subject, regime, groups);
    Set<String> candidates = groups.isEmpty() ? candidates(subject) : Set.of();
    if (candidates.isEmpty()) {
      return new OwedRuns(plan, false);
    }
    RunPlan modelled = calculator.plan(subject, regime, candidates);
    return new OwedRuns(modelled.vaWaits() ? withCurvesOf(plan, modelled) : modelled, true);
  }

  private static RunPlan withCurvesOf(RunPlan asItStands, RunPlan modelled) {
    Map<String, List<Double>> curves = new TreeMap<>(asItStands.curves());
    curves.putAll(modelled.curves());
    return new RunPlan(modelled.runs(), true, curves);
  }

  /**
   * For a case with no model yet, the groups that a model would value better: with-profit and
   * unit-linked groups that have no market scenarios.
   */
  private static Set<String> candidates(Case subject) {
    if (!subject.rows(CaseTable.MODEL_RESULTS).isEmpty() || subject.liabilityModel().isPresent()) {
      return Set.of();
    }
    Set<String> projected =
        subject.cashFlows().items().stream()
            .filter(flow -> flow.scenario().isMarket())
            .map(CashFlow::group)
            .collect(Collectors.toSet());
    return subject.groups().items().stream()
        .filter(group -> group.line() == Line.WITH_PROFIT || group.line() == Line.UNIT_LINKED)
        .map(Group::name)
        .filter(name -> !projected.contains(name))
        .collect(Collectors.toSet());
  }
}
