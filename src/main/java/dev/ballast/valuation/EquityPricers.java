package dev.ballast.valuation;

import dev.ballast.model.AssetClass;
import dev.ballast.model.Contract;

/** Values the derivatives on equity. Each knows its underlying's type, and its years to run. */
final class EquityPricers {
  private EquityPricers() {}

  /** The futures price moves with the shares, and with the cost of financing them to maturity. */
  record Future(
      Contract.EquityFuture future, AssetClass type, String currency, double years, Prices today)
      implements Pricer {
    @Override
    public double value(Prices prices) {
      return future.notional() * prices.rate(currency) * (move(prices) - 1);
    }

    private double move(Prices prices) {
      return prices.equity().applyAsDouble(type)
          * today.discount(currency, years)
          / prices.discount(currency, years);
    }

    @Override
    public double notional() {
      return Math.abs(future.notional()) * today.rate(currency);
    }

    @Override
    public boolean lacksPrice() {
      return true;
    }

    @Override
    public Contract restated(Contract contract, Prices prices) {
      return new Contract.EquityFuture(
          future.notional() * move(prices), future.underlying(), future.maturity());
    }
  }

  record Option(
      Contract.EquityOption option, AssetClass type, String currency, double years, Prices today)
      implements Pricer {
    @Override
    public double value(Prices prices) {
      double discount = prices.discount(currency, years);
      double forward = price(prices) * StrictMath.exp(-option.dividendYield() * years) / discount;
      return option.quantity()
          * prices.rate(currency)
          * discount
          * OptionFormulas.lognormal(
              option.call(), forward, option.strike(), option.volatility() * Math.sqrt(years));
    }

    private double price(Prices prices) {
      return option.price() * prices.equity().applyAsDouble(type);
    }

    @Override
    public double notional() {
      return Math.abs(option.quantity()) * option.price() * today.rate(currency);
    }

    @Override
    public int optionSide() {
      return option.quantity() > 0 ? 1 : -1;
    }

    @Override
    public Contract restated(Contract contract, Prices prices) {
      return new Contract.EquityOption(
          option.quantity(),
          option.call(),
          option.underlying(),
          price(prices),
          option.strike(),
          option.volatility(),
          option.dividendYield(),
          option.maturity());
    }
  }
}
