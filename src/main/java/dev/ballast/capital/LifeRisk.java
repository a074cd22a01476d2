package dev.ballast.capital;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.LapseCharge;
import dev.ballast.facts.LifeStress;
import dev.ballast.facts.ScenarioEffect;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Life underwriting risk on one basis, from the undertaking's stressed cash flows. */
final class LifeRisk {
  private final Basis basis;

  LifeRisk(Basis basis) {
    this.basis = basis;
  }

  Figure charge(Side side) {
    return basis.figure(
        side.name("scr.life"),
        () -> {
          Map<String, Figure> charges = new LinkedHashMap<>();
          for (Scenario scenario : Scenario.lifeStresses()) {
            if (scenario.isLapse()) {
              charges.put("lapse", lapse(side));
            } else {
              charges.put(Names.of(scenario), charge(side, scenario));
            }
          }
          return Aggregator.aggregate(basis.inputs(), Aggregation.Level.LIFE, charges);
        });
  }

  private Figure lapse(Side side) {
    return basis.decide(
        side.name("scr.life") + ".lapse",
        side.quantity(),
        question -> {
          for (Scenario scenario : Scenario.lifeStresses()) {
            if (scenario.isLapse()) {
              Figure gross = charge(Side.GROSS, scenario);
              Figure net = charge(Side.NET, scenario);
              question.context(
                  new LapseCharge(scenario, gross.value(), net.value()), Grounds.of(gross, net));
            }
          }
        });
  }

  private Figure charge(Side side, Scenario scenario) {
    return basis.decide(
        side.name("scr.life") + "." + Names.of(scenario),
        side.quantity(),
        question -> {
          List<Group> exposed =
              basis.liabilities().groups(group -> basis.liabilities().has(group, scenario));
          String none =
              basis
                  .inputs()
                  .subject()
                  .cashFlows()
                  .source()
                  .cite("no rows for " + Names.of(scenario));
          question.fact(
              new LifeStress(scenario), exposed.isEmpty() ? Grounds.citing(none) : Grounds.NONE);
          for (Group group : exposed) {
            Figure guaranteed = basis.guaranteedRise(group, scenario);
            Figure discretionary = basis.discretionaryRise(group, scenario);
            question.context(
                new ScenarioEffect(guaranteed.value(), guaranteed.value() + discretionary.value()),
                Grounds.of(guaranteed, discretionary));
          }
        });
  }
}
