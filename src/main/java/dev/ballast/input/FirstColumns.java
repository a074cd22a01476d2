package dev.ballast.input;

import dev.ballast.model.CaseTable;
import dev.ballast.model.Release;
import java.util.Map;
import java.util.Set;

/**
 * The columns that release 0.1.0 read, in the tables that have gained some since. A file written
 * for it may have columns of its own with the later names, or near them.
 */
final class FirstColumns {
  /** The first release that has more columns. */
  static final Release UNTIL = Release.of("0.2.0", "");

  private static final Map<CaseTable<?>, Set<String>> COLUMNS =
      Map.of(
          CaseTable.ASSETS,
              names(
                  "id currency country issuer cqs market_value class cic sector nominal coupon"
                      + " frequency maturity margin duration unit_linked long_term strategic"
                      + " infrastructure senior issuer_group guarantor in_fund collateral"
                      + " ring_fenced C0040 C0060 C0090 C0140 C0145 C0170 C0200 C0230 C0240 C0270"
                      + " C0280 C0290 C0340 C0360 C0390"),
          CaseTable.DERIVATIVES,
              names(
                  "id counterparty cqs currency market_value loss_given_default interest_up"
                      + " interest_down equity_type_1 equity_type_2 property spread currency_up"
                      + " currency_down"),
          CaseTable.REINSURANCE, names("group reinsurer cqs share collateral risk_mitigation"));

  private FirstColumns() {}

  static boolean has(CaseTable<?> table, String column) {
    Set<String> first = COLUMNS.get(table);
    // Cash flows can have times as their headings, so their first columns cannot be listed.
    if (table == CaseTable.CASH_FLOWS || table == CaseTable.CEDED) {
      return !column.equals(CashFlowRows.PROVISION);
    }
    return first == null || first.contains(column);
  }

  private static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }
}
