package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.DefaultRisk;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
import java.util.Comparator;
import java.util.List;

/** The largest single names of counterparty default risk, and the type 2 exposures that are nil. */
final class Counterparties {
  private static final int LISTED = 10;

  private final Breakdown breakdown;
  private final AssetRisks assets;

  Counterparties(Breakdown breakdown, AssetRisks assets) {
    this.breakdown = breakdown;
    this.assets = assets;
  }

  void add() {
    if (breakdown.isCalculated(ScrIds.DEFAULT_TYPE_1)) {
      breakdown.attempt(this::singleNames);
    }
    if (breakdown.isCalculated(ScrIds.DEFAULT_TYPE_2)) {
      if (!assets.holds(RiskClass.DEFAULTED_LOAN)) {
        breakdown.nil(AssetIds.DEFAULTED_LOSSES.of());
      }
      breakdown.say("mortgages", assets.holds(RiskClass.MORTGAGE) ? "yes" : "no");
    }
  }

  private void singleNames() {
    Figure all = breakdown.need(breakdown.id(ScrIds.DEFAULT_TYPE_1).part(ScrIds.LOSSES));
    List<DefaultRisk.SingleName> largest =
        new DefaultRisk(breakdown.basis(), assets)
            .singleNames().stream()
                .sorted(
                    Comparator.comparingDouble(DefaultRisk.SingleName::loss)
                        .reversed()
                        .thenComparing(DefaultRisk.SingleName::name))
                .limit(LISTED)
                .toList();
    for (int i = 0; i < largest.size(); i++) {
      DefaultRisk.SingleName name = largest.get(i);
      String rank = Integer.toString(i + 1);
      breakdown.say("single-name-" + rank, name.name());
      breakdown.figure(
          breakdown.id(TemplateIds.NAME_LOSS, rank),
          () ->
              Derivation.of(
                      name.loss(),
                      Unit.AMOUNT,
                      "the part of the losses given default that is on " + name.name())
                  .from(all));
      breakdown.figure(
          breakdown.id(TemplateIds.NAME_PROBABILITY, rank),
          () ->
              Derivation.of(
                      name.probability(),
                      Unit.RATE,
                      "the default probabilities of "
                          + name.name()
                          + " in the type 1 charge, weighted by its losses given default")
                  .from(all, breakdown.own(ScrIds.DEFAULT_TYPE_1)));
    }
    breakdown.nil(breakdown.id(TemplateIds.SINGLE_NAMES));
  }
}
