package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Contract;
import java.time.LocalDate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Values the derivatives on interest rates. One curve both projects rates and discounts them. */
final class RatePricers {
  private RatePricers() {}

  static final class Swap implements Pricer {
    private final Contract.Swap swap;
    private final String currency;
    private final Prices today;
    private final Periods fixed;
    private final Periods floating;

    /** The floating leg and the notional at its end are worth this amount, paid at this time. */
    private final double resetAmount;

    private final double resetTime;
    private final double fixedRate;

    Swap(Contract.Swap swap, String currency, double marketValue, LocalDate date, Prices today) {
      this.swap = swap;
      this.currency = currency;
      this.today = today;
      LocalDate start = swap.start();
      LocalDate from = start != null && start.isAfter(date) ? start : date;
      boolean forward = from.isAfter(date);
      Contract.Fixing fixing = forward ? null : swap.fixing();
      this.fixed = new Periods(date, from, swap.maturity(), swap.frequency(), forward);
      this.floating =
          fixing == null
              ? fixed
              : new Periods(date, from, swap.maturity(), fixing.frequency(), false);
      Periods.Period current = floating.first();
      if (fixing != null) {
        this.resetTime = current.end();
        this.resetAmount = 1 + fixing.rate() * current.accrual();
      } else {
        // The interest accrued so far is not known, so it is taken at today's one-year rate.
        this.resetTime = Math.max(current.start(), 0);
        this.resetAmount =
            StrictMath.pow(today.discount(currency, 1), Math.min(current.start(), 0));
      }
      Double stated = swap.fixedRate();
      this.fixedRate =
          stated != null
              ? stated
              : (marketValue - value(today, 0)) / (value(today, 1) - value(today, 0));
    }

    @Override
    public double value(Prices prices) {
      return value(prices, fixedRate);
    }

    private double value(Prices prices, double rate) {
      DoubleUnaryOperator discount = prices.discounting().apply(currency);
      double end = fixed.all().get(fixed.all().size() - 1).end();
      double floatingLeg =
          resetAmount * discount.applyAsDouble(resetTime) - discount.applyAsDouble(end);
      return swap.notional()
          * prices.rate(currency)
          * (rate * fixed.annuity(discount) - floatingLeg);
    }

    @Override
    public double notional() {
      return Math.abs(swap.notional()) * today.rate(currency);
    }

    @Override
    public boolean lacksPrice() {
      return swap.fixedRate() == null;
    }

    @Override
    public Contract aged(Contract contract, double years) {
      Contract.Fixing fixing = swap.fixing();
      if (fixing != null && years >= floating.first().end()) {
        int frequency = fixing.frequency();
        fixing =
            new Contract.Fixing(
                frequency * (1 / today.discount(currency, 1.0 / frequency) - 1), frequency);
      }
      return new Contract.Swap(
          swap.notional(), fixedRate, swap.frequency(), swap.start(), swap.maturity(), fixing);
    }

    @Override
    public void payments(Payments.Receiver receiver) {
      double notional = swap.notional() * today.rate(currency);
      fixed
          .all()
          .forEach(each -> receiver.accept(each.end(), notional * fixedRate * each.accrual()));
      double before = resetAmount * today.discount(currency, resetTime);
      for (Periods.Period period : floating.all()) {
        double after = today.discount(currency, period.end());
        receiver.accept(period.end(), -notional * (before / after - 1));
        before = after;
      }
    }
  }

  static final class Swaption implements Pricer {
    private final Contract.Swaption option;
    private final String currency;
    private final Prices today;
    private final Periods fixed;
    private final double expiry;
    private final double end;

    Swaption(Contract.Swaption option, String currency, LocalDate date, Prices today) {
      this.option = option;
      this.currency = currency;
      this.today = today;
      this.fixed = new Periods(date, option.maturity(), option.end(), option.frequency(), true);
      this.expiry = Payments.years(date, option.maturity());
      this.end = Payments.years(date, option.end());
    }

    @Override
    public double value(Prices prices) {
      double annuity = fixed.annuity(prices.discounting().apply(currency));
      double rate = (prices.discount(currency, expiry) - prices.discount(currency, end)) / annuity;
      double deviation = option.volatility() * Math.sqrt(expiry);
      return option.notional()
          * prices.rate(currency)
          * annuity
          * (option.lognormal()
              ? OptionFormulas.lognormal(option.payer(), rate, option.fixedRate(), deviation)
              : OptionFormulas.normal(option.payer(), rate, option.fixedRate(), deviation));
    }

    @Override
    public double notional() {
      return Math.abs(option.notional()) * today.rate(currency);
    }

    @Override
    public int optionSide() {
      return option.notional() > 0 ? 1 : -1;
    }
  }

  /** A future is settled daily, so its value is the change in its price, undiscounted. */
  static final class RateFuture implements Pricer {
    private final Contract.RateFuture future;
    private final String currency;
    private final Prices today;
    private final double start;
    private final double end;

    RateFuture(Contract.RateFuture future, String currency, LocalDate date, Prices today) {
      this.future = future;
      this.currency = currency;
      this.today = today;
      this.start = Payments.years(date, future.maturity());
      this.end = Payments.years(date, future.end());
    }

    @Override
    public double value(Prices prices) {
      return future.notional() * prices.rate(currency) * (growth(today) - growth(prices));
    }

    private double growth(Prices prices) {
      return prices.discount(currency, start) / prices.discount(currency, end);
    }

    @Override
    public double notional() {
      return Math.abs(future.notional()) * today.rate(currency);
    }

    @Override
    public boolean lacksPrice() {
      return true;
    }
  }

  /**
   * The futures price moves in proportion to the bond's forward price, without accrued interest.
   */
  static final class BondFuture implements Pricer {
    private final Contract.BondFuture future;
    private final String currency;
    private final Prices today;
    private final double delivery;
    private final double end;
    private final double coupon;
    private final @Nullable Periods coupons;

    BondFuture(Contract.BondFuture future, String currency, LocalDate date, Prices today) {
      this.future = future;
      this.currency = currency;
      this.today = today;
      this.delivery = Payments.years(date, future.maturity());
      BondTerms bond = future.bond();
      if (bond != null) {
        this.end = Payments.years(date, bond.maturity());
        this.coupon = bond.coupon();
        this.coupons =
            new Periods(date, future.maturity(), bond.maturity(), bond.frequency(), false);
      } else {
        // One payment stands for the bond, as for a holding that has only a duration.
        double duration = requireNonNull(future.duration());
        double growth = StrictMath.pow(today.discount(currency, duration), -1 / duration);
        this.end = Math.min(delivery + duration * growth, Curve.YEARS);
        this.coupon = 0;
        this.coupons = null;
      }
    }

    @Override
    public double value(Prices prices) {
      return future.notional() * prices.rate(currency) * (price(prices) / price(today) - 1);
    }

    private double price(Prices prices) {
      double widening = prices.widening().applyAsDouble(future.country());
      DoubleUnaryOperator discount =
          time ->
              StrictMath.pow(
                  StrictMath.pow(prices.discount(currency, time), -1 / time) + widening, -time);
      double value = discount.applyAsDouble(end);
      double accrued = 0;
      if (coupons != null) {
        Periods.Period first = coupons.first();
        value += coupon * coupons.annuity(discount);
        accrued =
            coupon * first.accrual() * (delivery - first.start()) / (first.end() - first.start());
      }
      return value / prices.discount(currency, delivery) - accrued;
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
      return new Contract.BondFuture(
          future.notional() * price(prices) / price(today),
          future.bond(),
          future.duration(),
          future.country(),
          future.maturity());
    }
  }
}
