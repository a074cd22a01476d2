package dev.ballast.curve;

/** One currency's market rates together with a way to extrapolate them. */
public interface TermStructure {
  Curve basic();

  /** The curve with a VA on its liquid part. A VA of zero gives the basic curve. */
  Curve withVa(double va);

  /** The unrounded market rates, one for each year up to the last liquid one. */
  double[] liquidRates();

  /** Adds the VA to the given liquid rates, and extrapolates them to a shifted UFR. */
  Curve extrapolate(double[] liquidRates, double ufrShift, double va);
}
