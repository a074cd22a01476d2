package dev.ballast.ledger;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.va.ReferenceSpreads;
import java.util.List;
import java.util.Optional;

/**
 * The BRA's two spreads for one currency of a case, whether or not it asks for the BRA. No
 * liability is valued, so no run of the undertaking's model is needed.
 */
final class CaseSpreads {
  private final Case subject;
  private final String currency;
  private final boolean borrowsAverages;
  private final Close close;
  private final ReferenceSpreads spreads;

  /**
   * @param keepGiven whether the case's given figures were meant for these rules
   */
  CaseSpreads(
      Case subject, String currency, Regime regime, boolean keepGiven, Calculator calculator) {
    Case.Builder completed = subject.toBuilder();
    subject.portfolioSet().ifPresent(set -> completed.market(subject.market().completedFrom(set)));
    this.subject = (keepGiven ? completed : completed.given(List.of())).build();
    this.borrowsAverages =
        subject.portfolioSet().isPresent() && subject.market().longTermSpreads().isEmpty();
    this.currency = currency;
    this.close = calculator.open(this.subject, regime, VaSource.REGIME);
    this.spreads = new ReferenceSpreads(close.context());
  }

  double reference() {
    return spreads.ofCurrency(currency).value();
  }

  double own() {
    return stated()
        .orElseGet(() -> spreads.ofOwn(currency, close.valuation().bonds().in(currency)).value());
  }

  /** Whether the spreads calculated so far rest on estimated or illustrative market data. */
  boolean estimated() {
    return subject.market().illustrative()
        || (borrowsAverages && stated().isEmpty())
        || Outcome.estimatesSpreads(close.context().figures().findings());
  }

  /** Whether the user supplied a spread calculated so far, or a figure behind it. */
  boolean supplied() {
    return stated().isPresent() || !close.context().figures().givenUsed().isEmpty();
  }

  private Optional<Double> stated() {
    return Optional.ofNullable(subject.bra().get(currency)).map(Bra::ownRcs);
  }
}
