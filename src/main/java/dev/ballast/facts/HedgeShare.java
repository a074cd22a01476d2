package dev.ballast.facts;

/** The share of a derivative's gain in a shock that counts. A loss always counts in full. */
public record HedgeShare(String id, double share) {
  public static HedgeShare of(String id, double share) {
    return new HedgeShare(id, share);
  }
}
