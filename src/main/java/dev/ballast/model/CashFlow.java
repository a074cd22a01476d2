package dev.ballast.model;

/**
 * One row of the cash flows table, in its group's currency. Make one with {@link #of}.
 *
 * @param time years from the reference date
 */
public record CashFlow(
    String group,
    Scenario scenario,
    double time,
    double benefits,
    double discretionary,
    double expenses,
    double premiums) {

  public static CashFlow of(String group, Scenario scenario, double time, double benefits) {
    return new CashFlow(group, scenario, time, benefits, 0, 0, 0);
  }

  public CashFlow withDiscretionary(double amount) {
    return new CashFlow(group, scenario, time, benefits, amount, expenses, premiums);
  }

  public CashFlow withExpenses(double amount) {
    return new CashFlow(group, scenario, time, benefits, discretionary, amount, premiums);
  }

  public CashFlow withPremiums(double amount) {
    return new CashFlow(group, scenario, time, benefits, discretionary, expenses, amount);
  }
}
