package dev.ballast.curve;

import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A Smith-Wilson curve in the form of EIOPA's calibration vector Qb: the price of 1 due at t is
 * {@code (1 + UFR)^-t x (1 + sum of H(t, u) x Qb(u))}.
 */
public final class SmithWilson {
  /** Alpha is searched to six decimals, in whole millionths so that no step drifts. */
  private static final int ALPHA_UNITS = 1_000_000;

  private static final int HIGHEST_ALPHA = 5 * ALPHA_UNITS;

  private final double ufr;
  private final double alpha;
  private final double[] dates;
  private final double[] vector;
  private final Term[] terms;

  /** After the last date, the sum of H x Qb is {@code level - tail x exp(-alpha x t)}. */
  private final double level;

  private final double tail;
  private final double lastDate;

  /**
   * How alpha is chosen: the lowest from {@code lowestAlpha} up that brings the forward intensity
   * at the convergence point within the tolerance of ln(1 + UFR).
   */
  public record Convergence(double point, double lowestAlpha, double tolerance) {}

  /** Alpha times a date, with its exponentials. */
  private record Term(double scaled, double decay, double sinh) {
    static Term of(double alpha, double date) {
      double decay = Exponentials.exp(-alpha * date);
      return new Term(alpha * date, decay, (1 / decay - decay) / 2);
    }

    static Term[] of(double alpha, double[] dates) {
      Term[] terms = new Term[dates.length];
      Arrays.setAll(terms, i -> of(alpha, dates[i]));
      return terms;
    }

    double heart(Term other) {
      return scaled <= other.scaled
          ? scaled - other.decay * sinh
          : other.scaled - decay * other.sinh;
    }
  }

  public SmithWilson(double ufr, double alpha, double[] dates, double[] vector) {
    this.ufr = ufr;
    this.alpha = alpha;
    this.dates = dates.clone();
    this.vector = vector.clone();
    this.terms = Term.of(alpha, dates);
    double level = 0;
    double tail = 0;
    double lastDate = 0;
    for (int j = 0; j < dates.length; j++) {
      level += terms[j].scaled() * vector[j];
      tail += terms[j].sinh() * vector[j];
      lastDate = Math.max(lastDate, dates[j]);
    }
    this.level = level;
    this.tail = tail;
    this.lastDate = lastDate;
  }

  /** Fits annually compounded zero rates of the years 1, 2, 3 and so on, with a given alpha. */
  public static SmithWilson fit(double[] rates, double ufr, double alpha) {
    return through(targets(rates, ufr), ufr, alpha);
  }

  /**
   * Fits the rates, searching for alpha as EIOPA does: upwards in steps of 0.1, then in ever finer
   * steps.
   */
  public static SmithWilson fit(double[] rates, double ufr, Convergence convergence) {
    double[] targets = targets(rates, ufr);
    IntFunction<SmithWilson> trial = units -> through(targets, ufr, units / (double) ALPHA_UNITS);
    IntPredicate converges =
        units ->
            new TensionSpline(targets, units / (double) ALPHA_UNITS).gap(convergence.point())
                <= convergence.tolerance();

    int failing = Math.max(1, (int) Math.round(convergence.lowestAlpha() * ALPHA_UNITS));
    if (converges.test(failing)) {
      return trial.apply(failing);
    }
    for (int step = ALPHA_UNITS / 10; step >= 1; step /= 10) {
      while (!converges.test(failing + step)) {
        failing += step;
        if (failing > HIGHEST_ALPHA) {
          throw new Refusal(
              "No Smith-Wilson alpha brings the curve to the UFR by year %s. Check the rates and the regime's convergence tolerance."
                  .formatted(Numbers.plain(convergence.point())));
        }
      }
    }
    return trial.apply(failing + 1);
  }

  private static SmithWilson through(double[] targets, double ufr, double alpha) {
    return new SmithWilson(
        ufr, alpha, years(targets.length), new TensionSpline(targets, alpha).vector());
  }

  public double alpha() {
    return alpha;
  }

  /** Qb, at each of its dates. */
  public double[] vector() {
    return vector.clone();
  }

  /** The annually compounded spot rate, unrounded. */
  public double spot(double time) {
    double sum = 0;
    if (time >= lastDate) {
      sum = level - tail * Exponentials.exp(-alpha * time);
    } else {
      Term term = Term.of(alpha, time);
      for (int j = 0; j < dates.length; j++) {
        sum += term.heart(terms[j]) * vector[j];
      }
    }
    return (1 + ufr) * Exponentials.discount(sum, 1 / time) - 1;
  }

  /** The spot rates of the years 1 to {@code last}, unrounded. */
  public double[] spots(int last) {
    return Arrays.stream(years(last)).map(this::spot).toArray();
  }

  /** How far the instantaneous forward rate lies from ln(1 + UFR), beyond the last date. */
  public double gap(double time) {
    return alpha / Math.abs(1 - (1 + level) / tail * StrictMath.exp(alpha * time));
  }

  private static double[] targets(double[] rates, double ufr) {
    double[] targets = new double[rates.length];
    Arrays.setAll(targets, i -> StrictMath.pow((1 + ufr) / (1 + rates[i]), i + 1) - 1);
    return targets;
  }

  private static double[] years(int last) {
    return IntStream.rangeClosed(1, last).asDoubleStream().toArray();
  }
}
