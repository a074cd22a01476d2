package dev.ballast.analysis;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Cession;
import dev.ballast.model.Derivative;
import dev.ballast.model.Quality;
import dev.ballast.valuation.CloseContext;

/**
 * Credit quality after a stress. What is unrated stays so, and nothing falls below the lowest step.
 */
record Downgrades(CloseContext context, Stress stress) {
  /** The worst credit quality step. */
  static final int LOWEST_STEP = 6;

  static boolean isSovereign(Asset asset) {
    return asset.assetClass() == AssetClass.GOVERNMENT
        || asset.assetClass() == AssetClass.SUPRANATIONAL;
  }

  /** The asset must have its class, and not only a CIC code. */
  Quality of(Asset asset) {
    return lower(
        asset.quality(),
        isSovereign(asset) ? Lever.GOVERNMENT_DOWNGRADE_STEPS : Lever.DOWNGRADE_STEPS);
  }

  Derivative of(Derivative row) {
    return row.toBuilder()
        .counterparty(row.counterparty(), lower(row.quality(), Lever.DOWNGRADE_STEPS))
        .build();
  }

  Cession of(Cession row) {
    return new Cession(
        row.group(),
        row.reinsurer(),
        lower(row.quality(), Lever.DOWNGRADE_STEPS),
        row.share(),
        row.collateral(),
        row.riskMitigation(),
        row.standing(),
        row.cededPremium(),
        row.owesNothing());
  }

  private Quality lower(Quality quality, Lever lever) {
    int steps = (int) stress.of(lever);
    return steps == 0
        ? quality
        : context
            .step(quality)
            .map(decided -> decided.fact().step())
            .filter(step -> step < LOWEST_STEP)
            .map(step -> Quality.ofStep(Math.min(step + steps, LOWEST_STEP)))
            .orElse(quality);
  }
}
