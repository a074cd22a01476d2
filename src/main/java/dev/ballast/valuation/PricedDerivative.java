package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A derivative with terms, anchored on its market value: at any prices it is worth that value plus
 * the change in what its terms give. Amounts are in the reporting currency.
 */
public final class PricedDerivative {
  private static final double BUMP = 1e-5;

  private final Derivative derivative;
  private final Contract contract;
  private final Prices today;
  private final LocalDate date;
  private final @Nullable AssetClass equityType;
  private final Pricer pricer;
  private final double byTerms;

  /** The derivative must have a contract. The function finds the type of any equity under it. */
  public PricedDerivative(
      Derivative derivative,
      LocalDate date,
      Prices today,
      Function<Contract.Equity, AssetClass> classing) {
    this.derivative = derivative;
    this.contract = requireNonNull(derivative.contract());
    this.today = today;
    this.date = date;
    this.equityType = underlying(contract).map(classing).orElse(null);
    this.pricer = pricer(date);
    this.byTerms = pricer.value(today);
  }

  static Optional<Contract.Equity> underlying(@Nullable Contract contract) {
    if (contract instanceof Contract.EquityFuture future) {
      return Optional.of(future.underlying());
    }
    return contract instanceof Contract.EquityOption option
        ? Optional.of(option.underlying())
        : Optional.empty();
  }

  private Pricer pricer(LocalDate date) {
    String currency = derivative.currency();
    double years = Payments.years(date, contract.maturity());
    if (contract instanceof Contract.Swap swap) {
      return new RatePricers.Swap(swap, currency, derivative.marketValue(), date, today);
    } else if (contract instanceof Contract.Swaption option) {
      return new RatePricers.Swaption(option, currency, date, today);
    } else if (contract instanceof Contract.RateFuture future) {
      return new RatePricers.RateFuture(future, currency, date, today);
    } else if (contract instanceof Contract.BondFuture future) {
      return new RatePricers.BondFuture(future, currency, date, today);
    } else if (contract instanceof Contract.FxForward forward) {
      return new CurrencyPricers.Forward(forward, derivative.marketValue(), years, today);
    } else if (contract instanceof Contract.FxOption option) {
      return new CurrencyPricers.Option(option, years, today);
    } else if (contract instanceof Contract.EquityFuture future) {
      return new EquityPricers.Future(future, requireNonNull(equityType), currency, years, today);
    }
    return new EquityPricers.Option(
        (Contract.EquityOption) contract, requireNonNull(equityType), currency, years, today);
  }

  public Derivative derivative() {
    return derivative;
  }

  Contract contract() {
    return contract;
  }

  boolean isOn(AssetClass type) {
    return equityType == type;
  }

  public double value(Prices prices) {
    String currency = derivative.currency();
    // What the terms leave unexplained is an amount in the contract's currency, if it has only one.
    double unexplained =
        (derivative.marketValue() - byTerms)
            * (contract.legs().isEmpty() ? prices.rate(currency) / today.rate(currency) : 1);
    double value = pricer.value(prices) + unexplained;
    // An option never costs its holder anything.
    return pricer.optionSide() * value < 0 ? 0 : value;
  }

  /** What its terms alone give today. If they lack the agreed price, that of a new contract: 0. */
  public double valueByTerms() {
    return pricer.lacksPrice() ? 0 : byTerms;
  }

  /** Whether its terms lack the agreed rate or price, as a future's always do. */
  public boolean lacksPrice() {
    return pricer.lacksPrice();
  }

  /** The amount that it is written on. */
  public double notional() {
    return pricer.notional();
  }

  /**
   * The change in its value if a currency's discount factors are multiplied by a function of time.
   */
  double change(String currency, DoubleUnaryOperator factor) {
    return value(
            today.withDiscounting(
                currency, time -> today.discount(currency, time) * factor.applyAsDouble(time)))
        - derivative.marketValue();
  }

  /**
   * The present values, by whole year, of fixed payments in a currency that respond as it does to a
   * small move in that currency's rates.
   */
  public Map<Integer, Double> keyRates(String currency) {
    Map<Integer, Double> values = new TreeMap<>();
    for (int year = 1; year <= Curve.YEARS && derivative.currencies().contains(currency); year++) {
      int key = year;
      DoubleFunction<DoubleUnaryOperator> bump =
          size -> time -> 1 + size * Math.max(1 - Math.abs(time - key), 0);
      double value =
          (change(currency, bump.apply(BUMP)) - change(currency, bump.apply(-BUMP))) / (2 * BUMP);
      if (value != 0) {
        values.put(year, value);
      }
    }
    return values;
  }

  /** The row as it would read if these prices were today's. Stated shocks keep their losses. */
  public Derivative at(Prices prices) {
    return restated(value(prices), pricer.restated(contract, prices));
  }

  /**
   * The row on a later day before its maturity, if curves and prices are then what they are today.
   */
  public Derivative on(LocalDate day) {
    Contract aged = pricer.aged(contract, Payments.years(date, day));
    PricedDerivative later =
        new PricedDerivative(
            derivative.toBuilder().contract(aged).build(),
            day,
            today,
            equity -> requireNonNull(equityType));
    double value = derivative.marketValue() + later.byTerms - byTerms;
    return restated(pricer.optionSide() * value < 0 ? 0 : value, aged);
  }

  private Derivative restated(double value, Contract terms) {
    Derivative.Builder moved = derivative.toBuilder().marketValue(value).contract(terms);
    derivative
        .stressed()
        .keySet()
        .forEach(each -> moved.value(each, value - derivative.loss(each)));
    return moved.build();
  }

  /** Passes on what a swap or a forward pays if forward rates come true; negative if it costs. */
  public void payments(Payments.Receiver receiver) {
    pricer.payments(receiver);
  }
}
