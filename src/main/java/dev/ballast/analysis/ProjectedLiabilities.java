package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Parameter;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Moves the liabilities on, a year at a time: cash flows are paid, and new business is written. */
final class ProjectedLiabilities {
  private static final Map<Item, Item> PREVIOUS =
      Map.of(
          Item.EARNED_PREMIUM_LIFE,
          Item.PREVIOUS_EARNED_PREMIUM_LIFE,
          Item.EARNED_PREMIUM_UNIT_LINKED,
          Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
          Item.EARNED_PREMIUM_NON_LIFE,
          Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE);

  /**
   * A group that has run off keeps this share of today's cash flows, far below a cent in a million.
   * If it is to write business again, the risk margin needs their timing, and a quota share its
   * premium.
   */
  private static final double TRACE = 1e-10;

  private final Valuation first;
  private final Case today;
  private final BusinessPlan plan;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Map<Schedule.Owner, Map<Scenario, Schedule>> flowsToday;
  private final Map<Schedule.Owner, Schedule> flowsNow = new LinkedHashMap<>();
  private final Map<String, Double> outgoToday = new HashMap<>();
  private final Map<String, Double> quotaShares = new HashMap<>();

  /** Each group's benefits and expenses that are still due, as a multiple of today's. */
  private final Map<String, Double> sizes = new HashMap<>();

  /** What the year brought in, at its end and net of reinsurance. Payments are negative. */
  record Cash(double policies, double newBusiness) {}

  /** If the case has a model, the valuation must be that of a finished close. */
  ProjectedLiabilities(Valuation first, BusinessPlan plan) {
    this.first = first;
    this.today = first.context().subject();
    this.plan = plan;
    this.flowsToday = ModelledFlows.of(first);
    flowsToday.putAll(Schedule.allOf(today.rows(CaseTable.CEDED)));
    flowsToday.forEach((owner, scenarios) -> flowsNow.put(owner, base(owner)));
    today
        .rows(CaseTable.REINSURANCE)
        .items()
        .forEach(row -> quotaShares.merge(row.group(), row.share(), Double::sum));
    for (Group group : first.liabilities().groups()) {
      if (!flowsNow.containsKey(new Schedule.Owner(group.name(), ""))) {
        throw new Refusal("The group " + group.name() + " has no cash flows to run off.");
      }
      groups.put(group.name(), group);
      outgoToday.put(group.name(), outgo(group, 0));
      sizes.put(group.name(), 1.0);
    }
  }

  /** Puts the liabilities at the year's end into the later case. */
  Cash advance(PlanYear year, Case.Builder later) {
    double paid = 0;
    double received =
        plan.newBusiness().values().stream()
            .filter(planned -> planned.volume().in(year.number()) > 0)
            .mapToDouble(planned -> planned.profit().in(year.number()))
            .sum();
    for (Map.Entry<Schedule.Owner, Schedule> entry : flowsNow.entrySet()) {
      Schedule.Owner owner = entry.getKey();
      Group group = requireNonNull(groups.get(owner.group()));
      Curve curve = year.curve(group.currency());
      paid +=
          net(
              owner,
              entry.getValue(),
              time -> time <= 1 ? curve.discount(time) / curve.discount(1) : 0);
      double volume = plan.volume(group.name(), year.number());
      // A year's non-life business is what brings today's cash flows back, once a year of them is
      // paid.
      Schedule written =
          group.line().isNonLife() ? base(owner).plus(-1, base(owner).yearOn()) : base(owner);
      Schedule left = entry.getValue().yearOn();
      entry.setValue(volume == 0 ? left : left.plus(volume, written));
      received += volume * net(owner, written, year.endCurves().apply(group.currency())::discount);
    }
    groups
        .values()
        .forEach(
            group -> {
              double before = requireNonNull(outgoToday.get(group.name()));
              double size = before > 0 ? outgo(group, year.number()) / before : 1;
              sizes.put(group.name(), size < TRACE ? 0 : size);
            });
    putFlows(later);
    putVolumes(year.number(), later);
    putPremiums(year.number(), year.subject(), later);
    return new Cash(-paid, received);
  }

  /** The whole business, as a multiple of today's. */
  double size() {
    return weighted(line -> true, this::size);
  }

  private double size(Group group) {
    return requireNonNull(sizes.get(group.name()));
  }

  private Schedule base(Schedule.Owner owner) {
    return requireNonNull(flowsToday.get(owner)).getOrDefault(Scenario.BASE, Schedule.EMPTY);
  }

  private double net(Schedule.Owner owner, Schedule flows, DoubleUnaryOperator weight) {
    return first
        .context()
        .converted(
            flows.cost(owner, quotaShares.getOrDefault(owner.group(), 0.0), weight),
            requireNonNull(groups.get(owner.group())).currency());
  }

  /** The value at a year's end, on today's forward rates, of the benefits and expenses then due. */
  private double outgo(Group group, int year) {
    Curve curve = first.curves().basic(group.currency()).curve();
    return first
        .context()
        .converted(
            requireNonNull(flowsNow.get(new Schedule.Owner(group.name(), "")))
                .value(
                    Schedule.Amounts::outgo,
                    time ->
                        curve.discount(Math.min(year + time, Curve.YEARS)) / curve.discount(year)),
            group.currency());
  }

