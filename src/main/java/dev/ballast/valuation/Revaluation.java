package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import dev.ballast.model.Rows;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Values many bonds on one curve, each exactly as {@link Bond#value} does. It discounts the
 * payments of a hundred or so bonds together, which is about twice as fast.
 */
public final class Revaluation {
  /** The bonds that one core takes at a time. */
  private static final int SHARE = 4096;

  /** The payments that are discounted together. They fit in a processor's fastest cache. */
  private static final int BATCH = 1024;

  private final Rows<Bond> bonds;
  private final Curve curve;
  private final double shift;
  private final Double[] values;
  private final double[] rates = new double[BATCH];
  private final double[] times = new double[BATCH];
  private final double[] entries = new double[BATCH];

  private Revaluation(Rows<Bond> bonds, Curve curve, double shift, Double[] values) {
    this.bonds = bonds;
    this.curve = curve;
    this.shift = shift;
    this.values = values;
  }

  /** Each bond's value at its own spread plus the shift. A long list is shared among all cores. */
  public static Rows<Double> of(Rows<Bond> bonds, Curve curve, double shift) {
    Double[] values = new Double[bonds.size()];
    IntStream.rangeClosed(0, values.length / SHARE)
        .parallel()
        .forEach(
            share -> {
              Revaluation work = new Revaluation(bonds, curve, shift, values);
              int end = Math.min((share + 1) * SHARE, values.length);
              for (int next = share * SHARE; next < end; ) {
                next = work.valueBatch(next, end);
              }
            });
    return bonds.with(Arrays.asList(values));
  }

  /**
   * Values as many bonds from the first on as fit in a batch, and returns the index of the next.
   */
  private int valueBatch(int first, int end) {
    int count = 0;
    int next = first;
    for (; next < end; next++) {
      Bond bond = bonds.get(next);
      Payments.Level level = batched(bond);
      if (level != null) {
        if (count + level.count() > BATCH) {
          break;
        }
        level.describe(curve, bond.spread() + shift, rates, times, count);
        count += level.count();
      }
    }
    Exponentials.discountAll(rates, times, entries, count);
    int start = 0;
    for (int i = first; i < next; i++) {
      Bond bond = bonds.get(i);
      Payments.Level level = batched(bond);
      if (level == null) {
        values[i] = bond.value(curve, shift);
      } else {
        values[i] = bond.signed(level.discounted(rates, start));
        start += level.count();
      }
    }
    return next;
  }

  private static Payments.@Nullable Level batched(Bond bond) {
    Payments.Level level = bond.level();
    return level != null && level.count() <= BATCH ? level : null;
  }
}
