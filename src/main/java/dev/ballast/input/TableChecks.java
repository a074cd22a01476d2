package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Validates a case's tables: each row by itself, and against the other tables and the market. */
final class TableChecks {
  private static final Pattern CORPORATE_CLASS = Pattern.compile("[A-Z]{3}_(Finan|Nonfinan)_[0-6]");

  /** A larger yield or spread was probably entered in the wrong unit. */
  private static final double HIGHEST_QUOTE = 0.9;

  private final Case subject;
  private final Checks checks;
  private final Problems problems;

  TableChecks(Case subject, CaseChecks.Loaded loaded, Problems problems) {
    this.subject = subject;
    this.checks = new Checks(subject, loaded, problems);
    this.problems = problems;
  }

  void run() {
    checkPresent(CaseTable.ASSETS);
    checkPresent(CaseTable.GROUPS);
    if (checks.loaded().absent().contains(CaseTable.CASH_FLOWS)
        && subject.liabilityModel().isEmpty()) {
      checkPresent(CaseTable.CASH_FLOWS);
    }
    checkInvestments();
    new LiabilityChecks(checks).run();
    new LineChecks(checks).run();
    new CatastropheChecks(checks).run();
    checkSpreads();
    checks.unique(CaseTable.GIVEN, "figure", Given::figure);
    GivenChecks.check(subject, problems);

    checks.each(CaseTable.ACCOUNTS, AccountRows::check);
  }

  void checkInvestments() {
    new AssetChecks(checks).run();
    new DerivativeChecks(checks).run();
    checks.unique(CaseTable.DEBT, "id", SubordinatedDebt::id);
    checks.each(CaseTable.DEBT, this::check);
  }

  private void checkPresent(CaseTable<?> table) {
    Rows<?> rows = subject.rows(table);
    CaseChecks.Loaded loaded = checks.loaded();
    if (rows.isEmpty() && !loaded.unreadable().contains(table) && !loaded.mayLackInputs()) {
      problems.add(
          Location.of(rows.source().file()),
          loaded.absent().contains(table)
              ? table.absence()
              : "has no rows. At least one is needed.");
    }
  }

  private void check(Checks.Row row, SubordinatedDebt debt) {
    Double value = debt.value();
    Double spread = debt.spread();
    row.currency(debt.currency(), value == null || debt.tier() == SubordinatedDebt.Tier.NONE);
    row.terms(debt.terms());
    row.require(
        (value == null) != (spread == null),
        "value",
        "give either its Solvency II value, or its spread over the basic curve at issue.");
    if (value != null) {
      row.positive(value, "value");
    }
    row.require(
        spread == null || Math.abs(spread) < HIGHEST_QUOTE,
        "spread",
        "this must be a rate, such as 3.1% or 310bp.");
    row.require(
        debt.issued() == null || !debt.issued().isAfter(subject.date()),
        "issued",
        "this is after the reference date.");
    debt.tier()
        .item()
        .filter(item -> subject.item(item).orElse(0.0) != 0)
        .ifPresent(
            item ->
                row.reject(
                    "tier",
                    "the case also states "
                        + item.key()
                        + ", which would count this debt twice. Remove that key."));
  }

  private void checkSpreads() {
    Map<String, Boolean> inYields = new HashMap<>();
    Set<String> seen = new HashSet<>();
    checks.each(
        CaseTable.SPREADS,
        (row, quote) -> {
          String bond = quote.bond();
          String column = quote.isYield() ? "yield" : "spread_bp";
          if (!(bond.equals(Codes.EURO)
                  || Codes.isCountry(bond)
                  || CORPORATE_CLASS.matcher(bond).matches())
              && checks.isNews("bond " + bond)) {
            row.reject(
                "bond",
                "'"
                    + bond
                    + "' is not a model bond. Use a country such as IT, or EUR, or a class such as"
                    + " EUR_Finan_2 or USD_Nonfinan_3.");
          }
          row.require(
              Numbers.isAmount(quote.maturity()) && quote.maturity() <= Curve.YEARS,
              "maturity",
              "this must be from 0 to 150 years.");
          row.require(
              seen.add(bond + " " + (quote.maturity() + 0.0)),
              "maturity",
              bond + " has this maturity twice. Keep one row.");
          row.require(
              Math.abs(quote.rate()) < HIGHEST_QUOTE,
              column,
              "this is beyond 90%. A spread is in basis points, and a yield is written 0.031 or"
                  + " 3.1%.");
          row.require(
              inYields.computeIfAbsent(bond, b -> quote.isYield()) == quote.isYield(),
              column,
              bond + " has both spreads and yields. Use one kind for each bond.");
        });
  }
}