  /**
   * A shock strikes anew at each year-end. Moving its cash flows on instead would lose what it
   * costs in its first year, which for a mass lapse or a catastrophe is all of it.
   */
  private void putFlows(Case.Builder later) {
    List<CashFlow> gross = new ArrayList<>();
    List<CashFlow> ceded = new ArrayList<>();
    flowsNow.forEach(
        (owner, now) ->
            requireNonNull(flowsToday.get(owner))
                .forEach(
                    (scenario, flows) -> {
                      double size = requireNonNull(sizes.get(owner.group()));
                      Schedule left = size > 0 ? now : now.plus(TRACE, base(owner));
                      Schedule shocked =
                          scenario == Scenario.BASE
                              ? left
                              : left.plus(size, flows.plus(-1, base(owner)));
                      (owner.reinsurer().isEmpty() ? gross : ceded)
                          .addAll(shocked.rows(owner, scenario));
                    }));
    later.cashFlows(gross).rows(CaseTable.CEDED, ceded).rows(CaseTable.MODEL_RESULTS, List.of());
  }

  private void putVolumes(int year, Case.Builder later) {
    double transitional = transitionalLeft(year);
    later.groups(
        today
            .groups()
            .map(
                group ->
                    group
                        .withUnitValue(group.unitValue() * size(group))
                        .withCapitalAtRisk(group.capitalAtRisk() * size(group))
                        .withWrittenPremium(
                            group.writtenPremium() * Math.max(written(group, year), TRACE))
                        .withTransitional(group.transitional() * transitional)
                        .withMatchingAdjustment(group.matchingAdjustment() * size(group))));
    later.rows(
        CaseTable.REINSURANCE,
        today
            .rows(CaseTable.REINSURANCE)
            .map(
                row -> {
                  Group group = requireNonNull(groups.get(row.group()));
                  return row.withCollateral(row.collateral() * size(group))
                      .withRiskMitigation(Volumes.times(row.riskMitigation(), size(group)))
                      .withCededPremium(Volumes.times(row.cededPremium(), written(group, year)));
                }));
    Volumes.scale(
        today,
        lines -> written(lines, year + 1),
        lines -> written(lines, year),
        lines -> weighted(lines, this::size),
        later);
  }

  /** The premiums and expenses behind the operational risk. */
  private void putPremiums(int year, Case start, Case.Builder later) {
    double linked = weighted(Line.UNIT_LINKED::equals, this::size);
    double others = weighted(line -> !line.isNonLife() && line != Line.UNIT_LINKED, this::size);
    double nonLife = written(Line::isNonLife, year);
    ToDoubleFunction<Item> stated = item -> today.item(item).orElse(0.0);
    Map<Item, Double> now = new EnumMap<>(Item.class);
    now.put(
        Item.EARNED_PREMIUM_UNIT_LINKED,
        stated.applyAsDouble(Item.EARNED_PREMIUM_UNIT_LINKED) * linked);
    now.put(
        Item.EARNED_PREMIUM_LIFE,
        (stated.applyAsDouble(Item.EARNED_PREMIUM_LIFE)
                    - stated.applyAsDouble(Item.EARNED_PREMIUM_UNIT_LINKED))
                * others
            + stated.applyAsDouble(Item.EARNED_PREMIUM_UNIT_LINKED) * linked);
    now.put(Item.EXPENSES_UNIT_LINKED, stated.applyAsDouble(Item.EXPENSES_UNIT_LINKED) * linked);
    now.put(
        Item.EARNED_PREMIUM_NON_LIFE, stated.applyAsDouble(Item.EARNED_PREMIUM_NON_LIFE) * nonLife);
    now.forEach((item, amount) -> today.item(item).ifPresent(given -> later.set(item, amount)));
    PREVIOUS.forEach(
        (item, previous) -> start.item(item).ifPresent(amount -> later.set(previous, amount)));
  }

  /** The business of a year, as a multiple of today's. For life business, it is that in force. */
  private double written(Group group, int year) {
    return group.line().isNonLife() ? plan.volume(group.name(), year) : size(group);
  }

  /**
   * Non-life groups count by their premiums, since a long tail of old claims is no new exposure.
   */
  private double written(Predicate<Line> lines, int year) {
    return mean(
        lines,
        group -> written(group, year),
        group ->
            group.writtenPremium() > 0
                ? first.context().converted(group.writtenPremium(), group.currency())
                : requireNonNull(outgoToday.get(group.name())));
  }

  private double transitionalLeft(int year) {
    if (groups.values().stream().allMatch(group -> group.transitional() == 0)) {
      return 0;
    }
    Parameter ends = first.context().rules().regime().parameter("measures.transitional-ends");
    long months =
        ChronoUnit.MONTHS.between(today.date(), (LocalDate) ends.at(today.date()).value());
    return Math.max(1 - 12.0 * year / Math.max(months, 1), 0);
  }

  /** The mean over the groups of some lines, by today's benefits and expenses. */
  private double weighted(Predicate<Line> lines, ToDoubleFunction<Group> factor) {
    return mean(lines, factor, group -> requireNonNull(outgoToday.get(group.name())));
  }

  /** It is 0 if the lines have no group. */
  private double mean(
      Predicate<Line> lines, ToDoubleFunction<Group> factor, ToDoubleFunction<Group> size) {
    double sum = 0;
    double weights = 0;
    for (Group group : groups.values()) {
      if (lines.test(group.line())) {
        double weight = Math.max(size.applyAsDouble(group), 1);
        sum += weight * factor.applyAsDouble(group);
        weights += weight;
      }
    }
    return weights == 0 ? 0 : sum / weights;
  }
}
