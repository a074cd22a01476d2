package dev.ballast.study.guarantees;

import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceModel;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;

/**
 * One factor along one path: its value at each year's end, and its integral over each year. Steps
 * follow the exact transition law. The integral over a step is its conditional mean given both
 * ends, plus the exact noise if the factor is Gaussian.
 */
final class FactorTrack {
  private final MeanReverting factor;
  private final boolean squareRoot;
  private final double step;
  private final double keep;
  private final double noise;
  private final double endWeight;
  private final double bridgeNoise;
  private final double[] values;
  private final double[] integrals;
  private final double[] logPrices;
  private final double[] slopes;

  FactorTrack(PriceModel model, MeanReverting factor, int stepsAYear, int years, int longest) {
    this.factor = factor;
    squareRoot = model == PriceModel.CIR;
    step = 1.0 / stepsAYear;
    keep = factor.persistence(step);
    double speed = factor.speed();
    double volatility = factor.volatility();
    noise =
        squareRoot
            ? volatility * volatility * factor.loading(step) / 4
            : Math.sqrt(factor.variance(step));
    endWeight = StrictMath.tanh(speed * step / 2) / speed;
    bridgeNoise = volatility / speed * Math.sqrt(Math.max(step - 2 * endWeight, 0));
    values = new double[years + 1];
    integrals = new double[years + 1];
    values[0] = factor.start();
    logPrices =
        IntStream.rangeClosed(0, longest)
            .mapToDouble(term -> model.logPrice(factor.startingAt(0), term))
            .toArray();
    slopes =
        IntStream.rangeClosed(0, longest)
            .mapToDouble(term -> model.logPrice(factor.startingAt(1), term) - logPrices[term])
            .toArray();
  }

  /** The degrees of freedom of a CIR factor's transition. Above 1, a normal shock drives it. */
  static double freedom(MeanReverting factor) {
    return 4 * factor.speed() * factor.level() / (factor.volatility() * factor.volatility());
  }

  void open(int year) {
    values[year] = values[year - 1];
    integrals[year] = 0;
  }

  /** Advances one step within the current year, given a standard normal shock. */
  void advance(int year, double shock, SplittableRandom normals, RandomDataGenerator others) {
    double from = values[year];
    double level = factor.level();
    double to =
        squareRoot
            ? noise * chiSquare(from * keep / noise, shock, others)
            : level + (from - level) * keep + noise * shock;
    values[year] = to;
    integrals[year] +=
        level * step
            + (from + to - 2 * level) * endWeight
            + (squareRoot ? 0 : bridgeNoise * normals.nextGaussian());
  }

  private double chiSquare(double noncentrality, double shock, RandomDataGenerator random) {
    double freedom = freedom(factor);
    if (freedom > 1) {
      double root = shock + Math.sqrt(noncentrality);
      return root * root + random.nextGamma((freedom - 1) / 2, 2);
    }
    double shape = freedom / 2 + (noncentrality > 0 ? random.nextPoisson(noncentrality / 2) : 0);
    return shape > 0 ? random.nextGamma(shape, 2) : 0;
  }

  double integral(int year) {
    return integrals[year];
  }

  /**
   * This factor's term in the log price, at a year's end, of a bond with {@code term} years to run.
   */
  double logPrice(int year, int term) {
    return logPrices[term] + slopes[term] * values[year];
  }
}
