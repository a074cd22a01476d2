package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;

/**
 * A case on a later day, if the market stays as it is. What falls due is paid, through the cash.
 *
 * @param lifeCash the premiums less the claims and expenses that the life cash flows expect
 *     meanwhile, net of reinsurance
 */
record TimePassing(Case later, double lifeCash, double nonLifeCash) {

  /**
   * Rolls a case on. It must have no table of model results.
   *
   * @param close its result, from which the history of any BRA goes on
   * @param renewed whether new non-life business takes the place of what runs off, at no profit
   */
  static TimePassing until(LocalDate day, Valuation start, Result close, boolean renewed) {
    CloseContext context = start.context();
    Case subject = context.subject();
    double years = Payments.years(subject.date(), day);
    Case.Builder later = subject.toBuilder().derived();
    double interest = serveDebt(start, day, later);
    if (years == 0) {
      return new TimePassing(later.build(), 0, 0);
    }
    later.marketOn(day, subject.market(), subject.publishedOn());
    Map<Boolean, Double> cash = new HashMap<>(Map.of(true, 0.0, false, 0.0));
    for (CaseTable<CashFlow> table : List.of(CaseTable.CASH_FLOWS, CaseTable.CEDED)) {
      later.rows(
          table,
          runOff(
              start,
              table,
              years,
              renewed,
              (group, amount) -> cash.merge(group.line().isNonLife(), amount, Double::sum)));
    }
    double life = requireNonNull(cash.get(false));
    double nonLife = requireNonNull(cash.get(true));
    new ElapsedAssets(start, day).putInto(later, life + nonLife - interest);
    continueBra(subject, close, day, later);
    return new TimePassing(later.build(), life, nonLife);
  }

  /**
   * A shock strikes anew on the later day, so each scenario keeps what it would have added to the
   * flows that have been paid.
   */
  private static List<CashFlow> runOff(
      Valuation start,
      CaseTable<CashFlow> table,
      double years,
      boolean renewed,
      ObjDoubleConsumer<Group> received) {
    CloseContext context = start.context();
    Case subject = context.subject();
    Map<String, Group> groups =
        subject.groups().items().stream().collect(Collectors.toMap(Group::name, group -> group));
    Map<String, Double> shares =
        subject.rows(CaseTable.REINSURANCE).items().stream()
            .collect(Collectors.toMap(Cession::group, Cession::share, Double::sum));
    Map<Schedule.Owner, Map<Scenario, Schedule>> flows = Schedule.allOf(subject.rows(table));
    flows.forEach(
        (owner, scenarios) -> {
          Group group = requireNonNull(groups.get(owner.group()));
          Schedule base = scenarios.getOrDefault(Scenario.BASE, Schedule.EMPTY);
          Schedule paid = base.within(years);
          double share = shares.getOrDefault(owner.group(), 0.0);
          received.accept(
              group, -context.converted(paid.cost(owner, share, time -> 1), group.currency()));
          if (renewed && group.line().isNonLife()) {
            Curve curve = start.curves().basic(group.currency()).curve();
            received.accept(
                group,
                context.converted(
                    base.plus(-1, base.after(years)).cost(owner, share, curve::discount),
                    group.currency()));
            return;
          }
          scenarios.replaceAll(
              (scenario, all) ->
                  scenario == Scenario.BASE || (paid.isEmpty() && all.within(years).isEmpty())
                      ? all.after(years)
                      : all.after(years).plus(1, all.within(years).plus(-1, paid)));
        });
    return Schedule.rowsOf(flows);
  }

  /**
   * Returns what the debt is paid. Debt with a stated value gets its spread instead, so that it
   * follows the curve.
   */
  private static double serveDebt(Valuation start, LocalDate day, Case.Builder later) {
    Case subject = start.context().subject();
    double years = Payments.years(subject.date(), day);
    double[] paid = {0};
    later.rows(
        CaseTable.DEBT,
        subject
            .rows(CaseTable.DEBT)
            .flatMap(
                debt -> {
                  if (subject.market().findArea(debt.currency()).isEmpty()) {
                    return List.of(debt);
                  }
                  Curve curve = start.curves().basic(debt.currency()).curve();
                  Payments payments = Payments.of(debt.terms(), subject.date());
                  payments.forEach(
                      curve,
                      (time, amount) ->
                          paid[0] +=
                              time <= years
                                  ? start.context().converted(amount, debt.currency())
                                  : 0);
                  Double value = debt.value();
                  return !debt.terms().maturity().isAfter(day)
                      ? List.of()
                      : List.of(
                          value == null
                              ? debt
                              : debt.withValue(null).withSpread(payments.zSpread(curve, value)));
                }));
    return paid[0];
  }

  /** The close's own quarter, and each that has ended since, joins the history of the BRA. */
  private static void continueBra(Case subject, Result close, LocalDate day, Case.Builder later) {
    Outcome.of(close)
        .bra()
        .forEach(
            (currency, closed) ->
                Optional.ofNullable(subject.bra().get(currency))
                    .ifPresent(
                        bra -> {
                          List<Bra.Quarter> history = new ArrayList<>(bra.history());
                          for (int quarter = 0; quarter < closed.quartersBefore(day); quarter++) {
                            history.add(
                                new Bra.Quarter(
                                    closed.date().plusMonths(3L * quarter),
                                    closed.ownRcs(),
                                    closed.referenceRcs(),
                                    closed.applied()));
                          }
                          later.bra(currency, Bra.of(bra.approved(), bra.ownRcs(), history));
                        }));
  }
}
