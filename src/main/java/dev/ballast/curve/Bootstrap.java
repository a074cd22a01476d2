package dev.ballast.curve;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Zero rates from annual par swaps, with a constant forward rate between the quoted tenors. */
public final class Bootstrap {
  private Bootstrap() {}

  /**
   * The annually compounded zero rates of each year up to the longest tenor.
   *
   * @param parRates by tenor in years, before the credit risk adjustment
   */
  public static double[] zeroRates(Map<Integer, Double> parRates, double creditRiskAdjustment) {
    NavigableMap<Integer, Double> quotes = new TreeMap<>(parRates);
    double[] prices = new double[quotes.lastKey() + 1];
    prices[0] = 1;
    int known = 0;
    for (Map.Entry<Integer, Double> quote : quotes.entrySet()) {
      int from = known;
      int tenor = quote.getKey();
      double coupon = quote.getValue() - creditRiskAdjustment;
      double yearly =
          new BrentSolver(1e-16, 1e-16, 0)
              .solve(
                  200, factor -> swapValue(prices, from, tenor, coupon, factor) - 1, 1.0 / 1000, 2);
      extend(prices, from, tenor, yearly);
      known = tenor;
    }
    return IntStream.rangeClosed(1, known)
        .mapToDouble(year -> StrictMath.pow(prices[year], -1.0 / year) - 1)
        .toArray();
  }

  /**
   * The zero rates of each year up to the longest tenor, with a constant forward rate between
   * tenors.
   */
  public static double[] interpolated(NavigableMap<Integer, Double> zeroRates) {
    double[] rates = new double[zeroRates.lastKey()];
    int known = 0;
    double logValue = 0;
    for (Map.Entry<Integer, Double> quote : zeroRates.entrySet()) {
      int tenor = quote.getKey();
      double next = tenor * StrictMath.log1p(quote.getValue());
      for (int year = known + 1; year < tenor; year++) {
        rates[year - 1] =
            StrictMath.expm1(
                (logValue + (next - logValue) * (year - known) / (tenor - known)) / year);
      }
      rates[tenor - 1] = quote.getValue();
      known = tenor;
      logValue = next;
    }
    return rates;
  }

  private static double swapValue(
      double[] prices, int from, int tenor, double coupon, double yearly) {
    extend(prices, from, tenor, yearly);
    return coupon * Arrays.stream(prices, 1, tenor + 1).sum() + prices[tenor];
  }

  private static void extend(double[] prices, int from, int to, double yearlyDiscount) {
    for (int year = from + 1; year <= to; year++) {
      prices[year] = prices[year - 1] * yearlyDiscount;
    }
  }
}
