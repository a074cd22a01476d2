package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.LapseCharge;
import dev.ballast.facts.LifeStress;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Life underwriting risk on one basis, from the undertaking's stressed cash flows or its model's
 * results.
 */
public final class LifeRisk {
  private final Basis basis;

  private final Function<GrossOrNet, FigureId> ids;
  private final Predicate<Group> groups;
  private final Predicate<Cession> cessions;

  /** The charge on some of the groups, with some of the reinsurance, under ids of its own. */
  public LifeRisk(
      Basis basis,
      Function<GrossOrNet, FigureId> ids,
      Predicate<Group> groups,
      Predicate<Cession> cessions) {
    this.basis = basis;

    this.ids = ids;
    this.groups = groups.and(group -> group.line().kind() == Line.Kind.LIFE);
    this.cessions = cessions;
  }

  public static LifeRisk of(Basis basis) {
    return new LifeRisk(
        basis, side -> basis.id(ScrIds.LIFE, side.key()), group -> true, cession -> true);
  }

  public Figure charge(GrossOrNet side) {
    return basis.figure(
        ids.apply(side),
        () -> Aggregator.aggregate(basis.context(), Aggregation.Level.LIFE, parts(side)));
  }

  /** The charge of each risk, by its name in the correlation matrix. */
  public Map<String, Figure> parts(GrossOrNet side) {
    Map<String, Figure> charges = new LinkedHashMap<>();
    for (Scenario scenario : Scenario.lifeStresses()) {
      if (scenario.isLapse()) {
        charges.put("lapse", lapse(side));
      } else {
        charges.put(Names.of(scenario), charge(side, scenario));
      }
    }
    return charges;
  }

  private Figure lapse(GrossOrNet side) {
    return basis.decide(
        Topic.LIFE_RISK,
        ids.apply(side).part(ScrIds.LIFE_PART, "lapse"),
        side.quantity(),
        question -> {
          for (Scenario scenario : Scenario.lifeStresses()) {
            if (scenario.isLapse()) {
              Figure gross = charge(GrossOrNet.GROSS, scenario);
              Figure net = charge(GrossOrNet.NET, scenario);
              question.context(
                  new LapseCharge(scenario, gross.value(), net.value()), Grounds.of(gross, net));
            }
          }
        });
  }

  private Figure charge(GrossOrNet side, Scenario scenario) {
    return basis.decide(
        Topic.LIFE_RISK,
        ids.apply(side).part(ScrIds.LIFE_PART, Names.of(scenario)),
        side.quantity(),
        question ->
            ScenarioEffects.addTo(
                question, new LifeStress(scenario), basis, scenario, groups, cessions));
  }
}
