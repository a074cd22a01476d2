package dev.ballast.filing.lists;

import dev.ballast.curve.Curve;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The modified durations that follow from the payments of bonds with fixed coupons. */
final class Durations {
  private static final Curve NO_INTEREST = Curve.of(year -> 0);

  private final CloseContext context;
  private final Map<String, Double> priced = new HashMap<>();

  Durations(Valuation valuation) {
    this.context = valuation.context();
    // The list must not be what makes a close price its bonds, for that can raise findings.
    if (context.figures().ids().stream()
        .anyMatch(id -> id.kind().equals(AssetIds.SHOCKED_FIXED_INCOME))) {
      for (Bond bond : valuation.bonds().all().items()) {
        // For any other bond, that is a duration for spread risk or a stand-in.
        if (!bond.approximate() && !bond.floats() && bond.asset().spreadDuration() == null) {
          priced.put(bond.asset().id(), bond.modifiedDuration());
        }
      }
    }
  }

  /** NaN if the row does not imply one. */
  double of(Asset asset) {
    Double known = priced.get(asset.id());
    if (known != null) {
      return known;
    }
    BondTerms terms = asset.terms();
    LocalDate date = context.subject().date();
    boolean plain =
        asset.call() == null
            && asset.indexation() == null
            && !asset.isDistressed()
            && asset.marketValue() > 0;
    return plain
            && terms != null
            && terms.margin() == null
            && terms.maturity().isAfter(date)
            && Payments.years(date, terms.maturity()) <= Curve.YEARS
        ? Payments.of(terms, date).modifiedDuration(NO_INTEREST, asset.marketValue())
        : Double.NaN;
  }
}
