package dev.ballast.facts;

import java.util.List;

/**
 * Asks for the {@link Quantity#RISK_MARGIN}. Each list is indexed by the year, counted from 0.
 *
 * @param scr the reference undertaking's SCR at the start of each year
 * @param costOfCapital each year's {@link CapitalCost}
 * @param discountFactors on the basic curve; this list is one year longer
 */
public record ScrRunOff(
    List<Double> scr, List<Double> costOfCapital, List<Double> discountFactors) {
  public ScrRunOff {
    scr = List.copyOf(scr);
    costOfCapital = List.copyOf(costOfCapital);
    discountFactors = List.copyOf(discountFactors);
  }
}
