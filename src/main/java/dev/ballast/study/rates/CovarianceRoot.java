package dev.ballast.study.rates;

import java.util.Optional;

/**
 * The Cholesky factor of a covariance matrix that may be singular, as when two factors are
 * perfectly correlated. It does not pivot, so a factor's shocks do not depend on the factors after
 * it.
 */
public final class CovarianceRoot {
  /** A share of a factor's variance below this is rounding error. */
  private static final double NOISE = 1e-10;

  private static final double SLACK = 1e-4;

  private CovarianceRoot() {}

  /** The rows of the lower triangle; empty if the matrix is not a valid covariance matrix. */
  public static Optional<double[][]> of(double[][] covariance) {
    double[][] root = new double[covariance.length][];
    for (int i = 0; i < root.length; i++) {
      root[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = covariance[i][j];
        for (int k = 0; k < j; k++) {
          rest -= root[i][k] * root[j][k];
        }
        double scale = Math.sqrt(covariance[i][i] * covariance[j][j]);
        if (j < i ? root[j][j] > 0 : rest > NOISE * scale) {
          root[i][j] = j < i ? rest / root[j][j] : Math.sqrt(rest);
        } else if (Math.abs(rest) > SLACK * scale) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(root);
  }
}
