package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The payments of a fixed-rate bond or loan after the reference date, in its own currency. */
public final class Bond {
  private static final double DAYS_A_YEAR = 365;
  private static final int MOST_ITERATIONS = 200;

  private final Asset asset;
  private final double[] times;
  private final double[] payments;

  public Bond(Asset asset, LocalDate date) {
    this.asset = asset;
    BondTerms terms = requireNonNull(asset.terms());
    DoubleStream.Builder dates = DoubleStream.builder().add(years(date, terms.maturity()));
    double coupon = 0;
    if (terms.coupon() != 0) {
      coupon = terms.nominal() * terms.coupon() / terms.frequency();
      long months = 12 / terms.frequency();
      // Each date steps back from maturity itself, so a 31st is not lost in a short month.
      for (int n = 1; terms.maturity().minusMonths(n * months).isAfter(date); n++) {
        dates.add(years(date, terms.maturity().minusMonths(n * months)));
      }
    }
    this.times = dates.build().toArray();
    this.payments = new double[times.length];
    Arrays.fill(payments, coupon);
    payments[0] += terms.nominal();
  }

  public static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
  }

  /** The times of the payments, in years. */
  public double[] times() {
    return times.clone();
  }

  public double[] payments() {
    return payments.clone();
  }

  public Asset asset() {
    return asset;
  }

  /** The spread over the curve at which the payments are worth the market value; NaN if none is. */
  public double zSpread(Curve curve) {
    return solve(spots(curve));
  }

  public double value(Curve curve, double spread) {
    double value = 0;
    for (int i = 0; i < times.length; i++) {
      value += payments[i] * StrictMath.pow(1 + curve.spot(times[i]) + spread, -times[i]);
    }
    return value;
  }

  /** At the bond's own annually compounded yield. */
  public double modifiedDuration() {
    double growth = 1 + solve(new double[times.length]);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += times[i] * payments[i] * StrictMath.pow(growth, -times[i] - 1);
    }
    return sum / asset.marketValue();
  }

  private double[] spots(Curve curve) {
    return Arrays.stream(times).map(curve::spot).toArray();
  }

  /** Newton's method on the logarithm of the value, which is convex and nearly straight. */
  private double solve(double[] rates) {
    double least = -1 - Arrays.stream(rates).min().orElseThrow();
    double spread = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double value = 0;
      double slope = 0;
      for (int i = 0; i < times.length; i++) {
        double growth = 1 + rates[i] + spread;
        double present = payments[i] * StrictMath.pow(growth, -times[i]);
        value += present;
        slope += times[i] * present / growth;
      }
      double error = StrictMath.log(value / asset.marketValue());
      double next = spread + error * value / slope;
      spread = next > least ? next : (spread + least) / 2;
      if (Math.abs(error) < 1e-10) {
        return spread;
      }
    }
    return Double.NaN;
  }
}
