package dev.ballast.capital;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Bases;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Provision;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Projections;
import dev.ballast.valuation.Recoverables;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What cash flows are worth at each future year, on the forward rates of the basic curve and in the
 * reporting currency.
 */
final class FutureValues {
  static final ToDoubleFunction<CashFlow> BENEFITS = flow -> flow.benefits() + flow.discretionary();
  static final ToDoubleFunction<CashFlow> OUTGO =
      flow -> flow.benefits() + flow.discretionary() + flow.expenses();
  static final ToDoubleFunction<CashFlow> NET = flow -> OUTGO.applyAsDouble(flow) - flow.premiums();

  private final Basis basis;
  private final Recoverables recoverables;

  /** {@code basis} must be the one without VA. */
  FutureValues(Basis basis) {
    this.basis = basis;
    this.recoverables = new Recoverables(basis);
  }

  /** The value of the base cash flows that are still to come. */
  Years gross(Group group, ToDoubleFunction<CashFlow> amount) {
    Projections.Flows flows = basis.liabilities().base(group);
    return remaining(group, byYear(group, flows, amount), flows);
  }

  /** The same for what the group's reinsurers bear. */
  Years ceded(Group group, ToDoubleFunction<CashFlow> amount) {
    return Years.sum(
        recoverables.cessions(group).stream()
            .filter(cession -> !recoverables.isDormant(cession))
            .map(
                cession -> {
                  Projections.Flows flows = recoverables.flows(cession);
                  return remaining(group, byYear(group, flows, amount), flows)
                      .times(Recoverables.portion(cession));
                })
            .toList());
  }

  /** The value of one provision's cash flows, net of reinsurance. */
  Years net(Group group, Provision provision, ToDoubleFunction<CashFlow> amount) {
    ToDoubleFunction<CashFlow> own =
        flow -> flow.provision() == provision ? amount.applyAsDouble(flow) : 0;
    return Years.sum(List.of(gross(group, own), ceded(group, own).times(-1))).floored();
  }

  /**
   * The value of the extra benefits that higher mortality brings, leaving out the years in which it
   * lowers them.
   */
  Years deathStrain(Group group) {
    if (!basis.liabilities().gross().has(group, "", Scenario.MORTALITY)) {
      return Years.NONE;
    }
    Projections.Flows stressed =
        basis.liabilities().gross().of(group, "", Scenario.MORTALITY, Bases.WITHOUT_VA);
    double[] base = byYear(group, basis.liabilities().base(group), BENEFITS);
    double[] extra = byYear(group, stressed, BENEFITS);
    Arrays.setAll(extra, year -> Math.max(extra[year] - base[year], 0));
    return remaining(group, extra, stressed);
  }

  /** The undiscounted amounts of the twelve months up to each year after the reference date. */
  Years paid(Group group, ToDoubleFunction<CashFlow> amount) {
    Projections.Flows flows = basis.liabilities().base(group);
    double[] sums = new double[Curve.YEARS];
    flows.rows().items().forEach(flow -> sums[yearOf(flow)] += amount.applyAsDouble(flow));
    return Years.of(
        year -> year == 0 ? 0 : basis.context().converted(sums[year - 1], group.currency()),
        Grounds.of(flows.figure()));
  }

  /** Today's value of the cash flows of each year. */
  private double[] byYear(Group group, Projections.Flows flows, ToDoubleFunction<CashFlow> amount) {
    Curve curve = curve(group).curve();
    double[] sums = new double[Curve.YEARS];
    flows
        .rows()
        .items()
        .forEach(
            flow -> sums[yearOf(flow)] += amount.applyAsDouble(flow) * curve.discount(flow.time()));
    return sums;
  }

  private Years remaining(Group group, double[] byYear, Projections.Flows flows) {
    CurveFigure curve = curve(group);
    double[] left = byYear.clone();
    for (int year = left.length - 2; year >= 0; year--) {
      left[year] += left[year + 1];
    }
    return Years.of(
        year ->
            basis.context().converted(left[year] / curve.curve().discount(year), group.currency()),
        Grounds.of(flows.figure(), curve.figure()));
  }

  /** A cash flow at the very end of a year belongs to that year. */
  private static int yearOf(CashFlow flow) {
    return Math.max((int) Math.ceil(flow.time()) - 1, 0);
  }

  private CurveFigure curve(Group group) {
    return basis.valuation().curves().basic(group.currency());
  }
}
