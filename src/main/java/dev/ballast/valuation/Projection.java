package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.model.CashFlow;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A group's cash flows in one scenario, added up by time, in the group's currency. */
public final class Projection {
  private final double[] times;
  private final double[] guaranteed;
  private final double[] discretionary;
  private final double[] outgo;
  private final double[] premiums;

  Projection(List<CashFlow> flows) {
    Set<Double> distinct = new HashSet<>();
    double last = Double.NaN;
    for (CashFlow flow : flows) {
      if (flow.time() != last) {
        last = flow.time() + 0.0;
        distinct.add(last);
      }
    }
    times = distinct.stream().mapToDouble(time -> time).sorted().toArray();
    guaranteed = new double[times.length];
    discretionary = new double[times.length];
    outgo = new double[times.length];
    premiums = new double[times.length];
    int i = 0;
    for (CashFlow flow : flows) {
      i = flow.time() == times[i] ? i : Arrays.binarySearch(times, flow.time() + 0.0);
      guaranteed[i] += flow.benefits() + flow.expenses() - flow.premiums();
      premiums[i] += flow.premiums();
      discretionary[i] += flow.discretionary();
      outgo[i] += flow.benefits() + flow.discretionary() + flow.expenses();
    }
  }

  /** The present value of benefits + expenses - premiums. */
  public double guaranteed(Curve curve) {
    return presentValue(guaranteed, curve, -1);
  }

  public double discretionary(Curve curve) {
    return presentValue(discretionary, curve, -1);
  }

  /**
   * The value at a future year, on forward rates, of all benefits and expenses due strictly after
   * it.
   */
  public double remainingOutgo(Curve curve, int year) {
    return presentValue(outgo, curve, year) / curve.discount(year);
  }

  /** The same at each year of a curve, from year 0. */
  public double[] remainingOutgo(Curve curve) {
    double[] values = new double[Curve.YEARS];
    double sum = 0;
    int i = times.length - 1;
    for (int year = values.length - 1; year >= 0; year--) {
      for (; i >= 0 && times[i] > year; i--) {
        sum += outgo[i] * curve.discount(times[i]);
      }
      values[year] = sum / curve.discount(year);
    }
    return values;
  }

  /** The fall in the guaranteed value per unit parallel rise in the spot rates. */
  public double rateSensitivity(Curve curve) {
    return IntStream.range(0, times.length)
        .filter(i -> times[i] > 0)
        .mapToDouble(
            i -> times[i] * guaranteed[i] * curve.discount(times[i]) / (1 + curve.spot(times[i])))
        .sum();
  }

  /** The Macaulay duration of the benefits and expenses; 0 if there are none. */
  public double duration(Curve curve) {
    double value = presentValue(outgo, curve, -1);
    return value <= 0
        ? 0
        : IntStream.range(0, times.length)
                .mapToDouble(i -> times[i] * outgo[i] * curve.discount(times[i]))
                .sum()
            / value;
  }

  /** Undiscounted benefits and expenses. */
  public double outgo() {
    return Arrays.stream(outgo).sum();
  }

  public double[] times() {
    return times.clone();
  }

  /** The guaranteed plus discretionary cash flow at each of {@link #times()}. */
  public double[] net() {
    return IntStream.range(0, times.length)
        .mapToDouble(i -> guaranteed[i] + discretionary[i])
        .toArray();
  }

  /** Undiscounted premiums. */
  public double premiums() {
    return Arrays.stream(premiums).sum();
  }

  /** The time of the last benefit or expense. */
  public double term() {
    return IntStream.range(0, times.length)
        .filter(i -> outgo[i] != 0)
        .mapToDouble(i -> times[i])
        .max()
        .orElse(0);
  }

  private double presentValue(double[] amounts, Curve curve, double after) {
    double sum = 0;
    for (int i = times.length - 1; i >= 0 && times[i] > after; i--) {
      sum += amounts[i] * curve.discount(times[i]);
    }
    return sum;
  }
}
