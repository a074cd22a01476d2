package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.stream.Stream;

/** The lines of the SCR and MCR templates that the position itself does not need. */
final class RequirementItems {
  private final Breakdown breakdown;

  RequirementItems(Breakdown breakdown) {
    this.breakdown = breakdown;
  }

  void add() {
    Basis basis = breakdown.basis();
    if (basis.context().subject().item(Item.ADD_ON).orElse(0.0) == 0
        && !basis.isGiven(ScrIds.ADD_ON)) {
      breakdown.nil(basis.id(ScrIds.ADD_ON));
    }
    nilIfNoPartOf(basis.id(ScrIds.BASIC_SCR), basis.id(ScrIds.INTANGIBLE));
    FigureId linear = basis.id(PositionIds.LINEAR_MCR);
    FigureId nonLife = basis.id(PositionIds.LINEAR_MCR, BusinessSide.NON_LIFE.key());
    nilIfNoPartOf(
        linear,
        basis.id(PositionIds.LINEAR_MCR, BusinessSide.LIFE.key()),
        volume("with-profit-guaranteed"),
        volume("with-profit-discretionary"),
        volume("unit-linked"),
        volume("other-life"),
        basis.id(PositionIds.CAPITAL_AT_RISK));
    nilIfNoPartOf(linear, nonLife);
    for (Line line : Line.values()) {
      if (line.isNonLife()) {
        String name = Names.of(line);
        nilIfNoPartOf(
            breakdown.has(nonLife) ? nonLife : linear,
            basis.id(PositionIds.LINEAR_MCR_OF_LINE, name),
            volume(name),
            basis.id(PositionIds.WRITTEN_PREMIUM, name));
      }
    }
    if (breakdown.isCalculated(ScrIds.TAX_ADJUSTMENT)) {
      taxAbsorbency();
    }
  }

  private FigureId volume(String name) {
    return breakdown.id(PositionIds.MCR_VOLUME, name);
  }

  /** If a total was calculated without a part, that part and its inputs are nil. */
  private void nilIfNoPartOf(FigureId total, FigureId part, FigureId... behind) {
    if (breakdown.figures().isCalculated(total) && !breakdown.has(part)) {
      breakdown.nil(part);
      Stream.of(behind).forEach(breakdown::nil);
    }
  }

  private void taxAbsorbency() {
    Figure whole = breakdown.own(ScrIds.TAX_ADJUSTMENT);
    breakdown.put(
        breakdown.id(TemplateIds.TAX_BY_REVERSAL),
        () -> {
          Figure owed = breakdown.own(TemplateIds.DEFERRED_TAX_LIABILITIES);
          return Derivation.of(
                  Math.max(whole.value(), -owed.value()),
                  Unit.AMOUNT,
                  "the loss absorbency of deferred taxes, up to the net deferred tax liability")
              .from(whole, owed);
        });
    breakdown.put(
        breakdown.id(TemplateIds.TAX_BY_FUTURE_PROFIT),
        () ->
            Derivation.difference(
                "the rest of the loss absorbency of deferred taxes",
                List.of(whole),
                List.of(breakdown.own(TemplateIds.TAX_BY_REVERSAL))));
  }
}
