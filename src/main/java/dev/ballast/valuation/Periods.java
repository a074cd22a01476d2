package dev.ballast.valuation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The interest periods of one leg of a swap, or of a bond, counted back from its last day. */
final class Periods {
  /**
   * One period, in years from the reference date.
   *
   * @param accrual the share of a year's interest that it pays
   */
  record Period(double start, double end, double accrual) {}

  private final List<Period> all = new ArrayList<>();

  /**
   * The periods that end after {@code from}.
   *
   * @param cut whether interest starts on that day, rather than on the last payment before it
   */
  Periods(LocalDate today, LocalDate from, LocalDate last, int frequency, boolean cut) {
    long step = 12 / frequency;
    // Each date steps back from the last day itself, so a 31st is not lost in a short month.
    for (int n = 0; last.minusMonths(n * step).isAfter(from); n++) {
      double end = Payments.years(today, last.minusMonths(n * step));
      double whole = Payments.years(today, last.minusMonths((n + 1) * step));
      double start = cut ? Math.max(whole, Payments.years(today, from)) : whole;
      all.add(0, new Period(start, end, (end - start) / (end - whole) / frequency));
    }
  }

  List<Period> all() {
    return all;
  }

  Period first() {
    return all.get(0);
  }

  /** The value of interest at 100% on an amount of 1. */
  double annuity(DoubleUnaryOperator discount) {
    double sum = 0;
    for (Period period : all) {
      sum += period.accrual() * discount.applyAsDouble(period.end());
    }
    return sum;
  }
}
