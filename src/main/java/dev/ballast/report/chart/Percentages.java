package dev.ballast.report.chart;

import dev.ballast.model.Numbers;

/** Formats percentages so that a ratio just short of 100% is never rounded up to it. */
public final class Percentages {
  private static final int MOST_DECIMALS = 8;

  private Percentages() {}

  /** The usual number of decimals, or as many more as are needed to show a shortfall below 100%. */
  public static int decimals(double share, int usual) {
    int decimals = usual;
    while (share < 1 && Numbers.round(share * 100, decimals) >= 100 && decimals < MOST_DECIMALS) {
      decimals++;
    }
    return decimals;
  }

  /** The percentage as text, such as {@code 156.5%} or {@code 99.96%}. */
  public static String text(double share) {
    return Numbers.grouped(share * 100, decimals(share, 1)) + "%";
  }
}
