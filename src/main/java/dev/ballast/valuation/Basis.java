package dev.ballast.valuation;

import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bases;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Scenario;
import dev.ballast.regime.engine.Question;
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
  private final Measures measures;
  private final String name;
  private final @Nullable Function<Group, Figure> va;

  private Basis(
      Valuation valuation, Measures measures, String name, @Nullable Function<Group, Figure> va) {
    this.valuation = valuation;
    this.measures = measures;
    this.name = name;
    this.va = va;
  }

  public static Basis withoutVa(Valuation valuation) {
    return new Basis(
        valuation, new Measures(valuation.prefix(), true, true), Bases.WITHOUT_VA, null);
  }

  public static Basis withVa(Valuation valuation, Function<Group, Figure> va) {
    return new Basis(valuation, new Measures(valuation.prefix(), true, true), Bases.WITH_VA, va);
  }

  /** The same basis in a position with other measures. */
  public Basis with(Measures others) {
    return new Basis(valuation, others, name, va);
  }

  public Valuation valuation() {
    return valuation;
  }

  public Measures measures() {
    return measures;
  }

  public CloseContext context() {
    return valuation.context();
  }

  public Liabilities liabilities() {
    return valuation.liabilities();
  }

  public String id(String figure) {
    return measures.position() + name + "." + figure;
  }

  public boolean isGiven(String figure) {
    return context().figures().isGiven(id(figure));
  }

  /** This basis's figure of that name. */
  public Figure figure(String figure, Supplier<Derivation> work) {
    return context().figures().get(id(figure), work);
  }

  /** The same, where the rules conclude it. */
  public Figure decide(String figure, Quantity quantity, Consumer<Question> setup) {
    return context().rules().figure(id(figure), quantity, setup);
  }

  /** This basis's name for a figure that is the same on every basis. */
  public Figure same(String figure, Supplier<Figure> shared) {
    return figure(
        figure, () -> Derivation.sum("the same with and without the VA", List.of(shared.get())));
  }

  /** A sum over the groups that pass a test. */
  public Figure sum(
      String figure, String formula, Predicate<Group> test, Function<Group, Figure> term) {
    return figure(
        figure,
        () ->
            Derivation.sum(formula, Problems.mapAll(liabilities().groups(test), term))
                .citing(context().subject().groups().where(test).citation()));
  }

  public Figure bestEstimate() {
    return sum(
        "best-estimate", "sum of the groups' best estimates", group -> true, this::bestEstimate);
  }

  /** Gross of reinsurance. */
  public Figure bestEstimate(Group group) {
    return figure(
        "best-estimate." + group.name(),
        () ->
            !isMatched(group)
                ? discounted(group)
                : Derivation.difference(
                    "the best estimate on the basic curve - the matching adjustment's effect",
                    List.of(unmatched(group)),
                    List.of(
                        liabilities()
                            .total(
                                "liabilities.matching-adjustment." + group.name(),
                                "the matching adjustment's effect, as stated",
                                group::equals,
                                Group::matchingAdjustment))));
  }

  /** The best estimate before any matching adjustment. */
  public Figure unmatched(Group group) {
    return isMatched(group)
        ? figure("unmatched." + group.name(), () -> discounted(group))
        : bestEstimate(group);
  }

  /** The best estimate in a currency without unit values: the part that rests on cash flows. */
  public Figure nonUnitValueIn(String currency) {
    return sum(
        "non-unit-value-in." + currency,
        "sum over the groups in " + currency,
        group -> group.currency().equals(currency),
        group ->
            figure(
                "non-unit-value." + group.name(),
                () ->
                    Derivation.sum(
                        "guaranteed + discretionary",
                        List.of(guaranteed(group), discretionary(group)))));
  }

  public Figure guaranteed(Group group) {
    return base(group, Part.GUARANTEED);
  }

  public Figure discretionary(Group group) {
    return base(group, Part.DISCRETIONARY);
  }

  public Figure discretionary() {
    return sum(
        "discretionary",
        "sum of the groups' future discretionary benefits",
        group -> true,
        this::discretionary);
  }

  /**
   * How much a part of a group's value rises. A group with no interest scenario of its own has its
   * base cash flows discounted again.
   */
  public Figure rise(Group group, Scenario scenario, Part part) {
    return figure(
        "rise." + Names.of(scenario) + "." + Names.of(part) + "." + group.name(),
        () -> {
          Scenario projected = liabilities().has(group, scenario) ? scenario : Scenario.BASE;
          return rise(
              Names.of(part) + " value",
              liabilities().value(group, projected, discounting(group, scenario), part),
              base(group, part));
        });
  }

  public Discounting discounting(Group group, Scenario scenario) {
    Direction direction = scenario == Scenario.INTEREST_UP ? Direction.UP : Direction.DOWN;
    String currency = group.currency();
    CurveFigure curve;
    if (va == null || !group.va()) {
      curve =
          scenario.isInterest()
              ? valuation.shocks().basic(currency, direction)
              : valuation.curves().basic(currency);
    } else {
      curve =
          scenario.isInterest()
              ? valuation.shocks().withVa(currency, group.country(), va.apply(group), direction)
              : valuation.curves().withVa(currency, group.country(), va.apply(group));
    }
    return new Discounting(valuation.prefix() + name, curve);
  }

  static Derivation rise(String what, Derivation after, Figure before) {
    return Derivation.of(
            after.value() - before.value(),
            Unit.AMOUNT,
            what + " in the scenario - that in the base case")
        .on(after.grounds())
        .from(before);
  }

  private Figure base(Group group, Part part) {
    return figure(
        Names.of(part) + "." + group.name(),
        () -> liabilities().value(group, Scenario.BASE, discounting(group, Scenario.BASE), part));
  }

  private Derivation discounted(Group group) {
    return Derivation.sum(
            "guaranteed + discretionary + unit value",
            List.of(guaranteed(group), discretionary(group), liabilities().unitValue(group)))
        .citing("Directive 2009/138/EC Art 77(2)");
  }

  private boolean isMatched(Group group) {
    return measures.matchingAdjustment() && group.matchingAdjustment() != 0;
  }
}
