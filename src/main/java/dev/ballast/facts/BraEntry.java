package dev.ballast.facts;

/** Whether the undertaking may use the adjustment this quarter, before the stop rule. */
public record BraEntry(boolean allowed) {
  public static BraEntry of(boolean allowed) {
    return new BraEntry(allowed);
  }
}
