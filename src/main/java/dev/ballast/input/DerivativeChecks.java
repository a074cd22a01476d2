package dev.ballast.input;

import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import java.util.Arrays;
import java.util.Map;

/** Validates the derivatives. */
final class DerivativeChecks {
  private final Checks checks;

  DerivativeChecks(Checks checks) {
    this.checks = checks;
  }

  void run() {
    checks.unique(CaseTable.DERIVATIVES, "id", Derivative::id);
    checks.each(CaseTable.DERIVATIVES, this::check);
  }

  private void check(Checks.Row row, Derivative derivative) {
    Map<Derivative.Stress, Double> stressed = derivative.stressed();
    row.currency(derivative.currency(), false);
    row.require(!derivative.counterparty().isBlank(), "counterparty", "a value is needed here.");
    row.quality(derivative.quality());
    row.number(derivative.marketValue(), "market_value");
    row.amount(derivative.lossGivenDefault(), "loss_given_default");
    Arrays.stream(Derivative.Stress.values())
        .filter(stressed::containsKey)
        .forEach(
            stress ->
                row.number(stressed.getOrDefault(stress, 0.0), DerivativeRows.column(stress)));
    row.require(
        !stressed.isEmpty(),
        "market_value",
        "give its value after each shock that moves it. With none, it would bear no market risk.");
    row.require(
        stressed.containsKey(Derivative.Stress.INTEREST_UP)
            == stressed.containsKey(Derivative.Stress.INTEREST_DOWN),
        "interest_up",
        "give both interest_up and interest_down, or neither.");
    row.require(
        stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            == stressed.containsKey(Derivative.Stress.CURRENCY_DOWN),
        "currency_up",
        "give both currency_up and currency_down, or neither.");
    row.require(
        !stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            || !derivative.currency().equals(checks.subject().undertaking().currency()),
        "currency",
        "name the foreign currency whose rise and fall these values are for.");
  }
}
