package dev.ballast.study.history;

import dev.ballast.facts.Quantity;
import dev.ballast.regime.Regime;
import java.util.Map;

/** The undertaking's own ratios, which some regimes multiply the VA by. */
public interface OwnRatios {
  /** Every ratio is 1. */
  OwnRatios NONE = (quantity, regime, area) -> 1;

  /** The key of a value that holds for every area. */
  String EVERYWHERE = "";

  /** The value of {@link Quantity#CSSR} or {@link Quantity#AR5} in an area. */
  double of(Quantity quantity, Regime regime, String area);

  /**
   * These ratios, with one quantity overridden by values stated for an area or for {@link
   * #EVERYWHERE}.
   */
  default OwnRatios except(Quantity stated, Map<String, Double> values) {
    return (quantity, regime, area) -> {
      Double value = quantity == stated ? values.getOrDefault(area, values.get(EVERYWHERE)) : null;
      return value != null ? value : of(quantity, regime, area);
    };
  }
}
