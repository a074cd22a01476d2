package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The dates on which a callable bond may be repaid: its call date, each later coupon date, and its
 * maturity. On any curve the issuer is taken to choose the date that costs it least, which makes
 * the bond's value its price to worst. Rates have no volatility here, so the call has no time
 * value.
 */
final class Redemptions {
  /**
   * Bonds often trade a little above a call price that the issuer is not going to use yet. A date
   * is ruled out if repayment then would earn the holder this much less a year than both the
   * risk-free rate and holding to maturity.
   */
  private static final double RULED_OUT = 1.0 / 100;

  /** The payments to maturity, latest first. */
  private final Payments whole;

  /** Earliest first, so that the last one is the maturity. */
  private final List<Exit> exits;

  /** What the final payment holds besides its coupon. */
  private final double principal;

  /**
   * Repayment at a time.
   *
   * @param next the index of the first scheduled payment after that time, or -1 at maturity
   * @param accrued the share of that payment's coupon that has accrued
   */
  private record Exit(double time, double amount, int next, double accrued) {}

  private Redemptions(Payments whole, List<Exit> exits, double principal) {
    this.whole = whole;
    this.exits = exits;
    this.principal = principal;
  }

  /**
   * Lists the dates that the bond's price does not rule out.
   *
   * @param nominalAt the nominal at a time, after any indexation
   * @param callTime years to the call date; 0 or less if the bond is callable already
   */
  static Redemptions of(
      Payments whole,
      int frequency,
      DoubleUnaryOperator nominalAt,
      double callTime,
      double callPrice,
      Curve basic,
      double price) {
    double[] times = whole.times();
    List<Exit> exits = new ArrayList<>();
    double previous = times[times.length - 1] - 1.0 / Math.max(frequency, 1);
    for (int i = times.length - 1; i >= 0; i--) {
      if (callTime > 0 && callTime < times[i] && exits.isEmpty()) {
        double accrued = Math.max((callTime - previous) / (times[i] - previous), 0);
        exits.add(new Exit(callTime, callPrice * nominalAt.applyAsDouble(callTime), i, accrued));
      }
      if (i > 0 && times[i] >= callTime) {
        exits.add(new Exit(times[i], callPrice * nominalAt.applyAsDouble(times[i]), i - 1, 0));
      }
      previous = times[i];
    }
    exits.add(new Exit(times[0], 0, -1, 0));
    double principal = nominalAt.applyAsDouble(times[0]);
    double[] values =
        new Redemptions(whole, exits, principal)
            .values(basic, Math.min(whole.zSpread(basic, price), 0) - RULED_OUT);
    List<Exit> possible =
        IntStream.range(0, values.length)
            .filter(i -> values[i] >= price || i == values.length - 1)
            .mapToObj(exits::get)
            .toList();
    return new Redemptions(whole, possible, principal);
  }

  /** The spread at which the price to worst is this price; NaN if there is none. */
  double zSpread(Curve curve, double price) {
    int exit = exits.size() - 1;
    double spread = whole.zSpread(curve, price);
    // Each round moves to a date with a lower spread, so no date is tried twice.
    for (int round = 0; round < exits.size() && Double.isFinite(spread); round++) {
      int cheaper = cheapest(values(curve, spread));
      if (cheaper == exit) {
        break;
      }
      exit = cheaper;
      spread = until(exit, curve).zSpread(curve, price);
    }
    return spread;
  }

  double value(Curve curve, double spread) {
    double[] values = values(curve, spread);
    return values[cheapest(values)];
  }

  /** The payments up to the date that the issuer chooses, with floating coupons as projected. */
  Payments expected(Curve curve, double spread) {
    return until(cheapest(values(curve, spread)), curve);
  }

  /** Whether the coupons follow the curve. */
  boolean floats() {
    return whole.floats();
  }

  /**
   * The value after a spread shock that depends on the duration. The payments up to each date are
   * shocked at their own duration, and the issuer then chooses again. So a bond that is priced to
   * its call extends if the wider spread makes the call unattractive.
   */
  double shocked(Curve curve, double spread, double yield, DoubleUnaryOperator fallAtDuration) {
    double[] values = values(curve, spread);
    double[] atYield = sums(curve, time -> Exponentials.discount(yield, time));
    double[] timed = sums(curve, time -> time * Exponentials.discount(yield, time));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      double duration = timed[i] / atYield[i] / (1 + yield);
      least = Math.min(least, values[i] * (1 - fallAtDuration.applyAsDouble(duration)));
    }
    return least;
  }

  private double[] values(Curve curve, double spread) {
    return sums(curve, time -> Exponentials.discount(curve.sharedSpot(time) + spread, time));
  }

  /** For each date, the weighted sum of all that is paid until then. */
  private double[] sums(Curve curve, DoubleUnaryOperator weight) {
    double[] times = whole.times();
    double[] due = whole.due(curve);
    double[] sums = new double[exits.size()];
    double paid = 0;
    int next = times.length - 1;
    for (int i = 0; i < sums.length; i++) {
      Exit exit = exits.get(i);
      for (; next > exit.next(); next--) {
        paid += due[next] * weight.applyAsDouble(times[next]);
      }
      sums[i] = paid + repaid(exit, due) * weight.applyAsDouble(exit.time());
    }
    return sums;
  }

  private double repaid(Exit exit, double[] due) {
    return exit.accrued() == 0
        ? exit.amount()
        : exit.amount() + exit.accrued() * (due[exit.next()] - (exit.next() == 0 ? principal : 0));
  }

  private Payments until(int index, Curve curve) {
    Exit exit = exits.get(index);
    if (exit.next() < 0) {
      return whole;
    }
    double[] due = whole.due(curve);
    double[] times = Arrays.copyOfRange(whole.times(), exit.next(), due.length);
    double[] amounts = Arrays.copyOfRange(due, exit.next(), due.length);
    times[0] = exit.time();
    amounts[0] = repaid(exit, due);
    return Payments.of(times, amounts);
  }

  private static int cheapest(double[] values) {
    int cheapest = values.length - 1;
    for (int i = 0; i < values.length; i++) {
      cheapest = values[i] < values[cheapest] ? i : cheapest;
    }
    return cheapest;
  }
}
