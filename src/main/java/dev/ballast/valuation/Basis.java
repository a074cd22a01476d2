package dev.ballast.valuation;

import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best estimate with or without the volatility adjustment (VA). The two bases differ only in
 * their curves, so everything that builds on this class is the same calculation for both.
 */
public final class Basis {
  private final Valuation valuation;
  private final Measures measures;
  private final @Nullable Function<Group, Figure> va;

  private Basis(Valuation valuation, Measures measures, @Nullable Function<Group, Figure> va) {
    this.valuation = valuation;
    this.measures = measures;
    this.va = va;
  }

  public static Basis withoutVa(Valuation valuation) {
    return new Basis(valuation, allMeasures(valuation), null);
  }

  public static Basis withVa(Valuation valuation, Function<Group, Figure> va) {
    return new Basis(valuation, allMeasures(valuation), va);
  }

  /** A copy of this basis for a position that includes a different set of measures. */
  public Basis with(Measures others) {
    return new Basis(valuation, others, va);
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

  public Scope scope() {
    return new Scope(
        measures.position(), va == null ? Scope.Basis.WITHOUT_VA : Scope.Basis.WITH_VA);
  }

  /** The id of a figure on this basis. */
  public FigureId id(FigureKind kind, String... keys) {
    return kind.of(scope(), keys);
  }

  public boolean isGiven(FigureKind kind, String... keys) {
    return context().figures().isGiven(id(kind, keys));
  }

  public Figure figure(FigureId id, Supplier<Derivation> work) {
    return context().figures().get(id, work);
  }

  /** Gets or calculates this basis's figure of a kind that has no keys. */
  public Figure figure(FigureKind kind, Supplier<Derivation> work) {
    return figure(id(kind), work);
  }

  /** Gets a figure by asking the rules. */
  public Figure decide(Topic topic, FigureId id, Quantity quantity, Consumer<Question> setup) {
    return context().rules().figure(topic, id, quantity, setup);
  }

  public Figure decide(Topic topic, FigureKind kind, Quantity quantity, Consumer<Question> setup) {
    return decide(topic, id(kind), quantity, setup);
  }

  /** Records, under an id of this basis, a figure that is the same with and without the VA. */
  public Figure same(FigureId id, Supplier<Figure> shared) {
    return figure(
        id, () -> Derivation.sum("the same with and without the VA", List.of(shared.get())));
  }

  /** A sum over the groups that pass a test. */
  public Figure sum(
      FigureId id, String formula, Predicate<Group> test, Function<Group, Figure> term) {
    return figure(
        id,
        () ->
            Derivation.sum(formula, Problems.mapAll(liabilities().groups(test), term))
                .citing(context().subject().groups().where(test).citation()));
  }

  public Figure bestEstimate() {
    return sum(
        id(LiabilityIds.BEST_ESTIMATE),
        "sum of the groups' best estimates",
        group -> true,
        this::bestEstimate);
  }

  /** A group's best estimate, gross of reinsurance. */
  public Figure bestEstimate(Group group) {
    return figure(
        id(LiabilityIds.GROUP_BEST_ESTIMATE, group.name()),
        () ->
            !isMatched(group)
                ? discounted(group)
                : Derivation.difference(
                    "the best estimate on the basic curve - the matching adjustment's effect",
                    List.of(unmatched(group)),
                    List.of(liabilities().matchingAdjustment(group))));
  }

  /** The best estimate before any matching adjustment. */
  public Figure unmatched(Group group) {
    return isMatched(group)
        ? figure(id(LiabilityIds.UNMATCHED, group.name()), () -> discounted(group))
        : bestEstimate(group);
  }

  /**
   * The best estimate in a currency, excluding unit values: the part that is valued from cash
   * flows.
   */
  public Figure nonUnitValueIn(String currency) {
    return sum(
        id(LiabilityIds.NON_UNIT_VALUE_IN, currency),
        "sum over the groups in " + currency,
        group -> group.currency().equals(currency),
        group ->
            figure(
                id(LiabilityIds.NON_UNIT_VALUE, group.name()),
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
        id(LiabilityIds.DISCRETIONARY),
        "sum of the groups' future discretionary benefits",
        group -> true,
        this::discretionary);
  }

  /**
   * The increase in one part of a group's value under a scenario. If the group has no cash flows
   * for an interest scenario, its base cash flows are discounted on the shocked curve.
   */
  public Figure rise(Group group, Scenario scenario, Part part) {
    return figure(
        id(LiabilityIds.RISE, Names.of(scenario), Names.of(part), group.name()),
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
    return new Discounting(scope().in(valuation.scope().position()).basisName(), curve);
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
        id(LiabilityIds.GROUP_VALUE, Names.of(part), group.name()),
        () -> liabilities().value(group, Scenario.BASE, discounting(group, Scenario.BASE), part));
  }

  private Derivation discounted(Group group) {
    return Derivation.sum(
            "guaranteed + discretionary + unit value",
            List.of(guaranteed(group), discretionary(group), liabilities().unitValue(group)))
        .citing("Directive 2009/138/EC Art 77(2)");
  }

  private static Measures allMeasures(Valuation valuation) {
    return new Measures(valuation.scope().position(), true, true);
  }

  private boolean isMatched(Group group) {
    return measures.matchingAdjustment() && group.matchingAdjustment() != 0;
  }
}
