package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** What a bond or loan pays after the reference date, in its own currency. */
public final class Payments {
  private static final double DAYS_A_YEAR = 365;
  private static final int MOST_ITERATIONS = 200;

  private final double[] times;
  private final Function<Curve, double[]> amounts;

  private Payments(double[] times, Function<Curve, double[]> amounts) {
    this.times = times;
    this.amounts = amounts;
  }

  public static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
  }

  public static Payments of(BondTerms terms, LocalDate date) {
    Double margin = terms.margin();
    DoubleStream.Builder dates = DoubleStream.builder().add(years(date, terms.maturity()));
    double coupon = 0;
    if (terms.coupon() != 0 || margin != null) {
      coupon = terms.nominal() * terms.coupon() / terms.frequency();
      long months = 12 / terms.frequency();
      // Each date steps back from maturity itself, so a 31st is not lost in a short month.
      for (int n = 1; terms.maturity().minusMonths(n * months).isAfter(date); n++) {
        dates.add(years(date, terms.maturity().minusMonths(n * months)));
      }
    }
    double[] times = dates.build().toArray();
    double[] fixed = new double[times.length];
    Arrays.fill(fixed, coupon);
    fixed[0] += terms.nominal();
    return new Payments(
        times,
        margin == null ? curve -> fixed : curve -> floating(terms, margin, times, fixed, curve));
  }

  static Payments of(List<AssetFlow> flows) {
    double[] amounts = flows.stream().mapToDouble(AssetFlow::amount).toArray();
    return new Payments(flows.stream().mapToDouble(AssetFlow::time).toArray(), curve -> amounts);
  }

  /** The one payment that has this value and modified duration on the curve. */
  static Payments standingFor(double value, double duration, Curve basic) {
    double years = Math.min(Math.max(duration, 1 / DAYS_A_YEAR), Curve.YEARS);
    double time = Math.min(years * (1 + basic.spot(years)), Curve.YEARS);
    return of(List.of(AssetFlow.of("", time, value / basic.discount(time))));
  }

  /** The spread reaches the discounting only: floating coupons follow the curve itself. */
  public double value(Curve curve, double spread) {
    double[] due = amounts.apply(curve);
    double value = 0;
    for (int i = 0; i < times.length; i++) {
      value += due[i] * StrictMath.pow(1 + curve.spot(times[i]) + spread, -times[i]);
    }
    return value;
  }

  /** The spread over the curve at which they are worth the price; NaN if none is. */
  public double zSpread(Curve curve, double price) {
    return solve(amounts.apply(curve), Arrays.stream(times).map(curve::spot).toArray(), price);
  }

  /**
   * At their own annually compounded yield, with floating coupons fixed at the curve's forward
   * rates.
   */
  public double modifiedDuration(Curve curve, double price) {
    double[] due = amounts.apply(curve);
    double growth = 1 + solve(due, new double[times.length], price);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += times[i] * due[i] * StrictMath.pow(growth, -times[i] - 1);
    }
    return sum / price;
  }

  /** Gives each payment's time and amount, as the curve projects them. */
  public void forEach(Curve curve, BiConsumer<Double, Double> timeAndAmount) {
    double[] due = amounts.apply(curve);
    for (int i = 0; i < times.length; i++) {
      timeAndAmount.accept(times[i], due[i]);
    }
  }

  /** The times run backwards, and the last is that of the coupon which is fixed already. */
  private static double[] floating(
      BondTerms terms, double margin, double[] times, double[] fixed, Curve curve) {
    double[] due = fixed.clone();
    for (int i = 0; i < times.length - 1; i++) {
      double forward = curve.discount(times[i + 1]) / curve.discount(times[i]) - 1;
      due[i] = terms.nominal() * (forward + margin / terms.frequency() + (i == 0 ? 1 : 0));
    }
    return due;
  }

  /** Newton's method on the logarithm of the value, which is convex and nearly straight. */
  private double solve(double[] due, double[] rates, double price) {
    double least = -1 - Arrays.stream(rates).min().orElseThrow();
    double spread = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double value = 0;
      double slope = 0;
      for (int i = 0; i < times.length; i++) {
        double growth = 1 + rates[i] + spread;
        double present = due[i] * StrictMath.pow(growth, -times[i]);
        value += present;
        slope += times[i] * present / growth;
      }
      double error = StrictMath.log(value / price);
      double next = spread + error * value / slope;
      spread = next > least ? next : (spread + least) / 2;
      if (Math.abs(error) < 1e-10) {
        return spread;
      }
    }
    return Double.NaN;
  }
}
