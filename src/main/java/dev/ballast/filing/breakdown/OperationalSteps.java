package dev.ballast.filing.breakdown;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;

/** The operational charge before and after its cap. */
final class OperationalSteps {
  private static final String CAP = "operational.cap";

  private final Breakdown breakdown;

  OperationalSteps(Breakdown breakdown) {
    this.breakdown = breakdown;
  }

  void add() {
    FigureId charge = breakdown.id(ScrIds.SCR).part(ScrIds.OPERATIONAL);
    if (breakdown.figures().isCalculated(charge)) {
      breakdown.attempt(() -> add(charge));
    }
  }

  private void add(FigureId charge) {
    Figure premiums = breakdown.need(Quantity.PREMIUM_CHARGE.stepOf(charge));
    Figure provisions = breakdown.need(Quantity.PROVISION_CHARGE.stepOf(charge));
    Figure uncapped =
        breakdown.figure(
            breakdown.id(TemplateIds.OPERATIONAL_UNCAPPED),
            () ->
                Derivation.of(
                        Math.max(premiums.value(), provisions.value()),
                        Unit.AMOUNT,
                        "max(premium charge, provision charge)")
                    .from(premiums, provisions));
    Figure basic = breakdown.own(ScrIds.BASIC_SCR);
    double share = breakdown.parameter(breakdown.need(charge), CAP, Double.class);
    Figure cap =
        breakdown.figure(
            breakdown.id(TemplateIds.OPERATIONAL_CAP),
            () ->
                Derivation.of(share * basic.value(), Unit.AMOUNT, "cap x basic SCR")
                    .from(basic)
                    .on(Breakdown.byParameter(CAP)));
    breakdown.figure(
        breakdown.id(TemplateIds.OPERATIONAL_CAPPED),
        () ->
            Derivation.of(
                    Math.min(uncapped.value(), cap.value()),
                    Unit.AMOUNT,
                    "the lesser of the charge and its cap")
                .from(uncapped, cap));
  }
}
