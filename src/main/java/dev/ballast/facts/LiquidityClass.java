package dev.ballast.facts;

/** The factor that a group contributes to AR5, according to its illiquidity category. */
public record LiquidityClass(String group, double bestEstimate, double factor) {
  public static LiquidityClass of(String group, double bestEstimate, double factor) {
    return new LiquidityClass(group, bestEstimate, factor);
  }
}
