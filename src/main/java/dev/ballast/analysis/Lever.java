package dev.ballast.analysis;

import dev.ballast.model.Numbers;
import dev.ballast.table.Field;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a stress can move. A lever ending in {@code _CHANGE} is relative to the base value; the
 * others are added to it.
 */
enum Lever {
  VA,
  VA_CHANGE,
  /** The share of the VA that is taken from the undertaking's own bonds. */
  OWN_PORTFOLIO,
  GOVERNMENT_SPREAD,
  HOME_GOVERNMENT_SPREAD,
  CORPORATE_SPREAD,
  FINANCIAL_SPREAD,
  NON_FINANCIAL_SPREAD,
  /** Weight moved from corporate to government bonds in each reference portfolio. */
  GOVERNMENT_WEIGHT,
  PORTFOLIO_DURATION_CHANGE,
  RISK_CORRECTION_CHANGE,
  APPLICATION_RATIO_CHANGE,
  CSSR_CHANGE,
  RATES,
  UFR,
  SMOOTHING_POINT_YEARS,
  /** For Smith-Wilson curves. */
  CONVERGENCE_YEARS,
  /** For curves with a first smoothing point. */
  ALPHA,
  EQUITY_CHANGE,
  PROPERTY_CHANGE;

  static final Set<Lever> SPREADS =
      Set.copyOf(EnumSet.range(GOVERNMENT_SPREAD, NON_FINANCIAL_SPREAD));
  static final Set<Lever> CURVES = Set.copyOf(EnumSet.range(RATES, ALPHA));

  /** The levers that affect the VA through the inputs of its calculation. */
  static final Set<Lever> VA_PARTS =
      Set.copyOf(EnumSet.range(GOVERNMENT_SPREAD, APPLICATION_RATIO_CHANGE));

  /** Reads the size of a move, and rejects one that was probably written in the wrong unit. */
  double read(Field field) {
    if (this == SMOOTHING_POINT_YEARS || this == CONVERGENCE_YEARS) {
      int years = field.required().wholeNumber().orElse(0);
      if (Math.abs(years) > 50 || (this == SMOOTHING_POINT_YEARS && years > 0)) {
        field.reject(
            "this must be within 50 years, and the smoothing point can only come earlier: a"
                + " publication has no market rates beyond it.");
      }
      return years;
    }
    boolean share =
        name().endsWith("_CHANGE") || this == OWN_PORTFOLIO || this == GOVERNMENT_WEIGHT;
    double size = field.required().rate().orElse(0.0);
    if (share
        ? size < -1 || size > (this == OWN_PORTFOLIO ? 1 : 3)
        : Math.abs(size) > (this == UFR || this == VA || this == RATES ? 0.05 : 0.2)) {
      field.reject(
          "this would be "
              + Numbers.percent(size)
              + ", which is out of range. Write it with its unit, such as "
              + (share ? "-25%." : "100bp."));
    }
    return size;
  }
}
