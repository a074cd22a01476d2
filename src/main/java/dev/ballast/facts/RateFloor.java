package dev.ballast.facts;

/** The least rate of a shocked curve, applied after extrapolation, the VA and rounding. */
public record RateFloor(int maturity, double rate) {
  public static RateFloor of(int maturity, double rate) {
    return new RateFloor(maturity, rate);
  }
}
