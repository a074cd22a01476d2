package dev.ballast.facts;

/**
 * How a shock is applied to the long end of the curve.
 *
 * @param extrapolated true if only the liquid rates are shocked, and then extrapolated again; false
 *     if every rate is shocked directly
 */
public record ShockMethod(boolean extrapolated) {
  public static ShockMethod of(boolean extrapolated) {
    return new ShockMethod(extrapolated);
  }
}
