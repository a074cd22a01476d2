package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The homogeneous risk groups and their projections, which no curve has touched yet. */
public final class Liabilities {
  private final Inputs inputs;
  private final Map<Key, Rows<CashFlow>> rows;
  private final Memo<Key, Projection> projections = new Memo<>();

  private record Key(String group, Scenario scenario) {}

  public Liabilities(Inputs inputs) {
    this.inputs = inputs;
    this.rows = inputs.subject().cashFlows().by(flow -> new Key(flow.group(), flow.scenario()));
  }

  public List<Group> groups() {
    return inputs.subject().groups().items();
  }

  public List<Group> groups(Predicate<Group> test) {
    return groups().stream().filter(test).toList();
  }

  public List<Group> groupsIn(String currency) {
    return groups(group -> group.currency().equals(currency));
  }

  public SortedSet<String> currencies() {
    return groups().stream().map(Group::currency).collect(Collectors.toCollection(TreeSet::new));
  }

  public boolean has(Group group, Scenario scenario) {
    return rows.containsKey(new Key(group.name(), scenario));
  }

  public Projection projection(Group group, Scenario scenario) {
    Key key = new Key(group.name(), scenario);
    return projections.get(key, () -> new Projection(requireNonNull(rows.get(key)).items()));
  }

  /** The leaf that cites a projection's rows. */
  public Figure cashFlows(Group group, Scenario scenario) {
    return inputs
        .figures()
        .fixed(
            "cashflows." + Names.of(scenario) + "." + group.name(),
            () ->
                inputs.total(
                    "undiscounted benefits + discretionary + expenses - premiums",
                    requireNonNull(rows.get(new Key(group.name(), scenario))),
                    flow -> group.currency(),
                    flow ->
                        flow.benefits()
                            + flow.discretionary()
                            + flow.expenses()
                            - flow.premiums()));
  }

  /** A value of one projection, converted to the reporting currency. */
  public Derivation value(
      Group group,
      Scenario scenario,
      CurveFigure curve,
      ToDoubleBiFunction<Projection, Curve> measure,
      String formula) {
    double value = measure.applyAsDouble(projection(group, scenario), curve.curve());
    return Derivation.of(inputs.converted(value, group.currency()), Unit.AMOUNT, formula)
        .from(cashFlows(group, scenario), curve.figure());
  }

  public Figure unitValue(Group group) {
    return total(
        "liabilities.unit-value." + group.name(),
        "the value of the units",
        group::equals,
        Group::unitValue);
  }

  public Figure capitalAtRisk() {
    return total(
        "liabilities.capital-at-risk", "capital at risk", group -> true, Group::capitalAtRisk);
  }

  private Figure total(
      String id, String what, Predicate<Group> test, ToDoubleFunction<Group> amount) {
    return inputs
        .figures()
        .get(
            id,
            () ->
                inputs.total(what, inputs.subject().groups().where(test), Group::currency, amount));
  }
}
