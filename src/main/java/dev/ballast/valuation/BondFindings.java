package dev.ballast.valuation;

import dev.ballast.facts.Doubt;
import dev.ballast.figure.Finding;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import java.util.ArrayList;
import java.util.List;

/** Tells the signer which bonds are valued on an assumption, and on which. */
final class BondFindings {
  private static final int DEFAULT_STEP = 6;

  private BondFindings() {}

  static void report(Rows<Bond> bonds, CloseContext context) {
    List<Finding> findings = new ArrayList<>();
    Rows<Bond> recovered = bonds.where(bond -> bond.pricing() == Bond.Pricing.RECOVERY);
    Rows<Bond> unexplained = recovered.where(bond -> !bond.asset().isDistressed());
    for (int i = 0; i < unexplained.size(); i++) {
      context
          .rules()
          .raise(
              new Doubt(
                  "default-not-stated",
                  unexplained.get(i).asset().id(),
                  unexplained.at(i, "market_value") + ": only a default explains so low a price.",
                  "Check the market value against the nominal and the maturity. If the issuer is in"
                      + " default, write yes in the column 'defaulted'."));
    }
    doubtRatings(bonds, context);
    note(
        findings,
        recovered,
        "bonds-in-default",
        "These are taken to be in default, so one payment of their market value replaces what they"
            + " promise: ");
    note(
        findings,
        bonds.where(bond -> bond.pricing() == Bond.Pricing.FLOATER_DURATION),
        "spread-duration-derived",
        "These have the short duration of a floating-rate note, so their spread duration is derived"
            + " from their maturity: ");
    Rows<Bond> withTerms = bonds.where(bond -> !bond.approximate() && bond.asset().terms() != null);
    note(
        findings,
        withTerms.where(bond -> bond.asset().call() != null),
        "callable-to-worst",
        "Callable bonds are repaid on the date that is worst for the holder, chosen again in each"
            + " shock. The call's time value stays in the spread: ");
    note(
        findings,
        withTerms.where(
            bond ->
                bond.asset().indexation() != null && bond.asset().indexation().inflation() == null),
        "inflation-not-projected",
        "These index-linked bonds state no 'inflation'. Their shocks allow for it, but their"
            + " spreads and their payments in the liquidity plan leave it out: ");
    findings.forEach(context.figures()::report);
  }

  /** The shocks follow the rating, so one that predates the default makes them too small. */
  private static void doubtRatings(Rows<Bond> bonds, CloseContext context) {
    Rows<Asset> stale =
        bonds
            .where(bond -> bond.asset().defaulted())
            .map(Bond::asset)
            .where(
                asset ->
                    context
                        .step(asset.quality())
                        .filter(step -> step.fact().step() < DEFAULT_STEP)
                        .isPresent());
    for (int i = 0; i < stale.size(); i++) {
      context
          .rules()
          .raise(
              new Doubt(
                  "rating-against-default",
                  stale.get(i).id(),
                  stale.at(i, "cqs") + ": this is in default, but is rated better than step 6.",
                  "The rating is probably out of date, and the shocks follow it. Give step 6 or the"
                      + " rating D."));
    }
  }

  private static void note(List<Finding> findings, Rows<Bond> bonds, String code, String text) {
    if (!bonds.isEmpty()) {
      findings.add(Finding.note(code, text + ids(bonds) + "."));
    }
  }

  private static String ids(Rows<Bond> bonds) {
    return Names.few(bonds.map(bond -> bond.asset().id()).items());
  }
}
