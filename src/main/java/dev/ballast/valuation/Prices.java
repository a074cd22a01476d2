package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.model.AssetClass;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The state of the markets in which a derivative is valued: today's, or that after a shock.
 *
 * @param discounting each currency's discount factors, by time in years
 * @param exchangeRate reporting currency per unit of a currency
 * @param equity the price of each type of equity, as a multiple of today's
 * @param widening how far the spread of a country's government bonds has widened since today
 */
public record Prices(
    Function<String, DoubleUnaryOperator> discounting,
    ToDoubleFunction<String> exchangeRate,
    ToDoubleFunction<AssetClass> equity,
    ToDoubleFunction<String> widening) {

  public static Prices today(
      Function<String, Curve> curves, ToDoubleFunction<String> exchangeRate) {
    return new Prices(
        currency -> curves.apply(currency)::discount, exchangeRate, type -> 1, country -> 0);
  }

  public Prices withDiscounting(String currency, DoubleUnaryOperator discount) {
    return new Prices(
        code -> code.equals(currency) ? discount : discounting.apply(code),
        exchangeRate,
        equity,
        widening);
  }

  /** These prices after a currency rises by a share against all others. */
  public Prices withCurrencyChange(String currency, double change) {
    return new Prices(
        discounting,
        code -> rate(code) * (code.equals(currency) ? 1 + change : 1),
        equity,
        widening);
  }

  /** These prices after one type of equity rises by a share. */
  public Prices withEquityChange(AssetClass type, double change) {
    return new Prices(
        discounting,
        exchangeRate,
        each -> equity.applyAsDouble(each) * (each == type ? 1 + change : 1),
        widening);
  }

  double discount(String currency, double time) {
    return discounting.apply(currency).applyAsDouble(time);
  }

  double rate(String currency) {
    return exchangeRate.applyAsDouble(currency);
  }
}
