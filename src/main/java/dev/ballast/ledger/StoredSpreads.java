package dev.ballast.ledger;

import dev.ballast.close.Calculator;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Calculates the BRA's two spreads for an earlier close that did not record them, from its stored
 * inputs and under the current close's rules. No stored rule is run and no liability is valued, so
 * a quarter filed under an earlier law needs no new run of the undertaking's model.
 */
final class StoredSpreads {
  private final EarlierCases cases;
  private final Regime regime;
  private final Calculator calculator;

  /** A quarter's spreads, and whether the market's were estimated or made up. */
  record Found(Bra.Quarter quarter, boolean estimated) {}

  StoredSpreads(EarlierCases cases, Regime regime, Calculator calculator) {
    this.cases = cases;
    this.regime = regime;
    this.calculator = calculator;
  }

  /**
   * @param keepGiven whether the close's given figures were meant for these rules
   * @param lacking receives the reason if the inputs are not enough
   */
  Optional<Found> of(
      RecordedClose close, String currency, boolean keepGiven, Consumer<String> lacking) {
    Optional<Case> past = cases.of(close, lacking);
    try {
      return past.map(subject -> workOut(subject, currency, keepGiven));
    } catch (Refusal refusal) {
      if (refusal.isRuleFault()) {
        throw refusal;
      }
      lacking.accept(refusal.problems().get(0).toString());
      return Optional.empty();
    }
  }

  private Found workOut(Case past, String currency, boolean keepGiven) {
    CaseSpreads spreads = new CaseSpreads(past, currency, regime, keepGiven, calculator);
    double reference = spreads.reference();
    Bra.Quarter quarter = new Bra.Quarter(past.date(), spreads.own(), reference, false);
    return new Found(quarter, spreads.estimated());
  }
}
