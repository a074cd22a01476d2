package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the cash flows table or of the ceded table, in its group's currency. Make one with
 * {@link #of}.
 *
 * @param time years from the reference date
 * @param basis the only basis on which the cash flow counts, such as {@code without-va}; empty for
 *     all
 * @param reinsurer the reinsurer, which pays the benefits and expenses and receives the premiums;
 *     empty for a gross flow
 * @param provision the part of a non-life best estimate that it belongs to; null if that is not
 *     stated
 */
public record CashFlow(
    String group,
    Scenario scenario,
    double time,
    double benefits,
    double discretionary,
    double expenses,
    double premiums,
    String basis,
    String reinsurer,
    @Nullable Provision provision) {

  /** The constructor of release 0.1.0. */
  public CashFlow(
      String group,
      Scenario scenario,
      double time,
      double benefits,
      double discretionary,
      double expenses,
      double premiums,
      String basis,
      String reinsurer) {
    this(
        group, scenario, time, benefits, discretionary, expenses, premiums, basis, reinsurer, null);
  }

  public static CashFlow of(String group, Scenario scenario, double time, double benefits) {
    return new CashFlow(group, scenario, time, benefits, 0, 0, 0, "", "");
  }

  public CashFlow withDiscretionary(double amount) {
    return new CashFlow(
        group, scenario, time, benefits, amount, expenses, premiums, basis, reinsurer, provision);
  }

  public CashFlow withExpenses(double amount) {
    return new CashFlow(
        group,
        scenario,
        time,
        benefits,
        discretionary,
        amount,
        premiums,
        basis,
        reinsurer,
        provision);
  }

  public CashFlow withPremiums(double amount) {
    return new CashFlow(
        group,
        scenario,
        time,
        benefits,
        discretionary,
        expenses,
        amount,
        basis,
        reinsurer,
        provision);
  }

  public CashFlow onBasis(String name) {
    return new CashFlow(
        group,
        scenario,
        time,
        benefits,
        discretionary,
        expenses,
        premiums,
        name,
        reinsurer,
        provision);
  }

  public CashFlow cededTo(String name) {
    return new CashFlow(
        group, scenario, time, benefits, discretionary, expenses, premiums, basis, name, provision);
  }

  /** A copy with every amount multiplied. */
  public CashFlow times(double factor) {
    return new CashFlow(
        group,
        scenario,
        time,
        benefits * factor,
        discretionary * factor,
        expenses * factor,
        premiums * factor,
        basis,
        reinsurer,
        provision);
  }

  public CashFlow inProvision(Provision part) {
    return new CashFlow(
        group, scenario, time, benefits, discretionary, expenses, premiums, basis, reinsurer, part);
  }
}
