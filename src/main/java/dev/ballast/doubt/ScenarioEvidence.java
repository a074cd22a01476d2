package dev.ballast.doubt;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.MassLapseGap;
import dev.ballast.facts.ScenarioCopy;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds a model run that was exported in place of another, or that lost a group. */
final class ScenarioEvidence {
  static final Rows.View<CashFlow, List<Object>> FACTS = new Rows.View<>(ScenarioEvidence::facts);

  private ScenarioEvidence() {}

  private static List<Object> facts(Rows<CashFlow> table) {
    Map<Scenario, Rows<CashFlow>> runs = new EnumMap<>(Scenario.class);
    runs.putAll(table.by(CashFlow::scenario));
    Map<Scenario, Map<String, List<Double>>> sums = new EnumMap<>(Scenario.class);
    List<Object> facts = new ArrayList<>();
    runs.forEach(
        (scenario, rows) -> {
          Map<String, List<Double>> own = new TreeMap<>();
          rows.by(CashFlow::group).forEach((group, flows) -> own.put(group, sums(flows)));
          if (scenario.isLife()) {
            sums.entrySet().stream()
                .filter(earlier -> earlier.getValue().entrySet().containsAll(own.entrySet()))
                .findFirst()
                .ifPresent(
                    earlier ->
                        facts.add(
                            new ScenarioCopy(
                                scenario, rows.at(0, "").withId("").toString(), earlier.getKey())));
          }
          sums.put(scenario, own);
        });
    Map<String, List<Double>> base = sums.getOrDefault(Scenario.BASE, Map.of());
    Map<String, List<Double>> mass = sums.getOrDefault(Scenario.LAPSE_MASS, Map.of());
    sums.getOrDefault(Scenario.LAPSE_UP, Map.of())
        .forEach(
            (group, lapsed) -> {
              if (!mass.containsKey(group) && !lapsed.equals(base.get(group))) {
                facts.add(
                    new MassLapseGap(
                        group, requireNonNull(runs.get(Scenario.LAPSE_UP)).location().toString()));
              }
            });
    return facts;
  }

  /** The sum that is weighted by time tells apart runs that only move payments. */
  private static List<Double> sums(Rows<CashFlow> flows) {
    return List.of(
        flows.sum(CashFlow::benefits),
        flows.sum(CashFlow::discretionary),
        flows.sum(CashFlow::expenses),
        flows.sum(CashFlow::premiums),
        flows.sum(flow -> flow.time() * (flow.benefits() + flow.discretionary())));
  }
}
