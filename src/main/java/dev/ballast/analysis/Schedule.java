package dev.ballast.analysis;

import dev.ballast.model.Bases;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Provision;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cash flows of one group and reinsurer in one scenario, added up by time. Immutable. */
public final class Schedule {
  static final Schedule EMPTY = new Schedule(Map.of());

  /** The flows that name each basis. Those under the empty name count on every basis. */
  private final Map<String, Map<Slot, Amounts>> byBasis;

  /** Whose cash flows they are. The reinsurer is empty for gross ones. */
  record Owner(String group, String reinsurer) {}

  private record Slot(double time, @Nullable Provision provision) {}

  record Amounts(double benefits, double discretionary, double expenses, double premiums) {
    double guaranteed() {
      return benefits + expenses - premiums;
    }

    double net() {
      return guaranteed() + discretionary;
    }

    double outgo() {
      return benefits + discretionary + expenses;
    }

    private Amounts times(double factor) {
      return new Amounts(
          benefits * factor, discretionary * factor, expenses * factor, premiums * factor);
    }

    private Amounts plus(Amounts other) {
      return new Amounts(
          benefits + other.benefits,
          discretionary + other.discretionary,
          expenses + other.expenses,
          premiums + other.premiums);
    }
  }

  private Schedule(Map<String, Map<Slot, Amounts>> byBasis) {
    this.byBasis = byBasis;
  }

  /** A whole table, gross or ceded, in the order of its rows. */
  static Map<Owner, Map<Scenario, Schedule>> allOf(Rows<CashFlow> table) {
    Map<Owner, Map<Scenario, Schedule>> all = new LinkedHashMap<>();
    table
        .by(flow -> new Owner(flow.group(), flow.reinsurer()))
        .forEach(
            (owner, rows) -> {
              Map<Scenario, Schedule> scenarios = new EnumMap<>(Scenario.class);
              rows.by(CashFlow::scenario)
                  .forEach((scenario, flows) -> scenarios.put(scenario, of(flows.items())));
              all.put(owner, scenarios);
            });
    return all;
  }

  /** The same cash flows in fewer rows: one for each time. */
  public static List<CashFlow> addedUp(Rows<CashFlow> table) {
    return rowsOf(allOf(table));
  }

  static List<CashFlow> rowsOf(Map<Owner, Map<Scenario, Schedule>> table) {
    List<CashFlow> rows = new ArrayList<>();
    table.forEach(
        (owner, scenarios) ->
            scenarios.forEach((scenario, flows) -> rows.addAll(flows.rows(owner, scenario))));
    return rows;
  }

  private static Schedule of(List<CashFlow> flows) {
    Map<String, Map<Slot, Amounts>> sums = new TreeMap<>();
    for (CashFlow flow : flows) {
      sums.computeIfAbsent(flow.basis(), basis -> new LinkedHashMap<>())
          .merge(
              new Slot(flow.time(), flow.provision()),
              new Amounts(flow.benefits(), flow.discretionary(), flow.expenses(), flow.premiums()),
              Amounts::plus);
    }
    return new Schedule(sums);
  }

  /** These flows plus a multiple of others, on every basis. */
  Schedule plus(double multiple, Schedule other) {
    Map<String, Map<Slot, Amounts>> sums = new TreeMap<>();
    Stream.concat(byBasis.keySet().stream(), other.byBasis.keySet().stream())
        .distinct()
        .forEach(
            basis -> {
              Map<Slot, Amounts> sum = new LinkedHashMap<>(named(basis));
              other
                  .named(basis)
                  .forEach(
                      (slot, amounts) -> sum.merge(slot, amounts.times(multiple), Amounts::plus));
              sums.put(basis, sum);
            });
    return new Schedule(sums);
  }

  /** What is still due a year later. By then, a premium provision has become one for claims. */
  Schedule yearOn() {
    return moved(
        slot ->
            slot.time() > 1
                ? new Slot(slot.time() - 1, slot.provision() == null ? null : Provision.CLAIMS)
                : null);
  }

  /** What is still due after so many years, with its times counted from then. */
  Schedule after(double years) {
    return moved(
        slot -> slot.time() > years ? new Slot(slot.time() - years, slot.provision()) : null);
  }

  /** What falls due in so many years. */
  Schedule within(double years) {
    return moved(slot -> slot.time() > years ? null : slot);
  }

  boolean isEmpty() {
    return byBasis.values().stream().allMatch(Map::isEmpty);
  }

  /** Moves each flow to another slot, or drops it. */
  private Schedule moved(Function<Slot, @Nullable Slot> move) {
    Map<String, Map<Slot, Amounts>> later = new TreeMap<>();
    byBasis.forEach(
        (basis, flows) -> {
          Map<Slot, Amounts> left = new LinkedHashMap<>();
          flows.forEach(
              (slot, amounts) ->
                  Optional.ofNullable(move.apply(slot))
                      .ifPresent(to -> left.merge(to, amounts, Amounts::plus)));
          later.put(basis, left);
        });
    return new Schedule(later);
  }

  /** The sum of a part of the flows without the VA, each weighted by a function of its time. */
  double value(ToDoubleFunction<Amounts> part, DoubleUnaryOperator weight) {
    return counted()
        .mapToDouble(
            flow ->
                part.applyAsDouble(flow.getValue()) * weight.applyAsDouble(flow.getKey().time()))
        .sum();
  }

  /**
   * What the flows cost the undertaking after a quota share, with those weights. Ceded flows bring
   * money in.
   */
  double cost(Owner owner, double quotaShare, DoubleUnaryOperator weight) {
    double value = value(Amounts::net, weight);
    return owner.reinsurer().isEmpty()
        ? value - quotaShare * value(Amounts::guaranteed, weight)
        : -value;
  }

  /** The flows without the VA, each changed by a function, as the flows of one basis. */
  Schedule as(String basis, UnaryOperator<Amounts> change) {
    Map<Slot, Amounts> flows = new LinkedHashMap<>();
    counted()
        .forEach(flow -> flows.merge(flow.getKey(), change.apply(flow.getValue()), Amounts::plus));
    return new Schedule(Map.of(basis, flows));
  }

  /** Puts together schedules that each have a basis of their own. */
  Schedule with(Schedule other) {
    Map<String, Map<Slot, Amounts>> both = new TreeMap<>(byBasis);
    both.putAll(other.byBasis);
    return new Schedule(both);
  }

  List<CashFlow> rows(Owner owner, Scenario scenario) {
    List<CashFlow> rows = new ArrayList<>();
    byBasis.forEach(
        (basis, flows) -> {
          // A close needs a row even where nothing is left to pay.
          Map<Slot, Amounts> some =
              flows.isEmpty()
                  ? Map.of(new Slot(1, Provision.CLAIMS), new Amounts(0, 0, 0, 0))
                  : flows;
          some.forEach(
              (slot, amounts) ->
                  rows.add(
                      new CashFlow(
                          owner.group(),
                          scenario,
                          slot.time(),
                          amounts.benefits(),
                          amounts.discretionary(),
                          amounts.expenses(),
                          amounts.premiums(),
                          basis,
                          owner.reinsurer(),
                          slot.provision())));
        });
    return rows;
  }

  private Stream<Map.Entry<Slot, Amounts>> counted() {
    return Stream.concat(
        named("").entrySet().stream(), named(Bases.WITHOUT_VA).entrySet().stream());
  }

  private Map<Slot, Amounts> named(String basis) {
    String own = Bases.standingFor(basis, byBasis.keySet());
    return own.isEmpty() && !basis.isEmpty() ? Map.of() : byBasis.getOrDefault(own, Map.of());
  }
}
