package dev.ballast.study.rates;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Unit;
import java.util.List;

/** A factor that drifts from its start towards its level: dx = speed (level - x) dt + noise. */
public record MeanReverting(double start, double speed, double level, double volatility) {

  /** By how much the logarithm of a zero-coupon price falls when a Vasicek factor rises by one. */
  public double loading(double years) {
    return -StrictMath.expm1(-speed * years) / speed;
  }

  /** The share of a deviation that is left after some years. */
  public double persistence(double years) {
    return StrictMath.exp(-speed * years);
  }

  public double mean(double years) {
    return level + (start - level) * persistence(years);
  }

  /** The variance of a Vasicek factor after some years. */
  public double variance(double years) {
    return volatility * volatility * -StrictMath.expm1(-2 * speed * years) / (2 * speed);
  }

  public MeanReverting startingAt(double value) {
    return new MeanReverting(value, speed, level, volatility);
  }

  /**
   * Records the four parameters as figures, and returns them as table cells, with rates in percent.
   */
  public List<String> enter(StudyDraft draft, String id, String how) {
    return List.of(
        Exhibit.number(100 * draft.figure(id + ".start", start, Unit.RATE, how), 4),
        Exhibit.number(draft.figure(id + ".speed", speed, Unit.NUMBER, how), 4),
        Exhibit.number(100 * draft.figure(id + ".level", level, Unit.RATE, how), 4),
        Exhibit.number(100 * draft.figure(id + ".volatility", volatility, Unit.RATE, how), 4));
  }
}
