package dev.ballast.ledger;

import dev.ballast.close.Calculator;
import dev.ballast.model.Case;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds out, when a close is recorded, whether it could later serve as a quarter of the BRA's entry
 * test.
 */
final class SpreadWarnings {
  private SpreadWarnings() {}

  static List<String> of(Case subject, Regime regime, Outcome outcome, Calculator calculator) {
    List<String> currencies = BraLaw.currencies(subject);
    if (!Quarters.isEnd(subject.date()) || currencies.isEmpty()) {
      return List.of();
    }
    BraLaw law = BraLaw.of(regime);
    String inForce = regime.lawbook().behindPublication(subject.date()).id();
    if (!law.ofTheCase() && !regime.id().equals(inForce)) {
      return List.of(
          "A later close under %s takes no spreads from a close under %s. Record this quarter under %s too."
              .formatted(law.regime().id(), regime.id(), inForce));
    }
    List<String> warnings = new ArrayList<>();
    for (String currency : currencies) {
      Problems lacks = new Problems();
      boolean estimated = outcome.estimatedSpreads();
      if (!law.ofTheCase() || !outcome.bra().containsKey(currency)) {
        try {
          CaseSpreads spreads = law.spreads(subject, currency, calculator);
          lacks.attempt(spreads::reference);
          lacks.attempt(spreads::own);
          estimated |= spreads.estimated();
        } catch (Refusal fault) {
          // Even a fault in the rules must not undo a close that did not need them.
          fault.problems().forEach(problem -> lacks.add(problem.location(), problem.message()));
        }
      }
      new Refusal(lacks.all())
          .summary()
          .forEach(
              problem ->
                  warnings.add("It cannot supply the spreads for " + currency + ": " + problem));
      if (estimated && lacks.count() == 0) {
        warnings.add(
            "Its spreads for %s rest on estimated or illustrative market data, so a BRA that relies on them is pro-forma. %s"
                .formatted(
                    currency,
                    subject.market().illustrative()
                        ? "Use EIOPA's own publication."
                        : "Add a spreads table with the market's spreads at this date."));
      }
    }
    return warnings;
  }
}
