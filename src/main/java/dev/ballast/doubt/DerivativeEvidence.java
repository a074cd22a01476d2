package dev.ballast.doubt;

import dev.ballast.facts.DerivativeFit;
import dev.ballast.facts.ShockMismatch;
import dev.ballast.figure.Scope;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.CaseTable;
import dev.ballast.valuation.StatedShocks;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
      FundRows funds = new FundRows(valuation.context());
      Map<String, String> fundOf = new HashMap<>();
      valuation
          .context()
          .subject()
          .rows(CaseTable.DERIVATIVES)
          .items()
          .forEach(derivative -> fundOf.put(derivative.id(), derivative.fund()));
      valuation.derivatives().fits().stream()
          .filter(
              fit ->
                  funds.matters(
                      fundOf.getOrDefault(fit.id(), ""), fit.marketValue() - fit.byTerms()))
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
