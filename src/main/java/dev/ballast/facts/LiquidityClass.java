package dev.ballast.facts;

/** The factor that a group's illiquidity earns in AR5. */
public record LiquidityClass(String group, double bestEstimate, double factor) {
  public static LiquidityClass of(String group, double bestEstimate, double factor) {
    return new LiquidityClass(group, bestEstimate, factor);
  }
}
