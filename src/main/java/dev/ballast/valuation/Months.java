package dev.ballast.valuation;

import java.time.LocalDate;
import java.util.stream.IntStream;

/**
 * Coupon dates from a table, because a portfolio has millions and {@link LocalDate} is slow on so
 * many.
 */
final class Months {
  private static final int FIRST = 12 * 2010;
  private static final long[] STARTS =
      IntStream.range(FIRST, 12 * 2200).mapToLong(Months::start).toArray();

  private Months() {}

  /**
   * That day of the month, or its last if it is shorter. Months are counted from January of the
   * year 0.
   */
  static long epochDay(int month, int day) {
    int index = month - FIRST;
    return index >= 0 && index + 1 < STARTS.length
        ? Math.min(STARTS[index] + day, STARTS[index + 1]) - 1
        : Math.min(start(month) + day, start(month + 1)) - 1;
  }

  private static long start(int month) {
    return LocalDate.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1).toEpochDay();
  }
}
