package dev.ballast.analysis;

import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Particulars;
import java.time.LocalDate;
import java.time.Period;

/** A holding or a derivative in another size, and with its dates some time later. */
public record Renewal(double factor, Period delay) {
  public Renewal(double factor, int years) {
    this(factor, Period.ofYears(years));
  }

  public Asset of(Asset asset) {
    if (factor == 1 && delay.isZero()) {
      return asset;
    }
    Asset.Builder copy =
        asset.toBuilder()
            .marketValue(asset.marketValue() * factor)
            .collateral(asset.collateral() * factor)
            .nominal(Volumes.times(asset.nominal(), factor));
    Particulars stated = asset.particulars();
    if (stated.recoveries() != 0 || stated.guaranteed() != 0) {
      copy.particulars(
          new Particulars(
              stated.issuerType(),
              stated.solvencyRatio(),
              stated.securitisation(),
              stated.ratings(),
              stated.forborne(),
              stated.recoveries() * factor,
              stated.guaranteed() * factor,
              stated.participation(),
              stated.capitalTier(),
              stated.relief()));
    }
    LocalDate maturity = asset.maturity();
    if (maturity != null) {
      copy.maturity(of(maturity));
    }
    BondTerms terms = asset.terms();
    if (terms != null) {
      withTerms(copy, of(terms));
    }
    Asset.Call call = asset.call();
    if (call != null) {
      copy.callable(of(call.date()), call.price());
    }
    return copy.build();
  }

  static Asset.Builder withTerms(Asset.Builder asset, BondTerms terms) {
    Double margin = terms.margin();
    return margin == null
        ? asset.terms(terms.nominal(), terms.coupon(), terms.frequency(), terms.maturity())
        : asset.floatingTerms(
            terms.nominal(), terms.coupon(), terms.frequency(), terms.maturity(), margin);
  }

  public Derivative of(Derivative row) {
    Contract contract = row.contract();
    Derivative.Builder copy =
        row.toBuilder()
            .marketValue(row.marketValue() * factor)
            .collateral(row.collateral() * factor)
            .lossGivenDefault(Volumes.times(row.statedLoss(), factor))
            .statedFor(new Derivative.StatedFor(row.statedFor().regime(), ""))
            .contract(contract == null ? null : of(contract));
    row.stressed().forEach((stress, value) -> copy.value(stress, value * factor));
    return copy.build();
  }

  private Contract of(Contract contract) {
    LocalDate maturity = of(contract.maturity());
    if (contract instanceof Contract.Swap swap) {
      LocalDate start = swap.start();
      return new Contract.Swap(
          swap.notional() * factor,
          swap.fixedRate(),
          swap.frequency(),
          start == null ? null : of(start),
          maturity,
          swap.fixing());
    } else if (contract instanceof Contract.Swaption option) {
      return new Contract.Swaption(
          option.notional() * factor,
          option.payer(),
          option.fixedRate(),
          option.frequency(),
          option.volatility(),
          option.lognormal(),
          maturity,
          of(option.end()));
    } else if (contract instanceof Contract.RateFuture future) {
      return new Contract.RateFuture(future.notional() * factor, maturity, of(future.end()));
    } else if (contract instanceof Contract.BondFuture future) {
      BondTerms bond = future.bond();
      return new Contract.BondFuture(
          future.notional() * factor,
          bond == null ? null : of(bond),
          future.duration(),
          future.country(),
          maturity);
    } else if (contract instanceof Contract.FxForward forward) {
      return new Contract.FxForward(of(forward.buy()), of(forward.sell()), maturity);
    } else if (contract instanceof Contract.FxOption option) {
      return new Contract.FxOption(
          option.held(), of(option.buy()), of(option.sell()), option.volatility(), maturity);
    } else if (contract instanceof Contract.EquityFuture future) {
      return new Contract.EquityFuture(future.notional() * factor, future.underlying(), maturity);
    }
    Contract.EquityOption option = (Contract.EquityOption) contract;
    return new Contract.EquityOption(
        option.quantity() * factor,
        option.call(),
        option.underlying(),
        option.price(),
        option.strike(),
        option.volatility(),
        option.dividendYield(),
        maturity);
  }

  private Contract.Leg of(Contract.Leg leg) {
    return new Contract.Leg(leg.currency(), Volumes.times(leg.amount(), factor));
  }

  private BondTerms of(BondTerms terms) {
    return new BondTerms(
        terms.nominal() * factor,
        terms.coupon(),
        terms.frequency(),
        of(terms.maturity()),
        terms.margin());
  }

  private LocalDate of(LocalDate day) {
    return day.equals(BondTerms.PERPETUAL) ? day : day.plus(delay);
  }
}
