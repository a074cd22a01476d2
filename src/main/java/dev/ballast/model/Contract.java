package dev.ballast.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a derivative. Amounts are in the derivative's currency, unless a leg names its own.
 */
public sealed interface Contract {
  /** The day on which it ends: the last payment, the delivery, or an option's expiry. */
  LocalDate maturity();

  /** The legs in which it exchanges two currencies; none if it has only one currency. */
  default List<Leg> legs() {
    return List.of();
  }

  /**
   * One side of an exchange of currencies.
   *
   * @param amount positive; null if it is to be implied by the market value
   */
  record Leg(String currency, @Nullable Double amount) {
    public Leg {
      currency = Codes.currency(currency);
    }
  }

  /**
   * The shares or the index under a future or an option.
   *
   * @param type one of the two types of equity, or {@link AssetClass#BY_CIC} if the type follows
   *     from where the contract is listed
   * @param listedIn the first two characters of the contract's CIC code; else empty
   */
  record Equity(AssetClass type, String listedIn) {
    public static Equity of(AssetClass type) {
      return new Equity(type, "");
    }
  }

  /**
   * The floating rate that is already fixed for a swap's current period.
   *
   * @param frequency floating payments a year
   */
  record Fixing(double rate, int frequency) {}

  /**
   * A swap of a fixed rate against a floating one.
   *
   * @param notional positive if the undertaking receives the fixed rate, negative if it pays it
   * @param fixedRate null if it is to be implied by the market value
   * @param frequency fixed payments a year
   * @param start null if it has already started
   * @param fixing null if the floating leg resets daily, or its rate is not known
   */
  record Swap(
      double notional,
      @Nullable Double fixedRate,
      int frequency,
      @Nullable LocalDate start,
      LocalDate maturity,
      @Nullable Fixing fixing)
      implements Contract {}

  /** A currency forward or future. One of the two amounts may be left to the market value. */
  record FxForward(Leg buy, Leg sell, LocalDate maturity) implements Contract {
    @Override
    public List<Leg> legs() {
      return List.of(buy, sell);
    }
  }

  /**
   * A future on shares or an equity index.
   *
   * @param notional contracts x contract size x today's futures price; negative if sold
   */
  record EquityFuture(double notional, Equity underlying, LocalDate maturity) implements Contract {}

  /**
   * A future on a government bond, which is described by its terms or else by a duration.
   *
   * @param notional contracts x contract size x today's futures price; negative if sold
   * @param bond the cheapest bond to deliver; its nominal is not used
   * @param duration the modified duration of the future
   * @param country the bond's issuer; may be empty
   */
  record BondFuture(
      double notional,
      @Nullable BondTerms bond,
      @Nullable Double duration,
      String country,
      LocalDate maturity)
      implements Contract {}

  /**
   * A future on the interest rate from its maturity to the end date.
   *
   * @param notional positive if bought, so that it gains when the rate falls
   */
  record RateFuture(double notional, LocalDate maturity, LocalDate end) implements Contract {}

  /**
   * A European option on shares or an equity index.
   *
   * @param quantity the number of shares or index units; negative if the option is written
   * @param price today's price of one of them
   */
  record EquityOption(
      double quantity,
      boolean call,
      Equity underlying,
      double price,
      double strike,
      double volatility,
      double dividendYield,
      LocalDate maturity)
      implements Contract {}

  /**
   * A European option whose holder may buy one amount for the other.
   *
   * @param held false if the undertaking has written it
   */
  record FxOption(boolean held, Leg buy, Leg sell, double volatility, LocalDate maturity)
      implements Contract {
    @Override
    public List<Leg> legs() {
      return List.of(buy, sell);
    }
  }

  /**
   * A European option on a swap that runs from the option's maturity to the end date.
   *
   * @param notional negative if the option is written
   * @param payer whether its holder would pay the fixed rate
   * @param lognormal whether the volatility is a share of the rate, rather than in basis points
   */
  record Swaption(
      double notional,
      boolean payer,
      double fixedRate,
      int frequency,
      double volatility,
      boolean lognormal,
      LocalDate maturity,
      LocalDate end)
      implements Contract {}
}
