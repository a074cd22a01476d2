package dev.ballast.analysis;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Provision;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The liabilities' cash flows, gross and ceded, under a stress of inflation, lapses or claims
 * reserves.
 */
final class StressedCashFlows {
  private final Stress stress;
  private final Set<String> nonLife;

  private StressedCashFlows(Case subject, Stress stress) {
    this.stress = stress;
    this.nonLife =
        Set.copyOf(
            subject.groups().where(group -> group.line().isNonLife()).map(Group::name).items());
  }

  static void apply(Case subject, Stress stress, Case.Builder stressed) {
    StressedCashFlows work = new StressedCashFlows(subject, stress);
    for (CaseTable<CashFlow> table : List.of(CaseTable.CASH_FLOWS, CaseTable.CEDED)) {
      Rows<CashFlow> rows = work.lapsed(subject.rows(table), table.name());
      stressed.rows(
          table,
          stress.movesAny(List.of(Lever.INFLATION, Lever.NON_LIFE_RESERVE_CHANGE))
              ? rows.map(work::dearer)
              : rows);
    }
    double reserves = 1 + stress.of(Lever.NON_LIFE_RESERVE_CHANGE);
    stressed.rows(
        CaseTable.PREMIUM_RESERVE,
        subject.rows(CaseTable.PREMIUM_RESERVE).map(row -> Volumes.scaled(row, 1, 1, reserves)));
  }

  /**
   * Adds a lapse scenario's change from the base case to every scenario. So the underwriting shocks
   * of the SCR come on top of the stress, and cost what they cost today.
   */
  private Rows<CashFlow> lapsed(Rows<CashFlow> table, String name) {
    if (!stress.movesAny(Lever.LAPSES.keySet()) || table.isEmpty()) {
      return table;
    }
    List<CashFlow> rows = new ArrayList<>();
    Schedule.allOf(table)
        .forEach(
            (owner, scenarios) -> {
              Schedule base = scenarios.getOrDefault(Scenario.BASE, Schedule.EMPTY);
              Schedule change = Schedule.EMPTY;
              for (Lever lever : new TreeSet<>(Lever.LAPSES.keySet())) {
                Schedule lapse = scenarios.get(Lever.LAPSES.get(lever));
                if (lapse != null && stress.of(lever) != 0) {
                  change = change.plus(stress.of(lever), lapse.plus(-1, base));
                }
              }
              for (Map.Entry<Scenario, Schedule> scenario : scenarios.entrySet()) {
                rows.addAll(scenario.getValue().plus(1, change).rows(owner, scenario.getKey()));
              }
            });
    return Rows.inMemory(name, rows);
  }

  /** Inflation raises all expenses and the non-life claims. Life benefits are taken to be fixed. */
  private CashFlow dearer(CashFlow flow) {
    boolean claims = nonLife.contains(flow.group());
    double factor =
        StrictMath.pow(1 + stress.of(Lever.INFLATION), flow.time())
            * (claims && flow.provision() != Provision.PREMIUM
                ? 1 + stress.of(Lever.NON_LIFE_RESERVE_CHANGE)
                : 1);
    return new CashFlow(
        flow.group(),
        flow.scenario(),
        flow.time(),
        flow.benefits() * (claims ? factor : 1),
        flow.discretionary(),
        flow.expenses() * factor,
        flow.premiums(),
        flow.basis(),
        flow.reinsurer(),
        flow.provision());
  }
}
