package dev.ballast.study;

import java.util.List;

/**
 * The mean and variance of simulated values, with their standard errors. Powers are summed about a
 * centre near the mean, so that large amounts lose no digits.
 */
public final class Tally {
  private final double centre;
  private long count;
  private double first;
  private double second;
  private double third;
  private double fourth;

  public Tally(double centre) {
    this.centre = centre;
  }

  public void add(double value) {
    double gap = value - centre;
    double square = gap * gap;
    count++;
    first += gap;
    second += square;
    third += square * gap;
    fourth += square * square;
  }

  /** Merges tallies that have the same centre, in the order given. */
  public static Tally of(List<Tally> parts) {
    Tally all = new Tally(parts.get(0).centre);
    for (Tally part : parts) {
      all.count += part.count;
      all.first += part.first;
      all.second += part.second;
      all.third += part.third;
      all.fourth += part.fourth;
    }
    return all;
  }

  public double mean() {
    return centre + first / count;
  }

  public double variance() {
    return Math.max(second - first * first / count, 0) / (count - 1);
  }

  public double meanError() {
    return Math.sqrt(variance() / count);
  }

  public double varianceError() {
    double gap = first / count;
    double central =
        (fourth - 4 * gap * third + 6 * gap * gap * second) / count - 3 * gap * gap * gap * gap;
    return Math.sqrt(Math.max(central - variance() * variance(), 0) / count);
  }
}
