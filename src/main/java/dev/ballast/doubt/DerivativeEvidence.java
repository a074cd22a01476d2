package dev.ballast.doubt;

import dev.ballast.facts.DerivativeFit;
import dev.ballast.facts.Repetition;
import dev.ballast.facts.ShockMismatch;
import dev.ballast.figure.Scope;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import dev.ballast.valuation.StatedShocks;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    addRepeats(
        valuation
            .context()
            .subject()
            .rows(CaseTable.DERIVATIVES)
            .where(derivative -> derivative.fund().isEmpty()),
        facts);
    return facts;
  }

  private static void addRepeats(Rows<Derivative> rows, List<Object> facts) {
    Map<List<@Nullable Object>, Integer> seen = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Derivative row = rows.get(i);
      Integer earlier =
          seen.putIfAbsent(
              Arrays.asList(
                  row.marketValue(),
                  row.counterparty(),
                  row.contract(),
                  row.stressed(),
                  row.unitLinked()),
              i);
      if (earlier != null && row.marketValue() != 0) {
        facts.add(
            new Repetition(
                row.id(),
                rows.at(i, "").toString(),
                rows.at(earlier, "").toString(),
                1,
                0,
                true,
                0));
      }
    }
  }
}
