package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Contract;
import dev.ballast.model.Refusal;

/** Values the derivatives that exchange two currencies. Each leg is discounted on its own curve. */
final class CurrencyPricers {
  private CurrencyPricers() {}

  /** The value of one unit of a leg's currency, paid at maturity. */
  private static double unit(Contract.Leg leg, double years, Prices prices) {
    return prices.rate(leg.currency()) * prices.discount(leg.currency(), years);
  }

  static final class Forward implements Pricer {
    private final Contract.FxForward forward;
    private final double years;
    private final Prices today;
    private final double bought;
    private final double sold;

    Forward(Contract.FxForward forward, double marketValue, double years, Prices today) {
      this.forward = forward;
      this.years = years;
      this.today = today;
      Double buy = forward.buy().amount();
      Double sell = forward.sell().amount();
      double buyUnit = unit(forward.buy(), years, today);
      double sellUnit = unit(forward.sell(), years, today);
      this.bought = buy != null ? buy : (requireNonNull(sell) * sellUnit + marketValue) / buyUnit;
      this.sold = sell != null ? sell : (bought * buyUnit - marketValue) / sellUnit;
      if (bought <= 0 || sold <= 0) {
        throw new Refusal(
            "no exchange rate explains this value, which is larger than the forward's amount."
                + " Check both.");
      }
    }

    @Override
    public double value(Prices prices) {
      return bought * unit(forward.buy(), years, prices)
          - sold * unit(forward.sell(), years, prices);
    }

    @Override
    public double notional() {
      return Math.min(
          bought * today.rate(forward.buy().currency()),
          sold * today.rate(forward.sell().currency()));
    }

    @Override
    public boolean lacksPrice() {
      return forward.buy().amount() == null || forward.sell().amount() == null;
    }

    @Override
    public Contract aged(Contract contract, double elapsed) {
      return new Contract.FxForward(
          new Contract.Leg(forward.buy().currency(), bought),
          new Contract.Leg(forward.sell().currency(), sold),
          forward.maturity());
    }

    @Override
    public void payments(Payments.Receiver receiver) {
      receiver.accept(
          years,
          bought * today.rate(forward.buy().currency())
              - sold * today.rate(forward.sell().currency()));
    }
  }

  /** The formula of Garman and Kohlhagen, written in the present values of the two amounts. */
  record Option(Contract.FxOption option, double years, Prices today) implements Pricer {
    @Override
    public double value(Prices prices) {
      return optionSide()
          * OptionFormulas.lognormal(
              true,
              leg(option.buy(), prices),
              leg(option.sell(), prices),
              option.volatility() * Math.sqrt(years));
    }

    private double leg(Contract.Leg leg, Prices prices) {
      return requireNonNull(leg.amount()) * unit(leg, years, prices);
    }

    @Override
    public double notional() {
      return Math.min(leg(option.buy(), today), leg(option.sell(), today));
    }

    @Override
    public int optionSide() {
      return option.held() ? 1 : -1;
    }
  }
}
