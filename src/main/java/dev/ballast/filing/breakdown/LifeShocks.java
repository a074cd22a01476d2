package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.HealthStress;
import dev.ballast.facts.LifeStress;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ScenarioEffect;
import dev.ballast.figure.FigureKind;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Part;
import java.util.List;
import java.util.stream.Stream;

/** The liabilities before and after each scenario of life, or of health that is similar to life. */
final class LifeShocks {
  private final Breakdown breakdown;
  private final Basis basis;
  private final Responses responses;

  LifeShocks(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.responses = new Responses(basis);
  }

  void add() {
    Scenario.lifeStresses().forEach(scenario -> breakdown.attempt(() -> add(scenario)));
  }

  void addHealth() {
    Scenario.healthStresses().forEach(scenario -> breakdown.attempt(() -> addHealth(scenario)));
  }

  static ShockedValues health(Breakdown breakdown, Scenario scenario) {
    return new ShockedValues(breakdown, "health-" + Names.of(scenario));
  }

  private void addHealth(Scenario scenario) {
    String risk = scenario == Scenario.DISABILITY ? "income" : Names.of(scenario);
    // A net charge may only repeat a gross one that is given.
    if (breakdown.isCalculated(UnderwritingIds.SLT_RISK, GrossOrNet.GROSS.key(), risk)) {
      add(
          health(breakdown, scenario),
          scenario,
          Line.Kind.HEALTH_LIFE,
          countsFalls(Topic.HEALTH_LIFE_RISK, scenario, new HealthStress(scenario)),
          calculated(UnderwritingIds.SLT_RISK, risk));
    }
  }

  private List<GrossOrNet> calculated(FigureKind kind, String risk) {
    return Stream.of(GrossOrNet.values())
        .filter(side -> breakdown.isCalculated(kind, side.key(), risk))
        .toList();
  }

  private void add(Scenario scenario) {
    List<GrossOrNet> calculated = calculated(ScrIds.LIFE_RISK, Names.of(scenario));
    if (!calculated.isEmpty()) {
      add(
          new ShockedValues(breakdown, Names.of(scenario)),
          scenario,
          Line.Kind.LIFE,
          countsFalls(Topic.LIFE_RISK, scenario, new LifeStress(scenario)),
          calculated);
    }
  }

  private void add(
      ShockedValues values,
      Scenario scenario,
      Line.Kind kind,
      boolean all,
      List<GrossOrNet> calculated) {
    List<Group> counted =
        basis
            .liabilities()
            .groups(
                group ->
                    group.line().kind() == kind
                        && basis.liabilities().has(group, scenario)
                        && (all || rise(group, scenario) > 0));

    values.liabilitiesWithoutUnits(counted);
    for (GrossOrNet side : calculated) {
      values.liabilitiesAfter(
          side, counted.stream().map(group -> responses.of(group, scenario, side)).toList());
    }
  }

  private double rise(Group group, Scenario scenario) {
    return basis.rise(group, scenario, Part.GUARANTEED).value()
        + basis.rise(group, scenario, Part.DISCRETIONARY).value();
  }

  /**
   * Whether a fall in one group's value offsets rises in others. To find out, the rules are asked
   * about two dummy groups whose changes cancel.
   */
  private boolean countsFalls(Topic topic, Scenario scenario, Object stress) {
    return basis
            .context()
            .rules()
            .ask(
                topic,
                "the groups that count in " + Names.of(scenario),
                question ->
                    question
                        .fact(stress)
                        .fact(new ScenarioEffect(1, 1, 0))
                        .fact(new ScenarioEffect(-1, -1, 0)))
            .derivation(Quantity.NET_CHARGE)
            .value()
        == 0;
  }
}
