package dev.ballast.figure;

import dev.ballast.model.Numbers;

/** What a figure measures. Rates and ratios are held as decimals, whatever they are shown as. */
public enum Unit {
  /** In the reporting currency. */
  AMOUNT,
  /** A spread or an adjustment to rates, shown in basis points. */
  SPREAD,
  /** A rate, share or ratio, shown in percent. */
  RATE,
  YEARS,
  NUMBER,
  /** A whole curve, whose value is its ten-year rate. */
  CURVE;

  /** The maturity whose rate represents a curve. */
  public static final int CURVE_YEAR = 10;

  /**
   * Whether a value that a user gave is plausible in this unit, rather than a slip such as writing
   * 35 for 35bp.
   */
  boolean isPlausible(double value) {
    return switch (this) {
      case SPREAD -> Math.abs(value) < 1.0 / 20;
      case RATE, NUMBER -> Math.abs(value) < 12;
      case AMOUNT -> value == 0 || Math.abs(value) >= 10;
      case YEARS, CURVE -> true;
    };
  }

  public String format(double value) {
    return switch (this) {
      case AMOUNT -> Numbers.grouped(value, 2);
      case SPREAD -> Numbers.basisPoints(value);
      case RATE -> Numbers.percent(value);
      case YEARS -> Numbers.brief(value, 4) + " years";
      case NUMBER -> Numbers.brief(value, 6);
      case CURVE -> Numbers.percent(value) + " at " + CURVE_YEAR + " years";
    };
  }
}
