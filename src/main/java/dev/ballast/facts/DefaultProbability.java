package dev.ballast.facts;

/** The one-year default probability of a {@link Bucket} of type 1 exposures. */
public record DefaultProbability(double probability) {
  public static DefaultProbability of(double probability) {
    return new DefaultProbability(probability);
  }
}
