package dev.ballast.model;

import java.util.HashMap;
import java.util.Map;

/**
 * One row of the derivatives table. Make one with {@link #of}. Every amount is in the reporting
 * currency.
 *
 * @param currency the currency whose interest rates and exchange rate affect its value
 * @param marketValue negative for a liability
 * @param stressed its value after each shock that moves it
 */
public record Derivative(
    String id,
    String counterparty,
    Quality quality,
    String currency,
    double marketValue,
    double lossGivenDefault,
    Map<Stress, Double> stressed) {
  /** The market shocks. In the last two, its currency rises or falls against the reporting one. */
  public enum Stress {
    INTEREST_UP,
    INTEREST_DOWN,
    EQUITY_TYPE_1,
    EQUITY_TYPE_2,
    PROPERTY,
    SPREAD,
    CURRENCY_UP,
    CURRENCY_DOWN
  }

  public Derivative {
    stressed = Map.copyOf(stressed);
  }

  public static Derivative of(
      String id,
      String counterparty,
      Quality quality,
      String currency,
      double marketValue,
      double lossGivenDefault) {
    return new Derivative(
        id,
        counterparty,
        quality,
        Codes.currency(currency),
        marketValue,
        lossGivenDefault,
        Map.of());
  }

  public Derivative withValue(Stress stress, double value) {
    Map<Stress, Double> more = new HashMap<>(stressed);
    more.put(stress, value);
    return new Derivative(id, counterparty, quality, currency, marketValue, lossGivenDefault, more);
  }

  /** The loss of value under a shock; negative for a gain. */
  public double loss(Stress stress) {
    return marketValue - stressed.getOrDefault(stress, marketValue);
  }
}
