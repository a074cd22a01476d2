package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How far the two sides of the balance sheet fall when spreads widen. Both leave out unit values.
 *
 * @param assets the fall in the investments, derivatives and recoverables
 * @param liabilities the fall in the best estimate with the VA
 */
public record Overshoot(double assets, double liabilities) {
  private static final String BEST_ESTIMATE = "with-va.best-estimate";

  /** A widening of the spreads of governments, of all other issuers, or of both. */
  public record Widening(double government, double corporate) {
    public double of(Asset asset) {
      return Downgrades.isSovereign(asset) ? government : corporate;
    }
  }

  /** Positive if the VA overshoots. */
  public double amount() {
    return liabilities - assets;
  }

  static boolean isKnown(Result stressed) {
    return stressed.figures().keySet().containsAll(List.of("assets", BEST_ESTIMATE));
  }

  static Overshoot between(Result base, Result stressed) {
    double units = fall(base, stressed, id -> Catalogue.isOf(LiabilityIds.UNIT_VALUE, id));
    return new Overshoot(
        fall(base, stressed, Set.of("assets", "derivatives", "with-va.recoverables")::contains)
            - units,
        fall(base, stressed, BEST_ESTIMATE::equals) - units);
  }

  /**
   * Measures it on a case that has been closed. The stressed balance sheet is valued, but not its
   * SCR.
   */
  public static Function<Widening, Overshoot> meter(
      Case subject, Result base, Regime regime, Calculator calculator) {
    if (!subject.rows(CaseTable.MODEL_RESULTS).isEmpty()) {
      throw new Refusal(
          "The table of model results cannot follow both a trade and a stress. Type a switch into"
              + " the case, and make the runs that 'ballast curves --stresses' lists.");
    }
    Stressed stressed = new Stressed(subject, regime, calculator, base);
    return widening -> {
      Stress stress =
          new Stress(
              "widening",
              "",
              Map.of(
                  Lever.GOVERNMENT_SPREAD,
                  widening.government(),
                  Lever.CORPORATE_SPREAD,
                  widening.corporate()));
      Result after = stressed.balanceSheet(stress);
      if (!isKnown(after)) {
        throw new Refusal("The case gives its assets or its best estimate, which no stress moves.");
      }
      return between(base, after);
    };
  }

  private static double fall(Result base, Result stressed, Predicate<String> counted) {
    return base.figures().keySet().stream()
        .filter(counted)
        .mapToDouble(id -> base.value(id) - Tabulation.Amount.of(stressed, id).value())
        .sum();
  }
}
