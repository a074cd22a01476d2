package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.LifeStress;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ScenarioEffect;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Part;
import java.util.List;
import java.util.stream.Stream;

/** The liabilities before and after each life scenario. */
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

  private void add(Scenario scenario) {
    List<GrossOrNet> calculated =
        Stream.of(GrossOrNet.values())
            .filter(
                side -> breakdown.isCalculated(ScrIds.LIFE_RISK, side.key(), Names.of(scenario)))
            .toList();
    if (calculated.isEmpty()) {
      return;
    }
    boolean all = countsFalls(scenario);
    List<Group> counted =
        basis
            .liabilities()
            .groups(
                group ->
                    group.line().kind() == Line.Kind.LIFE
                        && basis.liabilities().has(group, scenario)
                        && (all || rise(group, scenario) > 0));
    ShockedValues values = new ShockedValues(breakdown, Names.of(scenario));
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
  private boolean countsFalls(Scenario scenario) {
    return basis
            .context()
            .rules()
            .ask(
                Topic.LIFE_RISK,
                "the groups that count in " + Names.of(scenario),
                question ->
                    question
                        .fact(new LifeStress(scenario))
                        .fact(new ScenarioEffect(1, 1, 0))
                        .fact(new ScenarioEffect(-1, -1, 0)))
            .derivation(Quantity.NET_CHARGE)
            .value()
        == 0;
  }
}
