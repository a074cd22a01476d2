package dev.ballast.study.simulate;

import dev.ballast.model.Refusal;
import dev.ballast.study.rates.CovarianceRoot;
import dev.ballast.study.rates.LikelihoodFit;
import dev.ballast.study.rates.MeanReverting;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Vasicek factors whose monthly shocks are correlated. Any number of months is taken in one exact
 * step, so a path costs the same for five years as for one.
 */
final class FactorModel {
  private final List<MeanReverting> factors;
  private final double[][] correlations;

  FactorModel(List<MeanReverting> factors, double[][] correlations) {
    this.factors = factors;
    this.correlations = correlations;
  }

  int size() {
    return factors.size();
  }

  MeanReverting factor(int index) {
    return factors.get(index);
  }

  /** The range of a factor's deviation from its mean, out to this many standard deviations. */
  Range range(int index, double years, double deviations) {
    double reach = deviations * Math.sqrt(factors.get(index).variance(years));
    return Range.of(-reach, reach);
  }

  Step step(int months) {
    return new Step(months);
  }

  /**
   * A random stream for each factor, so that adding a regime's factors does not change the others'
   * paths.
   */
  SplittableRandom[] streams(SplittableRandom block) {
    return Stream.generate(block::split).limit(size()).toArray(SplittableRandom[]::new);
  }

  /** The move over some months. Safe to share between threads. */
  final class Step {
    private final double[] keep;

    /** The Cholesky factor of the covariance, padded with zeros. */
    private final double[][] root;

    private Step(int months) {
      keep = factors.stream().mapToDouble(factor -> factor.persistence(months / 12.0)).toArray();
      double[][] covariance = new double[size()][size()];
      for (int i = 0; i < size(); i++) {
        for (int j = 0; j < size(); j++) {
          MeanReverting one = factors.get(i);
          MeanReverting other = factors.get(j);
          double fading = (one.speed() + other.speed()) * LikelihoodFit.MONTH;
          covariance[i][j] =
              correlations[i][j]
                  * Math.sqrt(
                      one.variance(LikelihoodFit.MONTH) * other.variance(LikelihoodFit.MONTH))
                  * StrictMath.expm1(-fading * months)
                  / StrictMath.expm1(-fading);
        }
      }
      double[][] lower =
          CovarianceRoot.of(covariance)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "No factors can have these correlations. Check the table of"
                              + " correlations."));
      root = new double[size() + 1][size() + 3];
      for (int i = 0; i < size(); i++) {
        System.arraycopy(lower[i], 0, root[i], 0, i + 1);
      }
    }

    /** Moves each factor's deviations from its mean, which are held by factor and then by path. */
    void advance(double[][] deviations, SplittableRandom[] streams) {
      int paths = deviations[0].length;
      // Rows of zeros pad the last group of four, and a spare row the last pair.
      double[][] shocks = new double[keep.length + 3][paths];
      for (int i = 0; i < keep.length; i++) {
        draw(shocks[i], streams[i], deviations[i], keep[i]);
      }
      for (int i = 0; i < keep.length; i += 2) {
        double[] next = i + 1 < keep.length ? deviations[i + 1] : new double[paths];
        for (int from = 0; from <= i; from += 4) {
          addFour(deviations[i], root[i], next, root[i + 1], shocks, from);
        }
      }
    }

    private static void draw(
        double[] shocks, SplittableRandom stream, double[] deviations, double kept) {
      for (int path = 0; path < shocks.length; path++) {
        shocks[path] = stream.nextGaussian();
        deviations[path] *= kept;
      }
    }

    /**
     * Adds four weighted rows to each of two sums at a time, because loading and storing is most of
     * the work.
     */
    private static void addFour(
        double[] first,
        double[] firstWeights,
        double[] second,
        double[] secondWeights,
        double[][] terms,
        int from) {
      double fa = firstWeights[from];
      double fb = firstWeights[from + 1];
      double fc = firstWeights[from + 2];
      double fd = firstWeights[from + 3];
      double sa = secondWeights[from];
      double sb = secondWeights[from + 1];
      double sc = secondWeights[from + 2];
      double sd = secondWeights[from + 3];
      double[] a = terms[from];
      double[] b = terms[from + 1];
      double[] c = terms[from + 2];
      double[] d = terms[from + 3];
      for (int path = 0; path < first.length; path++) {
        double ta = a[path];
        double tb = b[path];
        double tc = c[path];
        double td = d[path];
        first[path] = first[path] + fa * ta + fb * tb + fc * tc + fd * td;
        second[path] = second[path] + sa * ta + sb * tb + sc * tc + sd * td;
      }
    }
  }
}
