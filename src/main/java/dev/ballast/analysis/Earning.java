package dev.ballast.analysis;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Whether the bonds earn the basic rate plus the VA, currency by currency. */
final class Earning {
  private Earning() {}

  /**
   * Adds the chapter, and returns the bonds' yearly income above the basic rate, after their risk
   * correction.
   */
  static double add(Stressed stressed, AnalysisDraft draft) {
    Valuation valuation = stressed.valuation();
    CloseContext context = valuation.context();
    Result base = stressed.base();
    Tabulation table =
        new Tabulation(
            "Earning the VA",
            "Earning the VA",
            "Currency",
            "Bonds",
            "Spread, bp",
            "Risk correction, bp",
            "Net best estimate",
            "VA, bp",
            "Margin, bp");
    double total = 0;
    Set<String> currencies = new TreeSet<>(valuation.bonds().currencies());
    currencies.addAll(valuation.liabilities().currencies());
    for (String currency : currencies) {
      Rows<Bond> all = valuation.bonds().in(currency);
      Rows<Bond> bonds = all.where(bond -> !bond.approximate());
      double value = bonds.sum(bond -> context.value(bond.asset()));
      // Without bonds there is no spread and no correction, so neither figure is recorded.
      double spread = bonds.sum(bond -> context.value(bond.asset()) * bond.spread()) / value;
      double correction;
      try {
        if (bonds.isEmpty() && !all.isEmpty()) {
          throw new Refusal(
              "Each of them has only a duration, so its spread is not known. Give their terms or"
                  + " cash flows.");
        }
        correction = bonds.isEmpty() ? Double.NaN : stressed.va().ownCorrection(currency);
      } catch (Refusal refusal) {
        draft.leftOut(
            List.of("earning." + currency),
            "What the bonds in "
                + currency
                + " earn above the basic rate, here and in the run-off,",
            refusal);
        continue;
      }
      if (bonds.size() < all.size()) {
        draft
            .page()
            .gap(
                new StudyResult.Gap(
                    "earning." + currency + ".spread",
                    "The spread of some bonds in " + currency,
                    "They have only a duration."));
        draft.report(
            Finding.warning(
                "spread-not-known",
                "Some bonds in "
                    + currency
                    + " have only a duration. They are left out of the bonds that earn the VA,"
                    + " which understates the margin, and one payment stands for each in the"
                    + " liquidity plan."));
      }
      double income = value == 0 ? 0 : value * (spread - correction);
      total += income;
      double liabilities = 0;
      double unwinding = 0;
      for (Group group : valuation.liabilities().groupsIn(currency)) {
        String id = "va." + currency + "." + group.country();
        double discounted =
            base.value("with-va.best-estimate." + group.name())
                - context.converted(group.unitValue(), currency)
                - ceded(base, group, context);
        liabilities += discounted;
        unwinding += group.va() ? discounted * base.value(id) : 0;
      }
      if (liabilities <= 0) {
        continue;
      }
      String id = "earning." + currency;
      draft.figure(
          id + ".risk-corrected-spread",
          spread - correction,
          Unit.SPREAD,
          "spread - risk correction");
      table.add(
          currency,
          Tabulation.Amount.of(value, Unit.AMOUNT),
          draft.figure(
              id + ".spread", spread, Unit.SPREAD, "the bonds' z-spreads, weighted by value"),
          draft.figure(
              id + ".correction",
              correction,
              Unit.SPREAD,
              "the regime's risk correction of the undertaking's own bonds"),
          Tabulation.Amount.of(liabilities, Unit.AMOUNT),
          draft.figure(
              id + ".va",
              unwinding / liabilities,
              Unit.SPREAD,
              "the groups' VAs, weighted by best estimate"),
          draft.figure(
              id + ".margin",
              (income - unwinding) / liabilities,
              Unit.SPREAD,
              "bonds x risk-corrected spread / net best estimate - VA"));
      if (income < unwinding && unwinding > 0) {
        draft.report(
            Finding.warning(
                "va-not-earned",
                "The bonds in %s earn %s of the best estimate above the basic rate, after their risk correction. That is less than the VA of %s."
                    .formatted(
                        currency,
                        Numbers.basisPoints(Numbers.round(income / liabilities, 5)),
                        Numbers.basisPoints(Numbers.round(unwinding / liabilities, 5)))));
      }
    }
    draft
        .page()
        .chapter(
            "Earning the VA",
            "The VA makes the best estimate grow faster each year. The margin is what the bonds"
                + " earn above the basic rate, after their risk correction, as a share of the best"
                + " estimate, less the VA. Other assets, and bonds that have only a duration, earn"
                + " the basic rate. Unit values and what is ceded to reinsurers are left out.",
            List.of(draft.table(table)));
    return total;
  }

  /**
   * A group's ceded value. It is discounted with the VA too, so the bonds need not earn the VA on
   * it.
   */
  private static double ceded(Result base, Group group, CloseContext context) {
    return context.subject().rows(CaseTable.REINSURANCE).items().stream()
        .filter(cession -> cession.group().equals(group.name()))
        .map(
            cession ->
                base.figures().get("with-va.ceded." + group.name() + "." + cession.reinsurer()))
        .filter(Objects::nonNull)
        .mapToDouble(Figure::value)
        .sum();
  }
}
