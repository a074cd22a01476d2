package dev.ballast.valuation;

import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Question;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best estimate with or without the VA. The two bases are this one class with another choice of
 * curve, and all that is built on it is the same calculation for both.
 */
public final class Basis {
  private final Valuation valuation;
  private final String prefix;
  private final @Nullable Function<Group, Figure> va;

  private Basis(Valuation valuation, String name, @Nullable Function<Group, Figure> va) {
    this.valuation = valuation;
    this.prefix = valuation.prefix() + name + ".";
    this.va = va;
  }

  public static Basis withoutVa(Valuation valuation) {
    return new Basis(valuation, "without-va", null);
  }

  public static Basis withVa(Valuation valuation, Function<Group, Figure> va) {
    return new Basis(valuation, "with-va", va);
  }

  public Valuation valuation() {
    return valuation;
  }

  public Inputs inputs() {
    return valuation.inputs();
  }

  public Liabilities liabilities() {
    return valuation.liabilities();
  }

  public String id(String name) {
    return prefix + name;
  }

  /** This basis's figure of that name. */
  public Figure figure(String name, Supplier<Derivation> work) {
    return inputs().figures().get(id(name), work);
  }

  /** The same, where the rules conclude it. */
  public Figure decide(String name, Quantity quantity, Consumer<Question> setup) {
    return inputs().rules().figure(id(name), quantity, setup);
  }

  /** This basis's name for a figure that is the same on every basis. */
  public Figure same(String name, Supplier<Figure> shared) {
    return figure(
        name, () -> Derivation.sum("the same with and without the VA", List.of(shared.get())));
  }

  /** A sum over the groups that pass a test. */
  public Figure sum(
      String name, String formula, Predicate<Group> test, Function<Group, Figure> term) {
    return figure(
        name,
        () ->
            Derivation.sum(formula, Problems.mapAll(liabilities().groups(test), term))
                .citing(inputs().subject().groups().where(test).citation()));
  }

  public Figure bestEstimate() {
    return sum(
        "best-estimate", "sum of the groups' best estimates", group -> true, this::bestEstimate);
  }

  public Figure bestEstimate(Group group) {
    return figure(
        "best-estimate." + group.name(),
        () ->
            Derivation.sum(
                    "guaranteed + discretionary + unit value",
                    List.of(
                        guaranteed(group), discretionary(group), liabilities().unitValue(group)))
                .citing("Directive 2009/138/EC Art 77(2)"));
  }

  /** The best estimate in a currency without unit values: the part that rests on cash flows. */
  public Figure nonUnitValueIn(String currency) {
    return sum(
        "non-unit-value-in." + currency,
        "sum over the groups in " + currency,
        group -> group.currency().equals(currency),
        this::nonUnitValue);
  }

  private Figure nonUnitValue(Group group) {
    return figure(
        "non-unit-value." + group.name(),
        () ->
            Derivation.sum(
                "guaranteed + discretionary", List.of(guaranteed(group), discretionary(group))));
  }

  public Figure guaranteed(Group group) {
    return figure(
        "guaranteed." + group.name(), () -> guaranteed(group, Scenario.BASE, curve(group)));
  }

  public Figure discretionary(Group group) {
    return figure("discretionary." + group.name(), () -> discretionary(group, Scenario.BASE));
  }

  public Figure discretionary() {
    return sum(
        "discretionary",
        "sum of the groups' future discretionary benefits",
        group -> true,
        this::discretionary);
  }

  public Figure guaranteedRise(Group group, Scenario scenario) {
    return rise(
        Names.of(scenario),
        "guaranteed",
        group,
        () -> guaranteed(group, scenario, curve(group)),
        guaranteed(group));
  }

  public Figure discretionaryRise(Group group, Scenario scenario) {
    return rise(
        Names.of(scenario),
        "discretionary",
        group,
        () -> discretionary(group, scenario),
        discretionary(group));
  }

  /** Discretionary values stay as they are in a market scenario, so this is the whole change. */
  public Figure guaranteedRise(Group group, Direction direction) {
    return rise(
        "interest-" + Names.of(direction),
        "guaranteed",
        group,
        () -> guaranteed(group, Scenario.BASE, curve(group, direction)),
        guaranteed(group));
  }

  private Figure rise(
      String scenario, String part, Group group, Supplier<Derivation> stressed, Figure base) {
    return figure(
        "rise." + scenario + "." + part + "." + group.name(),
        () -> {
          Derivation after = stressed.get();
          return Derivation.of(
                  after.value() - base.value(),
                  Unit.AMOUNT,
                  part + " value in the scenario - that in the base case")
              .on(after.grounds())
              .from(base);
        });
  }

  private Derivation guaranteed(Group group, Scenario scenario, CurveFigure curve) {
    return liabilities()
        .value(
            group,
            scenario,
            curve,
            Projection::guaranteed,
            "present value of benefits + expenses - premiums");
  }

  private Derivation discretionary(Group group, Scenario scenario) {
    return liabilities()
        .value(
            group,
            scenario,
            curve(group),
            Projection::discretionary,
            "present value of discretionary benefits");
  }

  private CurveFigure curve(Group group) {
    return va == null
        ? valuation.curves().basic(group.currency())
        : valuation.curves().withVa(group.currency(), group.country(), va.apply(group));
  }

  private CurveFigure curve(Group group, Direction direction) {
    return va == null
        ? valuation.shocks().basic(group.currency(), direction)
        : valuation.shocks().withVa(group.currency(), group.country(), va.apply(group), direction);
  }
}
