package dev.ballast.facts;

/**
 * Whether the undertaking may use the undertaking-specific adjustment (BRA) this quarter, before
 * the stop rule is applied.
 */
public record BraEntry(boolean allowed) {
  public static BraEntry of(boolean allowed) {
    return new BraEntry(allowed);
  }
}
