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

/** What a bond or loan pays after the reference date, in its own currency. */
public abstract sealed class Payments {
  /** Receives one payment. */
  public interface Receiver {
    void accept(double time, double amount);
  }

  public static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / Curve.DAYS_A_YEAR;
  }

  /** The payments of a bond with these terms, latest first. */
  public static Payments of(BondTerms terms, LocalDate date) {
    boolean zero = terms.coupon() == 0 && terms.margin() == null;
    int[] days = daysTo(terms.maturity(), zero ? 0 : 12 / terms.frequency(), date);
    double coupon = zero ? 0 : terms.nominal() * terms.coupon() / terms.frequency();
    Level level = new Level(days, coupon, coupon + terms.nominal());
    return terms.margin() == null ? level : new Floating(level.times(), level.amounts(), terms);
  }

  static Payments of(List<AssetFlow> flows) {
    return of(
        flows.stream().mapToDouble(AssetFlow::time).toArray(),
        flows.stream().mapToDouble(AssetFlow::amount).toArray());
  }

  static Payments of(double[] times, double[] amounts) {
    return new Listed(times, amounts);
  }

  /**
   * The days from the date to each payment, latest first. With a step of no months there is only
   * one.
   */
  private static int[] daysTo(LocalDate maturity, int step, LocalDate date) {
    int months =
        12 * (maturity.getYear() - date.getYear())
            + maturity.getMonthValue()
            - date.getMonthValue();
    int earlier = step == 0 ? 0 : months / step;
    // Each date steps back from maturity itself, so a 31st is not lost in a short month.
    if (earlier > 0 && !maturity.minusMonths((long) earlier * step).isAfter(date)) {
      earlier--;
    }
    long today = date.toEpochDay();
    int[] days = new int[earlier + 1];
    int last = 12 * maturity.getYear() + maturity.getMonthValue() - 1;
    for (int n = 0; n < days.length; n++) {
      days[n] = Math.toIntExact(Months.epochDay(last - n * step, maturity.getDayOfMonth()) - today);
    }
    return days;
  }

  /** The yearly coupon at which a bond with this spread is worth its nominal. */
  public static double parCoupon(LocalDate date, LocalDate maturity, Curve curve, double spread) {
    DoubleUnaryOperator price =
        coupon -> of(new BondTerms(1, coupon, 1, maturity, null), date).value(curve, spread);
    return (1 - price.applyAsDouble(0)) / (price.applyAsDouble(1) - price.applyAsDouble(0));
  }

  /**
   * A single payment with this value and modified duration, to approximate a bond whose payments
   * are unknown.
   */
  static Payments standingFor(double value, double duration, Curve basic) {
    return single(timeOf(duration, basic), value, basic);
  }

  /**
   * A single payment that has one duration when rates move and another when spreads do. It is due
   * at the spread duration, and earns the forward rate from the rate duration until then.
   */
  static Payments standingFor(double value, double duration, double spreadDuration, Curve basic) {
    double reset = timeOf(duration, basic);
    return new Reset(timeOf(spreadDuration, basic), value / basic.discount(reset), reset);
  }

  /** One payment at this time, which has this value on the curve. */
  static Payments dueAt(double time, double value, Curve basic) {
    return single(withinCurve(time), value, basic);
  }

  private static Payments single(double time, double value, Curve basic) {
    return of(new double[] {time}, new double[] {value / basic.discount(time)});
  }

  /** When a payment with this modified duration is due. */
  private static double timeOf(double duration, Curve basic) {
    double years = withinCurve(duration);
    return Math.min(years * (1 + basic.spot(years)), Curve.YEARS);
  }

  private static double withinCurve(double time) {
    return Math.min(Math.max(time, 1 / Curve.DAYS_A_YEAR), Curve.YEARS);
  }

  /** It may not be a copy, so callers must not change it. The same holds for the amounts. */
  abstract double[] times();

  /** The amounts as they were stated, before any is projected. */
  abstract double[] amounts();

  /** The amounts due, with floating coupons projected on the curve. */
  double[] due(Curve curve) {
    return amounts();
  }

  /** Whether the amounts follow the curve. */
  public boolean floats() {
    return false;
  }

  /** These fixed payments, each multiplied by a factor that depends on its time. */
  Payments indexed(DoubleUnaryOperator factor) {
    double[] times = times();
    double[] amounts = amounts();
    double[] grown = new double[times.length];
    Arrays.setAll(grown, i -> amounts[i] * factor.applyAsDouble(times[i]));
    return of(times, grown);
  }

  /**
   * The present value at a spread over the curve. The spread affects only the discounting: floating
   * coupons are projected on the curve itself.
   */
  public double value(Curve curve, double spread) {
    double[] times = times();
    double[] due = due(curve);
    double value = 0;
    for (int i = 0; i < times.length; i++) {
      value += due[i] * Exponentials.discount(curve.sharedSpot(times[i]) + spread, times[i]);
    }
    return value;
  }

  /** The spread over the curve at which the payments are worth the price; NaN if there is none. */
  public double zSpread(Curve curve, double price) {
    double[] times = times();
    return Yields.spread(times, due(curve), curve.sharedSpots(times), price);
  }

  /**
   * The modified duration at the bond's own annually compounded yield, with floating coupons fixed
   * at the curve's forward rates.
   */
  public double modifiedDuration(Curve curve, double price) {
    return Yields.modifiedDuration(times(), due(curve), price);
  }

  double annualYield(Curve curve, double price) {
    return Yields.annual(times(), due(curve), price);
  }

  /** Passes each payment to the receiver, with floating coupons projected on the curve. */
  public void forEach(Curve curve, Receiver receiver) {
    double[] times = times();
    double[] due = due(curve);
    for (int i = 0; i < times.length; i++) {
      receiver.accept(times[i], due[i]);
    }
  }

  /**
   * Equal coupons on whole days, and a last payment. Nearly every bond is like this, so it is kept
   * small.
   */
  static final class Level extends Payments {
    private final int[] days;
    private final double coupon;
    private final double last;

    private Level(int[] days, double coupon, double last) {
      this.days = days;
      this.coupon = coupon;
      this.last = last;
    }

    @Override
    double[] times() {
      double[] times = new double[days.length];
      for (int i = 0; i < times.length; i++) {
        times[i] = days[i] / Curve.DAYS_A_YEAR;
      }
      return times;
    }

    @Override
    double[] amounts() {
      double[] amounts = new double[days.length];
      Arrays.fill(amounts, coupon);
      amounts[0] = last;
      return amounts;
    }

    /** Whether every payment lies after the reference date and within a curve. */
    boolean isOnCurve() {
      return days[0] <= Curve.LAST_DAY && days[days.length - 1] > 0;
    }

    int count() {
      return days.length;
    }

    /** Writes each payment's time and the rate that discounts it, from this index on. */
    void describe(Curve curve, double spread, double[] rates, double[] times, int start) {
      double[] spots = curve.dailySpots(days[0]);
      for (int i = 0; i < days.length; i++) {
        rates[start + i] = spots[days[i]] + spread;
        times[start + i] = days[i] / Curve.DAYS_A_YEAR;
      }
    }

    /** The present value, from the discount factors that start at this index. */
    double discounted(double[] factors, int start) {
      double value = last * factors[start];
      for (int i = start + 1; i < start + days.length; i++) {
        value += coupon * factors[i];
      }
      return value;
    }
  }

  /** Any amounts at any times. */
  private static sealed class Listed extends Payments {
    private final double[] times;
    private final double[] amounts;

    Listed(double[] times, double[] amounts) {
      this.times = times;
      this.amounts = amounts;
    }

    @Override
    double[] times() {
      return times;
    }

    @Override
    double[] amounts() {
      return amounts;
    }
  }

  /**
   * A floating-rate note. Its next coupon is already fixed, and later ones are projected from
   * forward rates.
   */
  private static final class Floating extends Listed {
    private final BondTerms terms;

    Floating(double[] times, double[] amounts, BondTerms terms) {
      super(times, amounts);
      this.terms = terms;
    }

    @Override
    public boolean floats() {
      return true;
    }

    @Override
    double[] due(Curve curve) {
      double margin = requireNonNull(terms.margin()) / terms.frequency();
      double[] times = times();
      double[] due = amounts().clone();
      for (int i = 0; i < times.length - 1; i++) {
        double forward = curve.discount(times[i + 1]) / curve.discount(times[i]) - 1;
        due[i] = terms.nominal() * (forward + margin + (i == 0 ? 1 : 0));
      }
      return due;
    }
  }

  /**
   * The single payment that stands for a floating-rate note. It earns the forward rate from the
   * time of the reset.
   */
  private static final class Reset extends Listed {
    private final double reset;

    Reset(double time, double amount, double reset) {
      super(new double[] {time}, new double[] {amount});
      this.reset = reset;
    }

    @Override
    public boolean floats() {
      return true;
    }

    @Override
    double[] due(Curve curve) {
      return new double[] {amounts()[0] * curve.discount(reset) / curve.discount(times()[0])};
    }
  }
}
