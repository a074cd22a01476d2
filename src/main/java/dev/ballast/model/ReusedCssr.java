package dev.ballast.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A credit spread sensitivity ratio of an earlier quarter, kept in place of a new one. Make one
 * with {@link #of}.
 *
 * @param value null, with the date, where a ledger is to supply both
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
