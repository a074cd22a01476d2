package dev.ballast.ledger;

import dev.ballast.close.Close;
import dev.ballast.figure.Figures;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Permission;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.va.ReferenceSpreads;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The BRA's two spreads for a close that did not ask for them, from its stored inputs under the
 * rules of the close at hand. No stored rule is run, and no liability is valued: so a quarter that
 * was filed under an earlier law needs no new run of the undertaking's model.
 */
final class StoredSpreads {
  private final Book book;
  private final Regime regime;
  private final RuleCompiler compiler;
  private final Map<Integer, Case> cases = new HashMap<>();

  /** A quarter's spreads, and whether the market's were estimated or made up. */
  record Found(Bra.Quarter quarter, boolean estimated) {}

  StoredSpreads(Book book, Regime regime, RuleCompiler compiler) {
    this.book = book;
    this.regime = regime;
    this.compiler = compiler;
  }

  /**
   * @param keepGiven whether the close's given figures were meant for these rules
   * @param lacking is told why, if the inputs do not suffice
   */
  Optional<Found> of(
      RecordedClose close, String currency, boolean keepGiven, Consumer<String> lacking) {
    // A file that has been altered is the ledger's fault, and stops the command.
    Map<String, byte[]> files = cases.containsKey(close.id()) ? Map.of() : book.inputs(close);
    try {
      Case past =
          cases.computeIfAbsent(close.id(), id -> new StoredCase(close.caseFile(), files).read());
      return Optional.of(workOut(past, currency, keepGiven));
    } catch (Refusal refusal) {
      if (refusal.isRuleFault()) {
        throw refusal;
      }
      lacking.accept(refusal.problems().get(0).toString());
      return Optional.empty();
    }
  }

  private Found workOut(Case past, String currency, boolean keepGiven) {
    Map<String, Rows<Given>> given = keepGiven ? past.given().by(Given::figure) : Map.of();
    Figures figures = new Figures(id -> Optional.ofNullable(given.get(id)));
    Inputs inputs = Close.inputs(past, regime, compiler, figures);
    ReferenceSpreads spreads = new ReferenceSpreads(inputs, "");
    double reference = spreads.ofCurrency(currency).value();
    double own =
        Optional.ofNullable(past.bra().get(currency))
            .map(Bra::ownRcs)
            .orElseGet(() -> spreads.ofOwn(currency, bonds(inputs).in(currency)).value());
    return new Found(
        new Bra.Quarter(past.date(), own, reference, false),
        Outcome.estimatesSpreads(figures.findings()));
  }

  private static Bonds bonds(Inputs inputs) {
    boolean phaseIn = inputs.byNow(Permission.PHASE_IN_APPROVED).isPresent();
    return Valuation.of("", inputs, new Liabilities(inputs), phaseIn).bonds();
  }
}
