package dev.ballast.analysis.whatif;

import static java.util.Objects.requireNonNull;

import dev.ballast.input.AddedRows;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.Valuation;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The dividend and the issues of subordinated debt of one what-if. */
final class CapitalChanges {
  private CapitalChanges() {}

  /** A dividend is paid from taxed profits, so it lowers the net assets on the tax basis too. */
  static void dividend(Yaml field, Case base, Case.Builder changed, Dealings dealings) {
    field
        .as(Spelling::amount)
        .ifPresent(
            amount -> {
              if (!(amount > 0)) {
                field.reject("this must be an amount above 0.");
              }
              changed.set(
                  Item.TAX_BASE_EQUITY, base.item(Item.TAX_BASE_EQUITY).orElse(0.0) - amount);
              dealings.add("Pay", "A dividend, besides any that is foreseen", -amount);
            });
  }

  /** Each issue brings in its value. A tier that the case states as one amount rises by that. */
  static void debt(
      Yaml rows, Valuation valuation, Case.Builder changed, Dealings dealings, Problems problems) {
    Case base = valuation.context().subject();
    int known = problems.count();
    Rows<SubordinatedDebt> issues =
        new AddedRows(base, problems)
            .debt(rows)
            .map(
                debt ->
                    debt.value() == null && debt.spread() == null
                        ? debt.withValue(debt.terms().nominal())
                        : debt)
            .map(debt -> debt.issued() == null ? debt.issuedOn(base.date(), debt.undated()) : debt);
    if (issues.isEmpty() || problems.count() > known) {
      return;
    }
    Case.Builder alone =
        base.toBuilder().rows(CaseTable.DEBT, base.rows(CaseTable.DEBT).plus(issues));
    Stream.of(SubordinatedDebt.Tier.values())
        .flatMap(tier -> tier.item().stream())
        .forEach(item -> alone.set(item, 0));
    if (problems
        .attempt(
            () -> {
              CaseChecks.checkInvestments(alone.build());
              return true;
            })
        .isEmpty()) {
      return;
    }

    Map<Item, Double> stated = new EnumMap<>(Item.class);
    for (SubordinatedDebt debt : issues.items()) {
      Double value = debt.value();
      double proceeds =
          valuation
              .context()
              .converted(
                  value != null
                      ? value
                      : Payments.of(debt.terms(), base.date())
                          .value(
                              valuation.curves().basic(debt.currency()).curve(),
                              requireNonNull(debt.spread())),
                  debt.currency());
      dealings.add("Issue", debt.id() + ", " + Names.of(debt.tier()), proceeds);
      statedItem(base, debt)
          .ifPresent(
              item -> {
                stated.merge(item, proceeds, Double::sum);
                dealings.warn(
                    "debt-terms-unchecked",
                    "The case gives %s as one amount, so %s is added to it, and its terms are not checked against that tier's conditions."
                        .formatted(item.key(), debt.id()));
              });
    }
    stated.forEach((item, amount) -> changed.set(item, base.item(item).orElse(0.0) + amount));
    Rows<SubordinatedDebt> listed = issues.where(debt -> statedItem(base, debt).isEmpty());
    if (!listed.isEmpty()) {
      changed.rows(CaseTable.DEBT, base.rows(CaseTable.DEBT).plus(listed));
    }
  }

  private static Optional<Item> statedItem(Case base, SubordinatedDebt debt) {
    return debt.tier().item().filter(item -> base.item(item).orElse(0.0) != 0);
  }
}
