package dev.ballast.model;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of the subordinated debt table, in its own currency. Make one with {@link #of}.
 *
 * @param terms to its maturity, or for an undated one to its expected call
 * @param value null to calculate it at the spread
 * @param spread over the basic curve at issue, as a later change in the undertaking's own credit
 *     standing does not count
 * @param undated whether it has no contractual maturity
 */
public record SubordinatedDebt(
    String id,
    Tier tier,
    String currency,
    BondTerms terms,
    @Nullable Double value,
    @Nullable Double spread,
    @Nullable LocalDate issued,
    boolean undated) {
  /** {@code NONE} is debt that does not count as own funds. */
  public enum Tier {
    RESTRICTED_TIER_1,
    TIER_2,
    TIER_3,
    NONE;

    /** Where a case without the table states the tier's amount. */
    public Optional<Item> item() {
      return this == NONE ? Optional.empty() : Optional.of(Item.valueOf(name()));
    }
  }

  public static SubordinatedDebt of(
      String id,
      Tier tier,
      String currency,
      double nominal,
      double coupon,
      int frequency,
      LocalDate maturity) {
    return new SubordinatedDebt(
        id,
        tier,
        Codes.currency(currency),
        new BondTerms(nominal, coupon, frequency, maturity, null),
        null,
        null,
        null,
        false);
  }

  public SubordinatedDebt withValue(@Nullable Double amount) {
    return new SubordinatedDebt(id, tier, currency, terms, amount, spread, issued, undated);
  }

  public SubordinatedDebt withSpread(@Nullable Double rate) {
    return new SubordinatedDebt(id, tier, currency, terms, value, rate, issued, undated);
  }

  public SubordinatedDebt issuedOn(@Nullable LocalDate day, boolean withoutMaturity) {
    return new SubordinatedDebt(id, tier, currency, terms, value, spread, day, withoutMaturity);
  }
}
