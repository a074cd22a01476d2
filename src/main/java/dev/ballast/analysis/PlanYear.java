package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.model.Case;
import dev.ballast.valuation.Payments;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.function.Function;

/**
 * One year of the projection.
 *
 * @param number 1 for the first
 * @param start the valuation at its start
 * @param endCurves the basic curves at its end
 */
record PlanYear(int number, Valuation start, Function<String, Curve> endCurves) {
  Case subject() {
    return start.context().subject();
  }

  LocalDate end() {
    return subject().date().plusYears(1);
  }

  /** Its length on the day count of bonds, which is over 1 in a leap year. */
  double length() {
    return Payments.years(subject().date(), end());
  }

  Curve curve(String currency) {
    return start.curves().basic(currency).curve();
  }

  String reportingCurrency() {
    return subject().undertaking().currency();
  }

  double converted(double amount, String currency) {
    return start.context().converted(amount, currency);
  }

  /** What a unit that is paid at this time has grown to by the year's end, at the basic rate. */
  double growth(String currency, double time) {
    return curve(currency).discount(time) / curve(currency).discount(length());
  }

  /** Whether a payment on a date falls in the year. One on its last day does. */
  boolean includes(double time) {
    return isWithin(time, length());
  }

  static boolean isWithin(double time, double length) {
    return time <= length + 1e-9;
  }

  /** The value at the year's end of what falls due in the year. */
  double paid(Payments payments, String currency) {
    double[] sum = {0};
    Curve curve = curve(currency);
    double length = length();
    double atEnd = curve.discount(length);
    payments.forEach(
        curve,
        (time, amount) ->
            sum[0] += isWithin(time, length) ? amount * (curve.discount(time) / atEnd) : 0);
    return converted(sum[0], currency);
  }
}
