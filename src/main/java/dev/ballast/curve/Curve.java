package dev.ballast.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Annually compounded spot rates for the years 1 to 150, rounded as EIOPA publishes them. Between
 * whole years, and from 0 to 1, the logarithm of the discount factor is linear.
 */
public final class Curve {
  public static final int YEARS = AreaCurves.YEARS;
  public static final double DAYS_A_YEAR = 365;

  public static final int LAST_DAY = YEARS * (int) DAYS_A_YEAR;

  private static final int DAYS_AT_A_TIME = 2048;
  private static final int DECIMALS = 5;

  private final double[] rates;
  private final double[] logDiscount = new double[YEARS + 1];

  private volatile double[] dailySpots = {};
  private volatile List<Double> rateList = List.of();

  private Curve(double[] rates) {
    this.rates = rates;
    for (int year = 1; year <= YEARS; year++) {
      logDiscount[year] = -year * StrictMath.log1p(rates[year - 1]);
    }
  }

  /** Rounds the rates of the years 1 to 150. */
  public static Curve of(double[] rates) {
    if (rates.length != YEARS) {
      throw new IllegalArgumentException("A curve has " + YEARS + " rates, not " + rates.length);
    }
    return of(year -> rates[year - 1]);
  }

  public static Curve of(IntToDoubleFunction rateOfYear) {
    double[] rates = new double[YEARS];
    for (int year = 1; year <= YEARS; year++) {
      double rate = rateOfYear.applyAsDouble(year);
      if (!(rate > -1 && Double.isFinite(rate))) {
        throw new Refusal(
            "A curve's rate at %s years comes out as %s. Check the market data and the regime's extrapolation and shocks."
                .formatted(year, rate));
      }
      rates[year - 1] = Numbers.round(rate, DECIMALS);
    }
    return new Curve(rates);
  }

  /** A copy with each rate raised to at least its floor. A floor that binds is not rounded. */
  public Curve atLeast(IntToDoubleFunction floorOfYear) {
    return new Curve(
        IntStream.rangeClosed(1, YEARS)
            .mapToDouble(year -> Math.max(rate(year), floorOfYear.applyAsDouble(year)))
            .toArray());
  }

  public double rate(int year) {
    return rates[year - 1];
  }

  public double[] rates() {
    return rates.clone();
  }

  /** One list serves all the model's runs on this curve. */
  public List<Double> rateList() {
    if (rateList.isEmpty()) {
      rateList = List.copyOf(Arrays.stream(rates).boxed().toList());
    }
    return rateList;
  }

  /**
   * A short hash of these rates. It starts with letters, so that no spreadsheet takes it for a
   * number.
   */
  public static String fingerprint(List<Double> rates) {
    String text = rates.stream().map(rate -> Numbers.brief(rate, 10)).collect(joining(","));
    return "fp-" + Source.of("", text.getBytes(UTF_8)).sha256().substring(0, 12);
  }

  public double discount(double time) {
    return StrictMath.exp(logDiscount(time));
  }

  /** The annually compounded spot rate at any time after 0. */
  public double spot(double time) {
    return StrictMath.expm1(-logDiscount(time) / time);
  }

  /**
   * Like {@link #spot}, but the rate for each whole number of days is cached and shared by all
   * bonds.
   */
  public double sharedSpot(double time) {
    return sharedSpot(time, dailySpots);
  }

  public double[] sharedSpots(double[] times) {
    double[] daily = dailySpots;
    double[] spots = new double[times.length];
    for (int i = 0; i < spots.length; i++) {
      spots[i] = sharedSpot(times[i], daily);
    }
    return spots;
  }

  private double sharedSpot(double time, double[] daily) {
    double days = time * DAYS_A_YEAR;
    int day = (int) (days + 1.0 / 2);
    if (day <= 0 || day > LAST_DAY || Math.abs(days - day) > 1e-10) {
      return spot(time);
    }
    return (day < daily.length ? daily : dailySpots(day))[day];
  }

  /**
   * The spot rates by day, at least up to this one. They are shared, so callers must not change
   * them.
   */
  public double[] dailySpots(int lastDay) {
    double[] known = dailySpots;
    if (lastDay < known.length) {
      return known;
    }
    int last = Math.min((lastDay / DAYS_AT_A_TIME + 1) * DAYS_AT_A_TIME, LAST_DAY);
    double[] more = Arrays.copyOf(known, last + 1);
    for (int day = Math.max(known.length, 1); day <= last; day++) {
      more[day] = spot(day / DAYS_A_YEAR);
    }
    dailySpots = more;
    return more;
  }

  private double logDiscount(double time) {
    if (!(time >= 0 && time <= YEARS)) {
      throw new IllegalArgumentException("The curve does not reach " + time + " years");
    }
    int year = Math.min((int) time, YEARS - 1);
    return logDiscount[year] + (time - year) * (logDiscount[year + 1] - logDiscount[year]);
  }
}
