package dev.ballast.analysis;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Item;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.Payments;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Moves the subordinated debt, the dividends and the tax on, a year at a time. */
final class ProjectedCapital {
  private final Case today;
  private final BusinessPlan plan;
  private final double untaxedToday;

  /** What the year brought in, at its end. Payments are negative. */
  record Cash(double debt, double dividends, double tax) {}

  ProjectedCapital(Case today, Result close, BusinessPlan plan) {
    this.today = today;
    this.plan = plan;
    this.untaxedToday = Math.max(untaxed(today, close), 0);
  }

  /**
   * Puts the capital at the year's end into the later case.
   *
   * @param close that of the year's start
   * @param size the business at the year's start, as a multiple of today's
   */
  Cash advance(PlanYear year, Result close, double size, Case.Builder later) {
    Case start = year.subject();
    double dividends = start.item(Item.FORESEEABLE_DIVIDENDS).orElse(0.0);
    // Left deferred for ever, the tax on all profits would absorb ever more of the SCR's loss.
    double taxable = Math.max(untaxed(start, close) - untaxedToday * size, 0);
    double tax = taxable * start.item(Item.TAX_RATE).orElse(0.0);
    later.set(Item.FORESEEABLE_DIVIDENDS, plan.dividends().in(year.number()));
    later.set(
        Item.TAX_BASE_EQUITY,
        start.item(Item.TAX_BASE_EQUITY).orElse(0.0) + taxable - tax - dividends);
    return new Cash(listedDebt(year, later) + statedDebt(year, later), -dividends, -tax);
  }

  /** The net assets on which tax is deferred. */
  private static double untaxed(Case subject, Result close) {
    return close.value("without-va.excess-before-tax")
        - subject.item(Item.TAX_BASE_EQUITY).orElse(0.0);
  }

  /** Whether a tier's debt is in the table, and not given as one amount. */
  static boolean isListed(Case subject, SubordinatedDebt.Tier tier) {
    return subject.rows(CaseTable.DEBT).items().stream().anyMatch(row -> row.tier() == tier);
  }

  /** The issues in the table pay their coupons, and are repaid when they mature. */
  private double listedDebt(PlanYear year, Case.Builder later) {
    List<SubordinatedDebt> left = new ArrayList<>();
    double cash = 0;
    for (SubordinatedDebt debt : year.subject().rows(CaseTable.DEBT).items()) {
      Payments payments = Payments.of(debt.terms(), year.subject().date());
      cash -= year.paid(payments, debt.currency());
      Double value = debt.value();
      if (debt.terms().maturity().isAfter(year.end())) {
        left.add(
            value == null
                ? debt
                : debt.withValue(null)
                    .withSpread(payments.zSpread(year.curve(debt.currency()), value)));
      }
    }
    for (BusinessPlan.DebtMove move : plan.debt()) {
      if (move.year() == year.number() && isListed(today, move.tier())) {
        left.add(
            SubordinatedDebt.of(
                    "plan-debt-" + year.number() + "-" + left.size(),
                    move.tier(),
                    year.reportingCurrency(),
                    move.amount(),
                    move.coupon(),
                    1,
                    year.end().plusYears(move.term()))
                .withValue(move.amount())
                .issuedOn(year.end(), move.tier() == SubordinatedDebt.Tier.RESTRICTED_TIER_1));
        cash += move.amount();
      }
    }
    later.rows(CaseTable.DEBT, left);
    return cash;
  }

  /** A tier that the case gives as one amount changes only as the plan says. */
  private double statedDebt(PlanYear year, Case.Builder later) {
    double rate =
        Objects.requireNonNullElse(
            plan.debtInterest(), year.growth(year.reportingCurrency(), 0) - 1);
    double cash = 0;
    for (SubordinatedDebt.Tier tier : SubordinatedDebt.Tier.values()) {
      Optional<Item> item = tier.item();
      if (item.isEmpty() || isListed(today, tier)) {
        continue;
      }
      double owed = today.item(item.get()).orElse(0.0);
      cash -= owed * rate;
      for (BusinessPlan.DebtMove move : plan.debt()) {
        if (move.tier() == tier && move.year() <= year.number()) {
          owed += move.amount();
          cash +=
              move.year() == year.number()
                  ? move.amount()
                  : -move.amount() * (move.amount() > 0 ? move.coupon() : rate);
        }
      }
      later.set(item.get(), owed);
    }
    return cash;
  }
}
