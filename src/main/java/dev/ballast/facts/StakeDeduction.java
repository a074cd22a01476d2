package dev.ballast.facts;

/** The share of a {@link Stake} that is deducted from own funds. */
public record StakeDeduction(String name, double share) {
  public static StakeDeduction of(String name, double share) {
    return new StakeDeduction(name, share);
  }
}
