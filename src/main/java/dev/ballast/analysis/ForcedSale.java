package dev.ballast.analysis;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bases;
import dev.ballast.model.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The loss if bonds must be sold while spreads are wide. */
record ForcedSale(Stressed stressed, StressSet set, AnalysisDraft draft) {
  /**
   * Adds the chapter, if there are bonds to sell.
   *
   * @param shortfall the cash lacking within a year under mass lapse, if that is known
   * @param value what the bonds fetch today
   * @param cheaper what they fetch at the wider spreads
   */
  void add(Optional<Double> shortfall, double value, double cheaper) {
    if (value <= 0) {
      return;
    }
    double sold =
        Math.min(Math.max(shortfall.orElse(0.0) * value / cheaper, set.shareSold() * value), value);
    double loss = sold * (1 - cheaper / value);
    Result base = stressed.base();
    Map<String, Double> held = new TreeMap<>();
    for (String basis : List.of(Bases.WITH_VA, Bases.WITHOUT_VA)) {
      held.put(basis + ".excess-before-tax", base.value(basis + ".excess-before-tax") - loss);
    }
    Result after = stressed.close(held);
    draft.copy("forced-sale", after, Sensitivities::isKept);
    Tabulation table = new Tabulation("Forced sale", "Forced sale", "", "Value");
    shortfall.ifPresent(
        lacking ->
            table.add(
                "Cash lacking within a year under mass lapse",
                draft.figure(
                    "forced-sale.shortfall",
                    lacking,
                    Unit.AMOUNT,
                    "the lowest balance at a period's end in the first year, if negative")));
    table.add(
        "Bonds sold, at today's value",
        draft.figure(
            "forced-sale.sold",
            sold,
            Unit.AMOUNT,
            "what raises the shortfall, and at least the stated share of the bonds"));
    table.add(
        "Loss on the sale, before tax",
        draft.figure(
            "forced-sale.loss",
            loss,
            Unit.AMOUNT,
            "bonds sold x the fall in their price at the wider spreads"));
    table.add(
        "Change in eligible own funds",
        Tabulation.Amount.change(base, after, "with-va.own-funds.eligible-scr"));
    table.add("SCR ratio after the sale", Tabulation.Amount.of(after, "with-va.ratio.scr"));
    draft
        .page()
        .chapter(
            "Forced sale",
            ("A slice of every bond is sold while spreads are %s wider: "
                    + (shortfall.isPresent()
                        ? "enough to meet the first year's shortfall under mass lapse, and at least"
                            + " %s of the bonds."
                        : "%s of the bonds. The shortfall under mass lapse is not known, and could"
                            + " call for more.")
                    + " Spreads and the VA then return to today's, so the loss stays. The capital"
                    + " charges are not lowered for the bonds sold.")
                .formatted(
                    Numbers.basisPoints(set.widerSpreads()), Numbers.percent(set.shareSold())),
            List.of(draft.table(table)));
  }
}
