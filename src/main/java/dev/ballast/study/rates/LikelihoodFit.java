package dev.ballast.study.rates;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.model.Refusal;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Fits a Vasicek factor to monthly values by exact maximum likelihood, conditional on the first
 * value.
 */
public final class LikelihoodFit {
  public static final double MONTH = 1.0 / 12;

  /** Fewer monthly steps than this are too few to fit a factor. */
  public static final int LEAST_STEPS = 12;

  private LikelihoodFit() {}

  /** Fits a factor, which starts at the last value. Steps across a missing month are left out. */
  public static MeanReverting of(String name, NavigableMap<YearMonth, Double> values) {
    SimpleRegression regression = new SimpleRegression();
    values.forEach(
        (month, value) ->
            Optional.ofNullable(values.get(month.minusMonths(1)))
                .ifPresent(before -> regression.addData(before, value)));
    String advice =
        " Use a longer history, or state its speed, level and volatility under 'factors'.";
    if (regression.getN() < LEAST_STEPS) {
      throw new Refusal(
          "The factor %s has %s monthly steps, and a fit needs %s.%s"
              .formatted(name, regression.getN(), LEAST_STEPS, advice));
    }
    double slope = regression.getSlope();
    if (!(slope > 0 && slope < 1)) {
      throw new Refusal(
          "The factor %s does not revert to a mean: its slope on the month before is %s, not between 0 and 1.%s"
              .formatted(name, Exhibit.number(slope, 4), advice));
    }
    double speed = -StrictMath.log(slope) / MONTH;
    double noise = regression.getSumSquaredErrors() / regression.getN();
    return new MeanReverting(
        values.lastEntry().getValue(),
        speed,
        regression.getIntercept() / (1 - slope),
        Math.sqrt(2 * speed * noise / (1 - slope * slope)));
  }
}
