package dev.ballast.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding, and numbers as text that is the same in every locale. */
public final class Numbers {
  /** Digits beyond this decimal place are floating-point noise, and must not decide a tie. */
  private static final int NOISE_DECIMALS = 13;

  /** No amount or rate is this large, and its digits would tell a reader nothing. */
  private static final double ABSURD = 1e18;

  private Numbers() {}

  /** Rounds to a number of decimals, halves away from zero. What is no finite number stays so. */
  public static double round(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return value;
    }
    return withoutNoise(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  /** Rounds to a multiple of the step, halves away from zero. A step of zero does not round. */
  public static double roundTo(double value, double step) {
    if (step == 0 || !Double.isFinite(value)) {
      return value;
    }
    BigDecimal unit = BigDecimal.valueOf(step);
    return withoutNoise(value).divide(unit, 0, RoundingMode.HALF_UP).multiply(unit).doubleValue();
  }

  /** The shortest decimal that reads back as the same number, with no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Formats with at most this many decimals. An absurd value is put in words. */
  public static String brief(double value, int decimals) {
    return Math.abs(value) < ABSURD ? plain(round(value, decimals)) : inWords(value);
  }

  /**
   * Formats with exactly this many decimals, and commas between thousands. An absurd value is put
   * in words.
   */
  public static String grouped(double value, int decimals) {
    if (!(Math.abs(value) < ABSURD)) {
      return inWords(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(round(value, decimals)).setScale(decimals, RoundingMode.HALF_UP);
    StringBuilder text = new StringBuilder(rounded.toPlainString());
    int firstDigit = rounded.signum() < 0 ? 1 : 0;
    for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Whether it is a number of 0 or more. */
  public static boolean isAmount(double value) {
    return value >= 0 && Double.isFinite(value);
  }

  public static String basisPoints(double rate) {
    return brief(rate * 10_000, 4) + " bp";
  }

  public static String percent(double share) {
    return brief(share * 100, 4) + "%";
  }

  private static String inWords(double absurd) {
    return Double.isNaN(absurd) ? "n/a" : absurd > 0 ? "over 10^18" : "under -10^18";
  }

  private static BigDecimal withoutNoise(double value) {
    return new BigDecimal(value).setScale(NOISE_DECIMALS, RoundingMode.HALF_UP);
  }
}
