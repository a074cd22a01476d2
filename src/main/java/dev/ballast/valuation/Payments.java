package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a bond or loan pays after the reference date, in its own currency. */
public final class Payments {
  private static final int MOST_ITERATIONS = 200;

  private final double[] times;
  private final double[] amounts;

  /** The terms if this is a floating-rate note, else null. Its payments are stored latest first. */
  private final @Nullable BondTerms floating;

  /**
   * For the single payment that stands for a floating-rate note, the time from which it earns the
   * forward rate; else NaN.
   */
  private final double reset;

  /** Receives one payment. */
  public interface Receiver {
    void accept(double time, double amount);
  }

  private Payments(double[] times, double[] amounts, @Nullable BondTerms floating) {
    this(times, amounts, floating, Double.NaN);
  }

  private Payments(double[] times, double[] amounts, @Nullable BondTerms floating, double reset) {
    this.reset = reset;
    this.times = times;
    this.amounts = amounts;
    this.floating = floating;
  }

  public static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / Curve.DAYS_A_YEAR;
  }

  public static Payments of(BondTerms terms, LocalDate date) {
    LocalDate maturity = terms.maturity();
    if (terms.coupon() == 0 && terms.margin() == null) {
      return new Payments(
          new double[] {years(date, maturity)}, new double[] {terms.nominal()}, null);
    }
    int step = 12 / terms.frequency();
    int months =
        12 * (maturity.getYear() - date.getYear())
            + maturity.getMonthValue()
            - date.getMonthValue();
    int earlier = months / step;
    // Each date steps back from maturity itself, so a 31st is not lost in a short month.
    if (earlier > 0 && !maturity.minusMonths((long) earlier * step).isAfter(date)) {
      earlier--;
    }
    long today = date.toEpochDay();
    double[] times = new double[earlier + 1];
    for (int n = 0; n < times.length; n++) {
      times[n] = (maturity.minusMonths((long) n * step).toEpochDay() - today) / Curve.DAYS_A_YEAR;
    }
    double[] amounts = new double[times.length];
    Arrays.fill(amounts, terms.nominal() * terms.coupon() / terms.frequency());
    amounts[0] += terms.nominal();
    return new Payments(times, amounts, terms.margin() == null ? null : terms);
  }

  /** The yearly coupon at which a bond with this spread is worth its nominal. */
  public static double parCoupon(LocalDate date, LocalDate maturity, Curve curve, double spread) {
    DoubleUnaryOperator price =
        coupon -> of(new BondTerms(1, coupon, 1, maturity, null), date).value(curve, spread);
    return (1 - price.applyAsDouble(0)) / (price.applyAsDouble(1) - price.applyAsDouble(0));
  }

  static Payments of(List<AssetFlow> flows) {
    return new Payments(
        flows.stream().mapToDouble(AssetFlow::time).toArray(),
        flows.stream().mapToDouble(AssetFlow::amount).toArray(),
        null);
  }

  /**
   * A single payment with this value and modified duration, to approximate a bond whose payments
   * are unknown.
   */
  static Payments standingFor(double value, double duration, Curve basic) {
    double time = timeOf(duration, basic);
    return new Payments(new double[] {time}, new double[] {value / basic.discount(time)}, null);
  }

  /**
   * A single payment that has one duration when rates move and another when spreads do. It is due
   * at the spread duration, and earns the forward rate from the rate duration until then.
   */
  static Payments standingFor(double value, double duration, double spreadDuration, Curve basic) {
    double reset = timeOf(duration, basic);
    return new Payments(
        new double[] {timeOf(spreadDuration, basic)},
        new double[] {value / basic.discount(reset)},
        null,
        reset);
  }

  /** When a payment with this modified duration is due. */
  private static double timeOf(double duration, Curve basic) {
    double years = Math.min(Math.max(duration, 1 / Curve.DAYS_A_YEAR), Curve.YEARS);
    return Math.min(years * (1 + basic.spot(years)), Curve.YEARS);
  }

  /** One payment at this time, which has this value on the curve. */
  static Payments dueAt(double time, double value, Curve basic) {
    double due = Math.min(Math.max(time, 1 / Curve.DAYS_A_YEAR), Curve.YEARS);
    return new Payments(new double[] {due}, new double[] {value / basic.discount(due)}, null);
  }

  static Payments of(double[] times, double[] amounts) {
    return new Payments(times, amounts, null);
  }

  /** These fixed payments, each multiplied by a factor that depends on its time. */
  Payments indexed(DoubleUnaryOperator factor) {
    double[] grown = new double[times.length];
    Arrays.setAll(grown, i -> amounts[i] * factor.applyAsDouble(times[i]));
    return new Payments(times, grown, null);
  }

  /** Whether the amounts follow the curve. */
  public boolean floats() {
    return floating != null || !Double.isNaN(reset);
  }

  /** Not a copy, so callers must not change it. */
  double[] times() {
    return times;
  }

  /**
   * The present value at a spread over the curve. The spread affects only the discounting: floating
   * coupons are projected on the curve itself.
   */
  public double value(Curve curve, double spread) {
    double[] due = due(curve);
    // This is Exponentials.discount split into two short loops, so that the processor can work on
    // several payments at once.
    double[] exponents = curve.sharedSpots(times);
    for (int i = 0; i < times.length; i++) {
      exponents[i] = times[i] == 0 ? 0 : -times[i] * Exponentials.log1p(exponents[i] + spread);
    }
    double value = 0;
    for (int i = 0; i < times.length; i++) {
      value += due[i] * Exponentials.exp(exponents[i]);
    }
    return value;
  }

  /** The spread over the curve at which the payments are worth the price; NaN if there is none. */
  public double zSpread(Curve curve, double price) {
    return solve(due(curve), curve.sharedSpots(times), price);
  }

  /**
   * The modified duration at the bond's own annually compounded yield, with floating coupons fixed
   * at the curve's forward rates.
   */
  public double modifiedDuration(Curve curve, double price) {
    double[] due = due(curve);
    double yield = annualYield(curve, price);
    double intensity = Exponentials.log1p(yield);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += times[i] * due[i] * Exponentials.exp(-times[i] * intensity);
    }
    return sum / (1 + yield) / price;
  }

  double annualYield(Curve curve, double price) {
    return solve(due(curve), new double[times.length], price);
  }

  /** Passes each payment to the receiver, with floating coupons projected on the curve. */
  public void forEach(Curve curve, Receiver receiver) {
    double[] due = due(curve);
    for (int i = 0; i < times.length; i++) {
      receiver.accept(times[i], due[i]);
    }
  }

  /**
   * The amounts due. A floating-rate note's next coupon is already fixed; later ones are projected
   * from forward rates.
   */
  double[] due(Curve curve) {
    if (!Double.isNaN(reset)) {
      return new double[] {amounts[0] * curve.discount(reset) / curve.discount(times[0])};
    }
    if (floating == null) {
      return amounts;
    }
    double margin = requireNonNull(floating.margin()) / floating.frequency();
    double[] due = amounts.clone();
    for (int i = 0; i < times.length - 1; i++) {
      double forward = curve.discount(times[i + 1]) / curve.discount(times[i]) - 1;
      due[i] = floating.nominal() * (forward + margin + (i == 0 ? 1 : 0));
    }
    return due;
  }

  /**
   * Solves for the spread by Halley's method on the logarithm of the value, which is convex and
   * nearly linear.
   */
  private double solve(double[] due, double[] rates, double price) {
    double least = Double.NEGATIVE_INFINITY;
    for (double rate : rates) {
      least = -1 - rate > least ? -1 - rate : least;
    }
    double spread = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double value = 0;
      double slope = 0;
      double convexity = 0;
      double intensity = 0;
      double shrink = 0;
      for (int i = 0; i < times.length; i++) {
        if (i == 0 || rates[i] != rates[i - 1]) {
          intensity = Exponentials.log1p(rates[i] + spread);
          shrink = 1 / (1 + rates[i] + spread);
        }
        double present = due[i] * Exponentials.exp(-times[i] * intensity);
        double fall = times[i] * present * shrink;
        value += present;
        slope += fall;
        convexity += (times[i] + 1) * fall * shrink;
      }
      double error =
          value < price / 2 ? StrictMath.log(value / price) : Exponentials.log1p(value / price - 1);
      double bend = error * (convexity * value / (slope * slope) - 1) / 2;
      // Far from the solution Halley's correction can mislead, so take a plain Newton step there.
      double step = error * value / slope / (Math.abs(2 * bend) < 1 ? 1 - bend : 1);
      spread = spread + step > least ? spread + step : (spread + least) / 2;
      // Convergence is cubic, so after a step this small the remaining error is negligible.
      if (Math.abs(error) < 1e-10 || (Math.abs(error) < 1e-5 && Math.abs(step) < 1e-6)) {
        return spread;
      }
    }
    return Double.NaN;
  }
}
