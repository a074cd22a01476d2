package dev.ballast.doubt;

import dev.ballast.curve.Curve;
import dev.ballast.facts.FlowShape;
import dev.ballast.ids.CurveIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What the timing and the scenarios of the cash flows say about their rows. */
final class FlowEvidence {
  private static final int TAIL_YEARS = 10;
  private static final int FEWEST_YEARS = 3;
  private static final double ROUNDING = 1e-4;

  /** A last year that is this many times the year before pays out what is left. */
  private static final double LUMP = 1.5;

  private final Valuation valuation;
  private final CloseContext context;
  private final Liabilities liabilities;

  FlowEvidence(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.liabilities = valuation.liabilities();
  }

  /** What the rows show by themselves. */
  static List<Object> ofRows(Case subject) {
    List<Object> facts = new ArrayList<>(subject.cashFlows().view(FlowRowEvidence.FACTS));
    facts.addAll(subject.rows(CaseTable.CEDED).view(FlowRowEvidence.FACTS));
    facts.addAll(subject.cashFlows().view(ScenarioEvidence.FACTS));
    return facts;
  }

  List<Object> facts() {
    List<Object> facts = ofRows(context.subject());
    for (Group group : liabilities.stated()) {
      BaseFlows.of(liabilities, group)
          .filter(flows -> flows.outgo() > 0)
          .ifPresent(flows -> facts.add(shape(group, flows)));
    }
    return facts;
  }

  private FlowShape shape(Group group, BaseFlows flows) {
    List<Double> yearly = flows.yearly();
    int years = yearly.size();
    double last = yearly.get(years - 1);
    boolean running = years >= FEWEST_YEARS && last <= LUMP * yearly.get(years - 2);
    boolean lifelong = group.line() == Line.WITH_PROFIT || paysMoreIfLivesAreLonger(group, flows);
    return new FlowShape(
        group.name(),
        flows.at().toString(),
        group.line(),
        flows.payments(),
        flows.meanTerm(),
        flows.term(),
        flows.wholeYearsOfMonths(),
        lifelong,
        running ? last / flows.highestYear() : 0,
        running && lifelong ? tailShare(group, yearly) : 0,
        yearly.stream().distinct().count() == 1);
  }

  /** Models often export every run for every group, so having the scenario says nothing. */
  private boolean paysMoreIfLivesAreLonger(Group group, BaseFlows base) {
    Set<String> bases = liabilities.gross().bases(group, Scenario.LONGEVITY);
    return bases.contains("")
        && !liabilities.model().covers(group)
        && liabilities
                .gross()
                .of(group, "", Scenario.LONGEVITY, Bases.WITHOUT_VA)
                .projection()
                .outgo()
            > (1 + ROUNDING) * base.outgo();
  }

  private double tailShare(Group group, List<Double> yearly) {
    if (context.figures().known(CurveIds.BASIC.of(group.currency())).isEmpty()) {
      return 0;
    }
    Curve curve = valuation.curves().basic(group.currency()).curve();
    int years = yearly.size();
    double value =
        IntStream.range(0, years)
            .mapToDouble(year -> yearly.get(year) * curve.discount(year))
            .sum();
    return IntStream.range(years, Math.min(years + TAIL_YEARS, Curve.YEARS))
            .mapToDouble(curve::discount)
            .sum()
        * yearly.get(years - 1)
        / value;
  }
}
