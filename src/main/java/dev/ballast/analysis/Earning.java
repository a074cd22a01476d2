package dev.ballast.analysis;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Whether the bonds earn the basic rate plus the VA, currency by currency. */
final class Earning {
  private Earning() {}

  /**
   * A currency's bonds. Without any, their spread and its risk correction are NaN.
   *
   * @param indexed the value of those that are taken to earn an index spread
   * @param index that spread
   */
  private record Earned(
      double bonds, double spread, double correction, double indexed, double index) {}

  static void add(Stressed stressed, AnalysisDraft draft) {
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

    Map<String, Double> ceded = ceded(base, context);
    Set<String> currencies = new TreeSet<>(valuation.bonds().currencies());
    currencies.addAll(valuation.liabilities().currencies());
    for (String currency : currencies) {
      Earned earned;
      try {
        earned = earnedIn(currency, stressed, draft);
      } catch (Refusal refusal) {
        boolean owed = valuation.liabilities().currencies().contains(currency);
        draft.leftOut(
            List.of((owed ? "earning." : "income.") + currency),
            "What the bonds in " + currency + " earn above the basic rate",
            refusal);
        continue;
      }
      double value = earned.bonds();
      double spread = earned.spread();
      double correction = earned.correction();
      double income = value == 0 ? 0 : value * (spread - correction);

      double liabilities = 0;
      double unwinding = 0;
      for (Group group : valuation.liabilities().groupsIn(currency)) {
        String id = "va." + currency + "." + group.country();
        double discounted =
            base.value("with-va.best-estimate." + group.name())
                - context.converted(group.unitValue(), currency)
                - ceded.getOrDefault(group.name(), 0.0);
        liabilities += discounted;
        unwinding += group.va() ? discounted * base.value(id) : 0;
      }
      if (earned.indexed() > 0) {
        draft.report(
            fromIndex(currency, earned, liabilities > 0 ? income - unwinding : Double.NaN));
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
              id + ".spread",
              spread,
              Unit.SPREAD,
              "the bonds' z-spreads, or else their index spreads, weighted by value"),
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
                + " estimate, less the VA. A bond that has only a duration is taken to earn the"
                + " index spread of its government, or of its sector and credit quality, and one"
                + " payment stands for it in the liquidity plan. Other assets earn the basic rate."
                + " Unit values and what is ceded to reinsurers are left out.",
            List.of(draft.table(table)));
  }

  /**
   * Bonds in default and deposits without terms earn the basic rate, like other assets, so they are
   * not counted.
   */
  private static Earned earnedIn(String currency, Stressed stressed, AnalysisDraft draft) {
    CloseContext context = stressed.valuation().context();
    Rows<Bond> all = stressed.valuation().bonds().in(currency);
    Rows<Bond> known = all.where(bond -> !bond.approximate());
    Rows<Bond> unknown =
        all.where(
            bond ->
                bond.approximate()
                    && bond.pricing() != Bond.Pricing.RECOVERY
                    && bond.asset().assetClass() != AssetClass.DEPOSIT
                    && bond.asset().marketValue() > 0);
    if (known.isEmpty() && unknown.isEmpty()) {
      return new Earned(0, Double.NaN, Double.NaN, 0, Double.NaN);
    }
    double correction = stressed.va().ownCorrection(currency);
    double value = known.sum(bond -> context.value(bond.asset()));
    double income = known.sum(bond -> context.value(bond.asset()) * bond.spread());
    if (!unknown.isEmpty()) {
      double more = unknown.sum(bond -> context.value(bond.asset()));
      try {
        double index = stressed.va().indexSpread(currency, unknown);
        return new Earned(
            value + more, (income + more * index) / (value + more), correction, more, index);
      } catch (Refusal refusal) {
        if (known.isEmpty() || refusal.isRuleFault()) {
          throw refusal;
        }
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
                durationOnly(currency, more / (value + more))
                    + " They are left out of the bonds that earn the VA, as no index spread can"
                    + " stand in for theirs. "
                    + refusal.problems().get(0)));
      }
    }
    return new Earned(value, income / value, correction, 0, Double.NaN);
  }

  /**
   * Names the estimate, and the spread at which it would change the verdict.
   *
   * @param surplus the yearly income beyond the VA; NaN if no VA is to be earned
   */
  private static Finding fromIndex(String currency, Earned earned, double surplus) {
    double even = earned.index() - surplus / earned.indexed();
    return Finding.warning(
        "spread-from-index",
        durationOnly(currency, earned.indexed() / earned.bonds())
            + " They are taken to earn their index spread of "
            + Numbers.basisPoints(Numbers.round(earned.index(), 5))
            + "."
            + (even > 0
                ? " With the same risk correction, the VA is earned if they earn at least "
                    + Numbers.basisPoints(Numbers.round(even, 5))
                    + "."
                : ""));
  }

  private static String durationOnly(String currency, double share) {
    return "Of the bonds in %s, %s%% by value have only a duration."
        .formatted(currency, Numbers.brief(100 * share, 1));
  }

  /**
   * Each group's ceded value. It is discounted with the VA too, so the bonds need not earn the VA
   * on it.
   */
  private static Map<String, Double> ceded(Result base, CloseContext context) {
    Map<String, Double> values = new HashMap<>();
    context
        .subject()
        .rows(CaseTable.REINSURANCE)
        .by(Cession::group)
        .forEach(
            (group, treaties) ->
                values.put(
                    group,
                    treaties.items().stream()
                        .map(
                            cession ->
                                base.figures()
                                    .get("with-va.ceded." + group + "." + cession.reinsurer()))
                        .filter(Objects::nonNull)
                        .mapToDouble(Figure::value)
                        .sum()));
    return values;
  }
}
