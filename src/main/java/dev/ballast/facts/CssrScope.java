package dev.ballast.facts;

/**
 * How a currency's credit spread sensitivity ratio (CSSR) is obtained.
 *
 * @param pooled whether one ratio is calculated for the euro and the home currency together
 */
public record CssrScope(boolean reused, boolean pooled) {
  public static CssrScope of(boolean reused, boolean pooled) {
    return new CssrScope(reused, pooled);
  }
}
