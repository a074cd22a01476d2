package dev.ballast.filing.breakdown;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AccountIds;
import dev.ballast.model.Account;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The premiums, claims and expenses of S.05.01, added up from the case's table. */
final class Accounts {
  private static final String NET = "net";
  private static final String TECHNICAL_EXPENSES = "technical-expenses";

  private final Breakdown breakdown;
  private final Rows<Account> accounts;

  Accounts(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.accounts = breakdown.basis().context().subject().rows(CaseTable.ACCOUNTS);
  }

  void add() {
    boolean split = accounts.items().stream().allMatch(Account::splitsExpenses);
    // The kinds of expense stay unknown unless every row has them.
    List<Account.Entry> known =
        Stream.of(Account.Entry.values())
            .filter(entry -> split || !Account.Entry.KINDS_OF_EXPENSE.contains(entry))
            .toList();
    known.forEach(entry -> breakdown.nil(AccountIds.ENTRY.of(Names.of(entry))));
    breakdown.nil(AccountIds.ENTRY.of(TECHNICAL_EXPENSES));
    accounts
        .by(account -> Names.of(account.line()))
        .forEach(
            (line, rows) ->
                known.stream()
                    .filter(entry -> entry != Account.Entry.OTHER_EXPENSES)
                    .forEach(entry -> add(entry, line, rows)));
    accounts
        .by(account -> account.line().isLife() ? "life" : "non-life")
        .forEach(
            (side, rows) -> {
              known.forEach(entry -> add(entry, side, rows));
              net(
                  TECHNICAL_EXPENSES,
                  side,
                  rows,
                  account ->
                      account.amount(Account.Entry.EXPENSES)
                          + account.amount(Account.Entry.OTHER_EXPENSES));
            });
  }

  private void add(Account.Entry entry, String line, Rows<Account> all) {
    Rows<Account> rows =
        all.where(
            account -> entry == Account.Entry.EXPENSES || account.amounts().containsKey(entry));
    if (rows.isEmpty()) {
      return;
    }
    // The template shows these only net, and surrenders only gross.
    if (entry != Account.Entry.EXPENSES && entry != Account.Entry.OTHER_EXPENSES) {
      rows.by(Accounts::part)
          .forEach(
              (part, own) ->
                  put(
                      AccountIds.AMOUNT.of(Names.of(entry), line, part),
                      own,
                      account -> account.amount(entry),
                      "the total of these rows"));
    }
    if (entry != Account.Entry.SURRENDERS) {
      net(Names.of(entry), line, rows, account -> account.amount(entry));
    }
  }

  private void net(
      String entry, String line, Rows<Account> rows, ToDoubleFunction<Account> amount) {
    put(
        AccountIds.AMOUNT.of(entry, line, NET),
        rows,
        account ->
            (account.business() == Account.Business.CEDED ? -1 : 1) * amount.applyAsDouble(account),
        "direct + accepted - ceded");
  }

  private void put(
      FigureId id, Rows<Account> rows, ToDoubleFunction<Account> amount, String formula) {
    breakdown.put(
        id, () -> Derivation.of(rows.sum(amount), Unit.AMOUNT, formula).citing(rows.citation()));
  }

  private static String part(Account account) {
    if (account.business() == Account.Business.CEDED) {
      return "ceded";
    }
    if (account.line().isLife()) {
      return "gross";
    }
    return account.business() == Account.Business.DIRECT
        ? "direct"
        : account.line().isReinsurance() ? "non-proportional" : "proportional";
  }
}
