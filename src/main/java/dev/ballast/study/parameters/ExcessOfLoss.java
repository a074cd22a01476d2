package dev.ballast.study.parameters;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/**
 * The non-proportional reinsurance method of Annex XVII: how far an excess of loss lowers the
 * volatility of lognormal claims.
 */
public final class ExcessOfLoss {
  private final double mean;
  private final double meanSquare;
  private final double location;
  private final double scale;

  /** The ultimate amounts of single claims, which must not all be equal. */
  public ExcessOfLoss(double[] claims) {
    this.mean = Arrays.stream(claims).average().orElseThrow();
    this.meanSquare = Arrays.stream(claims).map(claim -> claim * claim).average().orElseThrow();
    this.location = 2 * StrictMath.log(mean) - StrictMath.log(meanSquare) / 2;
    this.scale = Math.sqrt(StrictMath.log(meanSquare) - 2 * StrictMath.log(mean));
  }

  /**
   * The factor for a cover from the retention up to a ceiling, which is infinite if the cover is
   * unlimited.
   */
  public double estimate(double retention, double ceiling) {
    double retained = cappedMoment(2, retention);
    if (Double.isFinite(ceiling)) {
      retained +=
          meanSquare
              - cappedMoment(2, ceiling)
              + 2 * (ceiling - retention) * (cappedMoment(1, ceiling) - mean);
    }
    return Math.sqrt(retained / meanSquare);
  }

  /** The first or second moment of a claim that is capped. */
  private double cappedMoment(int order, double cap) {
    double score = (StrictMath.log(cap) - location) / scale;
    return (order == 1 ? mean : meanSquare) * normal(score - order * scale)
        + StrictMath.pow(cap, order) * normal(-score);
  }

  private static double normal(double score) {
    return Erf.erfc(-score / Math.sqrt(2)) / 2;
  }
}
