package dev.ballast.study.parameters;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reserve risk method 2 of Annex XVII: the one-year error of the chain ladder, after Merz and
 * Wüthrich (2008). The formula is theirs, because the annex as first published misprints it.
 */
public final class ClaimsTriangle {
  private final double[][] paid;
  private final int lastYear;
  private final int lastStep;
  private final double[] factors;

  /** For each development year, the variance of its factor over the factor's square. */
  private final double[] spreads;

  /**
   * The cumulative payments of each accident year, oldest first, up to the latest diagonal. The
   * first must have at least four.
   */
  public ClaimsTriangle(double[][] paid) {
    this.paid = paid;
    this.lastYear = paid.length - 1;
    this.lastStep = paid[0].length - 1;
    this.factors = new double[lastStep];
    double[] variances = new double[lastStep];
    for (int step = 0; step < lastStep; step++) {
      int observed = lastYear - step;
      factors[step] = sum(step + 1, observed) / sum(step, observed);
      if (observed > 1) {
        for (int year = 0; year < observed; year++) {
          double error = paid[year][step + 1] / paid[year][step] - factors[step];
          variances[step] += paid[year][step] * error * error / (observed - 1);
        }
      } else {
        double before = variances[step - 1];
        double earlier = variances[step - 2];
        variances[step] =
            earlier == 0 ? 0 : Math.min(Math.min(before, earlier), before * before / earlier);
      }
    }
    this.spreads =
        IntStream.range(0, lastStep)
            .mapToDouble(step -> variances[step] / (factors[step] * factors[step]))
            .toArray();
  }

  /** The chain ladder's reserve. */
  public double reserve() {
    return openYears().mapToDouble(year -> ultimate(year) - latest(year)).sum();
  }

  /**
   * The root of the mean squared error of next year's change in the ultimates, as a share of the
   * reserve.
   */
  public double estimate() {
    double process =
        openYears()
            .mapToDouble(
                year -> ultimate(year) * ultimate(year) * spreads[lastYear - year] / latest(year))
            .sum();
    double estimation =
        openYears()
            .mapToDouble(
                first ->
                    openYears()
                        .mapToDouble(
                            second ->
                                ultimate(first)
                                    * ultimate(second)
                                    * shared(Math.min(first, second)))
                        .sum())
            .sum();
    return Math.sqrt(process + estimation) / reserve();
  }

  /** The error in the factors that this accident year shares with every later one. */
  private double shared(int year) {
    int next = lastYear - year;
    double error = spreads[next] / sum(next, lastYear - next);
    for (int step = next + 1; step < lastStep; step++) {
      int observed = lastYear - step;
      error += paid[observed][step] / sum(step, observed + 1) * spreads[step] / sum(step, observed);
    }
    return error;
  }

  private IntStream openYears() {
    return IntStream.rangeClosed(lastYear - lastStep + 1, lastYear);
  }

  private double latest(int year) {
    return paid[year][lastYear - year];
  }

  private double ultimate(int year) {
    return Arrays.stream(factors, lastYear - year, lastStep)
        .reduce(latest(year), (amount, factor) -> amount * factor);
  }

  /** The payments of the first so many accident years, up to a development year. */
  private double sum(int step, int years) {
    return IntStream.range(0, years).mapToDouble(year -> paid[year][step]).sum();
  }
}
