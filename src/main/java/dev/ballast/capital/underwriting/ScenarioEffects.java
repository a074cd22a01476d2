package dev.ballast.capital.underwriting;

import dev.ballast.facts.ScenarioEffect;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Recoverables;
import java.util.List;
import java.util.function.Predicate;

/** Tells the rules how a scenario changes each group that has its own value in it. */
final class ScenarioEffects {
  private ScenarioEffects() {}

  /**
   * Adds the fact that names the stress, and a {@link ScenarioEffect} for each of these groups,
   * with these of its treaties.
   */
  static void addTo(
      Question question,
      Object stress,
      Basis basis,
      Scenario scenario,
      Predicate<Group> groups,
      Predicate<Cession> cessions) {
    Recoverables recoverables = new Recoverables(basis);
    List<Group> exposed =
        basis.liabilities().groups(groups.and(group -> basis.liabilities().has(group, scenario)));
    String none =
        basis.context().subject().cashFlows().source().cite("no rows for " + Names.of(scenario));
    question.fact(stress, exposed.isEmpty() ? Grounds.citing(none) : Grounds.NONE);
    for (Group group : exposed) {
      Figure guaranteed = basis.rise(group, scenario, Part.GUARANTEED);
      Figure discretionary = basis.rise(group, scenario, Part.DISCRETIONARY);
      List<Figure> ceded =
          recoverables.cessions(group).stream()
              .filter(cessions)
              .filter(cession -> recoverables.responds(cession, scenario))
              .map(cession -> recoverables.rise(cession, scenario))
              .toList();
      question.context(
          new ScenarioEffect(
              guaranteed.value(),
              guaranteed.value() + discretionary.value(),
              ceded.stream().mapToDouble(Figure::value).sum()),
          Grounds.of(guaranteed, discretionary).and(Grounds.of(ceded)));
    }
  }
}
