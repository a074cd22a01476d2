package dev.ballast.input;

import dev.ballast.model.Account;
import dev.ballast.model.Numbers;
import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.taxonomy.Form;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and checks the table of premiums, claims and expenses. */
final class AccountRows implements RowReader<Account> {
  private static final List<String> AMOUNTS =
      Stream.of(Account.Entry.values()).map(Account.Entry::column).toList();
  private static final Columns REQUIRED =
      Columns.required(
          "line", "business", "premiums_written", "premiums_earned", "claims_incurred");
  private static final Columns COLUMNS =
      REQUIRED.optional(
          AMOUNTS.stream().filter(column -> !REQUIRED.all().contains(column)).toList());

  /** Five amounts and their total, each rounded to units, can differ by this much. */
  private static final double ROUNDING = 3;

  private final TableSettings settings;

  AccountRows(Yaml entry) {
    this.settings = new TableSettings(entry, COLUMNS, AMOUNTS);
  }

  @Override
  public TableSettings settings() {
    return settings;
  }

  @Override
  public Columns header() {
    return COLUMNS;
  }

  @Override
  public Form<Account> of(Table table) {
    boolean split =
        Account.Entry.KINDS_OF_EXPENSE.stream().anyMatch(kind -> table.has(kind.column()));
    return new Form<>(
        split ? COLUMNS : COLUMNS.requiring("expenses"), row -> read(row).stream().toList());
  }

  private Optional<Account> read(Table.Row row) {
    Map<Account.Entry, Double> amounts = new EnumMap<>(Account.Entry.class);
    for (Account.Entry entry : Account.Entry.values()) {
      settings.amountIfAny(row, entry.column()).ifPresent(amount -> amounts.put(entry, amount));
    }
    Optional<Account.Segment> line = row.get("line").required().choice(Account.Segment.class);
    Optional<Account.Business> business =
        row.get("business").required().choice(Account.Business.class);
    return line.flatMap(known -> business.map(whose -> new Account(known, whose, amounts)));
  }

  static void check(Checks.Row row, Account account) {
    Account.Segment line = account.line();
    for (Account.Entry entry : Account.Entry.values()) {
      row.require(
          Numbers.isAmount(Math.abs(account.amounts().getOrDefault(entry, 0.0))),
          entry.column(),
          "this must be an amount.");
    }
    row.require(
        account.business() != Account.Business.DIRECT || !line.isReinsurance(),
        "business",
        "this line holds only reinsurance. Write accepted or ceded.");
    row.require(
        account.business() != Account.Business.ACCEPTED || !line.isLife() || line.isReinsurance(),
        "line",
        "accepted life business belongs to the line life-reinsurance or health-reinsurance.");
    row.require(
        line.isLife() || account.amount(Account.Entry.SURRENDERS) == 0,
        "surrenders",
        "only life business has surrenders.");
    double gap = Math.abs(account.amount(Account.Entry.EXPENSES) - account.expensesByKind());
    row.require(
        !account.splitsExpenses() || !(gap > ROUNDING),
        "expenses",
        "the five kinds of expense add up to "
            + (Double.isFinite(gap)
                ? Numbers.grouped(account.expensesByKind(), 0)
                : "another amount")
            + ". Correct them, or leave this total empty.");
  }
}
