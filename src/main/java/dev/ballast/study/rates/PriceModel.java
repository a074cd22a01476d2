package dev.ballast.study.rates;

/** How a factor prices a zero-coupon bond. The logarithm is linear in its start and its level. */
public enum PriceModel {
  /** A Gaussian rate or spread. */
  VASICEK,
  /** Cox, Ingersoll and Ross's spread, whose noise grows with its square root. */
  CIR,
  /** A Gaussian convenience yield, which raises the price. */
  CONVENIENCE;

  public double price(MeanReverting factor, double years) {
    return StrictMath.exp(logPrice(factor, years));
  }

  public double logPrice(MeanReverting factor, double years) {
    double k = factor.speed();
    double variance = factor.volatility() * factor.volatility();
    if (this == CIR) {
      double g = Math.sqrt(k * k + 2 * variance);
      // Divided through by exp(g x years), which would overflow.
      double fading = StrictMath.exp(-g * years);
      double d = 2 * g * fading + (k + g) * (1 - fading);
      return 2 * k * factor.level() / variance * (StrictMath.log(2 * g / d) + (k - g) * years / 2)
          - 2 * factor.start() * (1 - fading) / d;
    }
    double sign = this == CONVENIENCE ? -1 : 1;
    double b = factor.loading(years);
    return (sign * factor.level() - variance / (2 * k * k)) * (b - years)
        - variance * b * b / (4 * k)
        - b * sign * factor.start();
  }
}
