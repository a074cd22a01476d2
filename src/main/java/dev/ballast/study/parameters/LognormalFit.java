package dev.ballast.study.parameters;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The premium risk method and reserve risk method 1 of Annex XVII: the volatility of yearly
 * outcomes, for a given size of business.
 */
public final class LognormalFit {
  private static final int GRID = 50;
  private static final double LOWEST_GAMMA = -20;
  private static final double HIGHEST_GAMMA = 5;

  private final double[] sizes;
  private final double[] logRatios;

  /**
   * Each year's size is its premium or its opening provision, and its outcome is what the claims
   * came to. All must be above 0.
   */
  public LognormalFit(double[] sizes, double[] outcomes) {
    double mean = Arrays.stream(sizes).average().orElseThrow();
    this.sizes = Arrays.stream(sizes).map(size -> size / mean).toArray();
    this.logRatios =
        IntStream.range(0, sizes.length)
            .mapToDouble(year -> StrictMath.log(outcomes[year] / sizes[year]))
            .toArray();
  }

  /** The standard deviation at the maximum of the likelihood. */
  public double sigma() {
    double delta = minimum(mix -> misfit(mix, bestGamma(mix)), 0, 1);
    return sigma(precisions(delta, bestGamma(delta)), bestGamma(delta));
  }

  /** The same, corrected for the length of the data. */
  public double estimate() {
    return sigma() * Math.sqrt((sizes.length + 1.0) / (sizes.length - 1));
  }

  private double bestGamma(double delta) {
    return minimum(gamma -> misfit(delta, gamma), LOWEST_GAMMA, HIGHEST_GAMMA);
  }

  private double[] precisions(double delta, double gamma) {
    return Arrays.stream(sizes)
        .map(size -> 1 / StrictMath.log1p(((1 - delta) / size + delta) * StrictMath.exp(2 * gamma)))
        .toArray();
  }

  private double sigma(double[] precisions, double gamma) {
    double weighted =
        IntStream.range(0, sizes.length)
            .mapToDouble(year -> precisions[year] * logRatios[year])
            .sum();
    return StrictMath.exp(
        gamma + (sizes.length / 2.0 + weighted) / Arrays.stream(precisions).sum());
  }

  private double misfit(double delta, double gamma) {
    double[] precisions = precisions(delta, gamma);
    double logSigma = StrictMath.log(sigma(precisions, gamma));
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            year -> {
              double error = logRatios[year] + 1 / (2 * precisions[year]) + gamma - logSigma;
              return precisions[year] * error * error - StrictMath.log(precisions[year]);
            })
        .sum();
  }

  /**
   * Scans a grid first, because the likelihood can have several peaks, and often has its highest at
   * an end.
   */
  private static double minimum(DoubleUnaryOperator function, double low, double high) {
    double step = (high - low) / GRID;
    double start =
        IntStream.rangeClosed(0, GRID)
            .mapToObj(
                i ->
                    Map.entry(
                        Math.min(low + i * step, high),
                        function.applyAsDouble(Math.min(low + i * step, high))))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return new BrentOptimizer(1e-10, 1e-12)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(start - step, low), Math.min(start + step, high), start))
        .getPoint();
  }
}
