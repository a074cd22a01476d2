package dev.ballast.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A credit spread sensitivity ratio of an earlier quarter, reused instead of recalculated. Make one
 * with {@link #of}.
 *
 * @param value null if a ledger is to supply it, in which case the date is null too
 * @param date the reference date at which it was calculated
 * @param reason why it has not changed materially since
 */
public record ReusedCssr(@Nullable Double value, @Nullable LocalDate date, String reason) {
  public static final String KEY = "volatility-adjustment.reused-cssr";

  public static ReusedCssr of(@Nullable Double value, @Nullable LocalDate date, String reason) {
    return new ReusedCssr(value, date, reason);
  }

  /** The key of a currency's entry in the case. */
  public static String key(String currency) {
    return KEY + "." + currency;
  }
}
