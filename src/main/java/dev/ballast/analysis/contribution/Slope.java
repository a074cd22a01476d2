package dev.ballast.analysis.contribution;

/**
 * How the position with the VA responds to something, while the VA stays as it is.
 *
 * @param untaxed the change in the net assets on which tax is deferred
 */
record Slope(double scr, double ratio, double untaxed) {
  static final Slope NONE = new Slope(0, 0, 0);

  Slope plus(Slope other) {
    return new Slope(scr + other.scr, ratio + other.ratio, untaxed + other.untaxed);
  }

  Slope times(double factor) {
    return new Slope(scr * factor, ratio * factor, untaxed * factor);
  }
}
