package dev.ballast.analysis;

import dev.ballast.model.Numbers;
import dev.ballast.model.Scenario;
import dev.ballast.table.Field;
import java.util.EnumSet;
import java.util.Map;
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
  /** By country. */
  GOVERNMENT_SPREAD_OF,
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
  PROPERTY_CHANGE,
  /** The value of every other currency against the reporting one. */
  CURRENCY_CHANGE,
  /** By currency. */
  CURRENCY_CHANGE_OF,
  DOWNGRADE_STEPS,
  GOVERNMENT_DOWNGRADE_STEPS,
  /** The widening of the bonds that are downgraded. The reference portfolios do not share it. */
  DOWNGRADE_SPREAD,
  INFLATION,
  /** The three lapse levers are multiples of the standard formula's shocks. */
  LAPSE_UP,
  LAPSE_DOWN,
  LAPSE_MASS,
  NON_LIFE_RESERVE_CHANGE;

  static final Set<Lever> SPREADS =
      Set.copyOf(EnumSet.range(GOVERNMENT_SPREAD, NON_FINANCIAL_SPREAD));
  static final Set<Lever> CURVES = Set.copyOf(EnumSet.range(RATES, ALPHA));

  /** The levers that affect the VA through the inputs of its calculation. */
  static final Set<Lever> VA_PARTS =
      Set.copyOf(EnumSet.range(GOVERNMENT_SPREAD, APPLICATION_RATIO_CHANGE));

  static final Set<Lever> CURRENCIES = Set.of(CURRENCY_CHANGE, CURRENCY_CHANGE_OF);
  static final Set<Lever> DOWNGRADES = Set.of(DOWNGRADE_STEPS, GOVERNMENT_DOWNGRADE_STEPS);
  static final Map<Lever, Scenario> LAPSES =
      Map.of(
          LAPSE_UP,
          Scenario.LAPSE_UP,
          LAPSE_DOWN,
          Scenario.LAPSE_DOWN,
          LAPSE_MASS,
          Scenario.LAPSE_MASS);

  /** Whether it has a size for each country or currency. */
  boolean isKeyed() {
    return this == GOVERNMENT_SPREAD_OF || this == CURRENCY_CHANGE_OF;
  }

  /** Whether it changes the assets. A change of extrapolation moves no market price. */
  boolean movesAssets() {
    return SPREADS.contains(this)
        || this == RATES
        || (compareTo(EQUITY_CHANGE) >= 0 && compareTo(INFLATION) <= 0);
  }

  /** Whether it changes the liabilities' cash flows. */
  boolean movesCashFlows() {
    return compareTo(INFLATION) >= 0;
  }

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
    if (DOWNGRADES.contains(this)) {
      int steps = field.required().wholeNumber().orElse(0);
      if (steps < 0 || steps > Downgrades.LOWEST_STEP) {
        field.reject("this must be a number of credit quality steps, from 0 to 6.");
      }
      return steps;
    }
    if (LAPSES.containsKey(this)) {
      double multiple = field.required().rate().orElse(0.0);
      if (multiple < 0 || multiple > 2) {
        field.reject("this is a share of the standard formula's shock, from 0% to 200%.");
      }
      return multiple;
    }
    boolean share =
        name().contains("_CHANGE") || this == OWN_PORTFOLIO || this == GOVERNMENT_WEIGHT;
    double size = field.required().rate().orElse(0.0);
    if (share
        ? size < -1
            || (size == -1 && CURRENCIES.contains(this))
            || size > (this == OWN_PORTFOLIO ? 1 : 3)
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
