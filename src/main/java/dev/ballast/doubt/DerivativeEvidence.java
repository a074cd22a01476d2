package dev.ballast.doubt;

import dev.ballast.facts.DerivativeFit;
import dev.ballast.facts.ShockMismatch;
import dev.ballast.figure.Scope;
import dev.ballast.ids.ScrIds;
import dev.ballast.valuation.StatedShocks;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;

/**
 * What the derivatives' terms say about their market values, and what their typed values were
 * calculated on.
 */
final class DerivativeEvidence {
  private DerivativeEvidence() {}

  static List<Object> facts(Valuation valuation) {
    List<Object> facts = new ArrayList<>();
    if (valuation.context().figures().isCalculated(ScrIds.MARKET.of(Scope.WITH_VA))) {
      StatedShocks.mismatches(valuation)
          .forEach(
              stated ->
                  facts.add(
                      new ShockMismatch(
                          stated.id(),
                          stated.place().toString(),
                          stated.statedFor(),
                          stated.usedOn())));
      valuation
          .derivatives()
          .fits()
          .forEach(
              fit ->
                  facts.add(
                      new DerivativeFit(
                          fit.id(),
                          fit.place().toString(),
                          fit.marketValue(),
                          fit.byTerms(),
                          fit.lacksPrice(),
                          fit.notional(),
                          fit.perPoint())));
    }
    return facts;
  }
}
