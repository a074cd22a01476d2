package dev.ballast.model;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of the subordinated debt table, in its own currency. Make one with {@link #of}.
 *
 * @param terms its payments up to maturity or, if it is undated, up to the expected call
 * @param value null to calculate the value from the spread
 * @param spread the spread over the basic curve at issue. Later changes in the undertaking's own
 *     credit standing do not count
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

    /** The item under which a case without this table states the tier's amount. */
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
