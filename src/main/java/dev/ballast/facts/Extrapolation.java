package dev.ballast.facts;

/** The method by which a curve runs on beyond the liquid market. */
public record Extrapolation(Method method) {
  /** The methods that Ballast can calculate. */
  public enum Method {
    /** EIOPA's curves as they stand, and Smith-Wilson for any other VA. */
    PUBLISHED,
    /** Smith-Wilson throughout, from the liquid rates of the publication. */
    SMITH_WILSON,
    SMOOTHING_POINT
  }

  public static Extrapolation of(Method method) {
    return new Extrapolation(method);
  }
}
