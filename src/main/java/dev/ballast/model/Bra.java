package dev.ballast.model;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An undertaking's request to adjust one currency's risk-corrected spread to its own portfolio.
 * Make one with {@link #of}.
 *
 * @param ownRcs null to derive it from the assets
 * @param history earlier quarters, oldest first
 */
public record Bra(@Nullable LocalDate approved, @Nullable Double ownRcs, List<Quarter> history) {

  /**
   * An earlier quarter's own and reference spreads, and whether the adjustment was applied in it.
   */
  public record Quarter(LocalDate date, double ownRcs, double referenceRcs, boolean applied) {
    /** The number of calendar quarters from this one to the reference date. */
    public int quartersBefore(LocalDate referenceDate) {
      return index(referenceDate) - index(date);
    }

    private static int index(LocalDate day) {
      return day.getYear() * 4 + day.get(IsoFields.QUARTER_OF_YEAR);
    }
  }

  public Bra {
    history = List.copyOf(history);
  }

  public static Bra of(
      @Nullable LocalDate approved, @Nullable Double ownRcs, List<Quarter> history) {
    return new Bra(approved, ownRcs, history);
  }

  /** The key of a currency's entry in the case. */
  public static String key(String currency) {
    return "volatility-adjustment.bra." + currency;
  }

  /** The key of the history's entry at this index, counted from 0. */
  public static String key(String currency, int quarter) {
    return key(currency) + ".history[" + (quarter + 1) + "]";
  }
}
