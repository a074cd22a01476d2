package dev.ballast.filing.breakdown;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.stream.Stream;

/** The lines of the SCR and the MCR that the position itself has no need of. */
final class RequirementItems {
  private final Breakdown breakdown;

  RequirementItems(Breakdown breakdown) {
    this.breakdown = breakdown;
  }

  void add() {
    Basis basis = breakdown.basis();
    if (basis.context().subject().item(Item.ADD_ON).orElse(0.0) == 0
        && !basis.isGiven("scr.add-on")) {
      breakdown.nil("scr.add-on");
    }
    nilIfNoPartOf("scr.basic", "scr.intangible");
    nilIfNoPartOf(
        "mcr.linear",
        "mcr.linear.life",
        "provisions.with-profit-guaranteed",
        "provisions.with-profit-discretionary",
        "provisions.unit-linked",
        "provisions.other-life",
        "capital-at-risk");
    nilIfNoPartOf("mcr.linear", "mcr.linear.non-life");
    for (Line line : Line.values()) {
      if (line.isNonLife()) {
        String name = Names.of(line);
        nilIfNoPartOf(
            breakdown.has("mcr.linear.non-life") ? "mcr.linear.non-life" : "mcr.linear",
            "mcr.linear." + name,
            "provisions." + name,
            "written-premium." + name);
      }
    }
    if (breakdown.isCalculated("scr.lac-dt")) {
      taxAbsorbency();
    }
  }

  /** A total that was calculated without a part has none. */
  private void nilIfNoPartOf(String total, String part, String... behind) {
    if (breakdown.isCalculated(total) && !breakdown.has(part)) {
      breakdown.nil(part);
      Stream.of(behind).forEach(breakdown::nil);
    }
  }

  private void taxAbsorbency() {
    Figure whole = breakdown.own("scr.lac-dt");
    breakdown.put(
        "scr.lac-dt.by-reversal",
        () -> {
          Figure owed = breakdown.own("balance-sheet.deferred-tax-liabilities");
          return Derivation.of(
                  Math.max(whole.value(), -owed.value()),
                  Unit.AMOUNT,
                  "the loss absorbency of deferred taxes, up to the net deferred tax liability")
              .from(whole, owed);
        });
    breakdown.put(
        "scr.lac-dt.by-future-profit",
        () ->
            Derivation.difference(
                "the rest of the loss absorbency of deferred taxes",
                List.of(whole),
                List.of(breakdown.own("scr.lac-dt.by-reversal"))));
  }
}
