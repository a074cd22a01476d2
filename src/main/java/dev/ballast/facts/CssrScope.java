package dev.ballast.facts;

/**
 * How a currency's CSSR is reached.
 *
 * @param pooled whether it is taken over the euro and the home currency together
 */
public record CssrScope(boolean reused, boolean pooled) {
  public static CssrScope of(boolean reused, boolean pooled) {
    return new CssrScope(reused, pooled);
  }
}
