package dev.ballast.facts;

/** A basic rate after the shock. */
public record ShockedRate(int maturity, double rate) {
  public static ShockedRate of(int maturity, double rate) {
    return new ShockedRate(maturity, rate);
  }
}
