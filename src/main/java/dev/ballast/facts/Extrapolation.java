package dev.ballast.facts;

/** The method by which a curve is extended beyond the liquid maturities. */
public record Extrapolation(Method method) {
  /** The methods that Ballast can calculate. */
  public enum Method {
    /** EIOPA's published curves, with Smith-Wilson only for a VA other than the published one. */
    PUBLISHED,
    /** Smith-Wilson throughout, from the liquid rates of the publication. */
    SMITH_WILSON,
    SMOOTHING_POINT
  }

  public static Extrapolation of(Method method) {
    return new Extrapolation(method);
  }
}
