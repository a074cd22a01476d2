package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Direction;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import java.util.List;
import java.util.Optional;

/**
 * The undertaking's subordinated debt. Debt that counts as own funds is not shocked for market
 * risk, because a change in its value has no net effect on basic own funds. The rest is a liability
 * like any other.
 */
public final class SubordinatedDebts {
  private final Valuation valuation;
  private final CloseContext context;
  private final Rows<SubordinatedDebt> debts;

  public SubordinatedDebts(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.debts = context.subject().rows(CaseTable.DEBT);
  }

  /**
   * The debt in a tier: from the table if it has rows for that tier, otherwise from the case's
   * own-funds section.
   */
  public Figure tier(SubordinatedDebt.Tier tier) {
    Rows<SubordinatedDebt> rows = debts.where(debt -> debt.tier() == tier);
    return context
        .figures()
        .get(
            LiabilityIds.DEBT_TIER.of(
                rows.isEmpty() ? Scope.SHARED : valuation.scope(), Names.of(tier)),
            () -> {
              Optional<Item> stated = tier.item().filter(item -> rows.isEmpty());
              return stated.isPresent()
                  ? Derivation.sum("as the case states it", List.of(context.item(stated.get())))
                  : Derivation.sum(
                          "sum over the issues", rows.items().stream().map(this::value).toList())
                      .citing(rows.citation());
            });
  }

  /** The issues that are not own funds. */
  public List<SubordinatedDebt> outsideOwnFunds() {
    return debts.where(debt -> debt.tier() == SubordinatedDebt.Tier.NONE).items();
  }

  public Figure value(SubordinatedDebt debt) {
    return context
        .figures()
        .get(
            LiabilityIds.DEBT_ISSUE.of(valuation.scope(), debt.id()),
            () -> {
              Double stated = debt.value();
              return (stated != null
                      ? context.converted(stated, debt.currency(), "as stated")
                      : on(
                              debt,
                              valuation.curves().basic(debt.currency()),
                              "its payments on the basic curve + the spread at issue")
                          .citing("Delegated Regulation 2015/35 Art 14"))
                  .citing(debts.where(debt::equals).citation());
            });
  }

  public Figure rise(SubordinatedDebt debt, Direction direction) {
    return context
        .figures()
        .get(
            LiabilityIds.DEBT_RISE.of(valuation.scope(), debt.id(), Names.of(direction)),
            () ->
                Basis.rise(
                    "its value",
                    on(debt, valuation.shocks().basic(debt.currency(), direction), ""),
                    value(debt)));
  }

  private Derivation on(SubordinatedDebt debt, CurveFigure curve, String formula) {
    Payments payments = Payments.of(debt.terms(), context.subject().date());
    Double stated = debt.value();
    double spread =
        stated == null
            ? requireNonNull(debt.spread())
            : payments.zSpread(valuation.curves().basic(debt.currency()).curve(), stated);
    return context
        .converted(payments.value(curve.curve(), spread), debt.currency(), formula)
        .from(curve.figure());
  }
}
