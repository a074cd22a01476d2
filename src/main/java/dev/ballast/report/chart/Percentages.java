package dev.ballast.report.chart;

import dev.ballast.model.Numbers;

/** How exactly a percentage is written, so that a ratio just short of 100% never reads as that. */
public final class Percentages {
  private static final int MOST_DECIMALS = 8;

  private Percentages() {}

  /** The usual number of decimals, or as many more as show the shortfall. */
  public static int decimals(double share, int usual) {
    int decimals = usual;
    while (share < 1 && Numbers.round(share * 100, decimals) >= 100 && decimals < MOST_DECIMALS) {
      decimals++;
    }
    return decimals;
  }

  /** Such as {@code 156.5%} or {@code 99.96%}. */
  public static String text(double share) {
    return Numbers.grouped(share * 100, decimals(share, 1)) + "%";
  }
}
