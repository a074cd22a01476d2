package dev.ballast.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The cash that came in and went out since the last close, in the reporting currency.
 *
 * @param newBusiness for each group that was written since, its premiums less its claims and
 *     expenses
 * @param lifeCash the same for all other life business; null if it is not stated
 * @param nonLifeCash the same for all other non-life business
 * @param debtRaised the subordinated debt that was issued, less what was repaid early
 */
public record Movements(
    Map<String, Double> newBusiness,
    @Nullable Double lifeCash,
    @Nullable Double nonLifeCash,
    @Nullable Double dividendsPaid,
    @Nullable Double debtRaised) {
  public static final String KEY = "movements";
  public static final Movements NONE = new Movements(Map.of(), null, null, null, null);

  public Movements {
    newBusiness = Collections.unmodifiableMap(new TreeMap<>(newBusiness));
  }
}
