package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Validates the derivatives. */
final class DerivativeChecks {
  /** No market's volatility reaches these, so a higher one is in another unit. */
  private static final double MOST_LOGNORMAL = 3;

  private static final double MOST_NORMAL = 0.05;

  private final Checks checks;
  private final Map<List<String>, Derivative> nettingSets = new HashMap<>();
  private final Supplier<Set<String>> assets;

  DerivativeChecks(Checks checks) {
    this.checks = checks;
    this.assets = Memo.once(() -> Set.copyOf(checks.subject().assets().map(Asset::id).items()));
  }

  void run() {
    checks.unique(CaseTable.DERIVATIVES, "id", Derivative::id);
    checks.each(CaseTable.DERIVATIVES, this::check);
  }

  private void check(Checks.Row row, Derivative derivative) {
    Contract contract = derivative.contract();
    derivative.currencies().forEach(currency -> row.currency(currency, contract != null));
    row.require(!derivative.counterparty().isBlank(), "counterparty", "a value is needed here.");
    row.quality(derivative.quality());
    row.number(derivative.marketValue(), "market_value");
    row.amount(Objects.requireNonNullElse(derivative.statedLoss(), 0.0), "loss_given_default");
    row.amount(derivative.collateral(), "collateral");
    checkStated(row, derivative);
    if (contract != null) {
      checkTerms(row, derivative, contract);
    }
    if (!derivative.fund().isEmpty()) {
      row.refers("in_fund", derivative.fund(), assets.get(), CaseTable.ASSETS);
    }
    if (!derivative.nettingSet().isEmpty()) {
      Derivative first = nettingSets.computeIfAbsent(derivative.nettingKey(), key -> derivative);
      row.require(
          first.clearing() == derivative.clearing()
              && first.quality().equals(derivative.quality())
              && (first.statedLoss() == null) == (derivative.statedLoss() == null),
          "netting_set",
          "this differs from "
              + first.id()
              + " in its clearing, its cqs or in stating a loss_given_default. A netting set must"
              + " agree on all three.");
    }
  }

  private void checkStated(Checks.Row row, Derivative derivative) {
    Map<Derivative.Stress, Double> stressed = derivative.stressed();
    Arrays.stream(Derivative.Stress.values())
        .filter(stressed::containsKey)
        .forEach(
            stress ->
                row.number(stressed.getOrDefault(stress, 0.0), DerivativeRows.column(stress)));
    // A reader that could not make sense of the terms has said why at this column.
    row.require(
        !stressed.isEmpty() || derivative.contract() != null || derivative.unitLinked(),
        "type",
        "give its type and terms, or its value after each shock that moves it. With neither, it"
            + " would bear no market risk.");
    row.require(
        stressed.containsKey(Derivative.Stress.INTEREST_UP)
            == stressed.containsKey(Derivative.Stress.INTEREST_DOWN),
        "interest_up",
        "give both interest_up and interest_down, or neither.");
    row.require(
        stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            == stressed.containsKey(Derivative.Stress.CURRENCY_DOWN),
        "currency_up",
        "give both currency_up and currency_down, or neither.");
    row.require(
        !stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            || !derivative.currency().equals(checks.subject().undertaking().currency()),
        "currency",
        "name the foreign currency whose rise and fall these values are for.");
  }

  private void checkTerms(Checks.Row row, Derivative derivative, Contract contract) {
    LocalDate maturity = contract.maturity();
    if (checks.loaded().date()) {
      row.require(
          maturity.isAfter(checks.subject().date()),
          "maturity",
          "this has ended by the reference date. Remove it, or enter what is due as other assets or"
              + " liabilities.");
      withinCurve(row, maturity, "maturity");
    }
    if (!contract.legs().isEmpty()) {
      checkLegs(
          row,
          derivative,
          contract.legs().get(0),
          contract.legs().get(1),
          contract instanceof Contract.FxOption);
    }
    if (contract instanceof Contract.Swap swap) {
      checkSwap(row, swap);
    } else if (contract instanceof Contract.EquityFuture future) {
      size(row, future.notional(), "notional");
      checkEquity(row, future.underlying());
    } else if (contract instanceof Contract.BondFuture future) {
      checkBondFuture(row, future);
    } else if (contract instanceof Contract.RateFuture future) {
      size(row, future.notional(), "notional");
      ends(row, maturity, future.end());
    } else if (contract instanceof Contract.EquityOption option) {
      size(row, option.quantity(), "quantity");
      checkEquity(row, option.underlying());
      row.positive(option.price(), "underlying_price");
      row.positive(option.strike(), "strike");
      rate(row, option.dividendYield(), "dividend_yield");
      checkOption(row, derivative, option.quantity() > 0, option.volatility(), true);
    } else if (contract instanceof Contract.FxOption option) {
      checkOption(row, derivative, option.held(), option.volatility(), true);
    } else if (contract instanceof Contract.Swaption option) {
      size(row, option.notional(), "notional");
      rate(row, option.fixedRate(), "fixed_rate");
      frequency(row, option.frequency(), "frequency");
      ends(row, maturity, option.end());
      checkOption(row, derivative, option.notional() > 0, option.volatility(), option.lognormal());
    }
  }

  private void checkSwap(Checks.Row row, Contract.Swap swap) {
    LocalDate start = swap.start();
    Contract.Fixing fixing = swap.fixing();
    size(row, swap.notional(), "notional");
    rate(row, Objects.requireNonNullElse(swap.fixedRate(), 0.0), "fixed_rate");
    frequency(row, swap.frequency(), "frequency");
    row.require(
        start == null || start.isBefore(swap.maturity()),
        "start",
        "this must be before the maturity.");
    if (fixing != null) {
      rate(row, fixing.rate(), "floating_rate");
      frequency(row, fixing.frequency(), "floating_frequency");
    }
  }

  private void checkBondFuture(Checks.Row row, Contract.BondFuture future) {
    BondTerms bond = future.bond();
    Double duration = future.duration();
    size(row, future.notional(), "notional");
    if (bond != null) {
      rate(row, bond.coupon(), "fixed_rate");
      frequency(row, bond.frequency(), "frequency");
      ends(row, future.maturity(), bond.maturity());
    } else {
      row.require(
          duration != null && duration > 0 && duration <= 100,
          "duration",
          "the future's modified duration is above 0, and up to 100 years.");
    }
    if (!future.country().isEmpty()) {
      row.country("country", future.country());
    }
  }

  private static void checkLegs(
      Checks.Row row,
      Derivative derivative,
      Contract.Leg buy,
      Contract.Leg sell,
      boolean needsBoth) {
    row.require(
        !buy.currency().equals(sell.currency()),
        "sell_currency",
        "this is the currency that is bought too. Name two different ones.");
    row.require(
        List.of(buy.currency(), sell.currency()).contains(derivative.currency()),
        "currency",
        "this is neither of the two currencies that are exchanged. Name the foreign one, or leave"
            + " it empty.");
    row.positive(
        Objects.requireNonNullElse(buy.amount(), needsBoth || sell.amount() == null ? 0.0 : 1.0),
        "buy_amount");
    row.positive(Objects.requireNonNullElse(sell.amount(), needsBoth ? 0.0 : 1.0), "sell_amount");
  }

  private static void checkEquity(Checks.Row row, Contract.Equity equity) {
    row.require(
        equity.type() == AssetClass.BY_CIC
            ? equity.listedIn().matches("[A-Z]{2}")
            : equity.type().isEquity(),
        "underlying",
        "this must be equity-type-1 or equity-type-2.");
  }

  private static void checkOption(
      Checks.Row row, Derivative derivative, boolean held, double volatility, boolean lognormal) {
    row.require(
        volatility > 0 && volatility < (lognormal ? MOST_LOGNORMAL : MOST_NORMAL),
        "volatility",
        lognormal
            ? "this must be a yearly rate above 0, such as 0.18 or 18%."
            : "a swaption's volatility is a normal one, such as 85bp. If this one is a share of the"
                + " rate, write lognormal in the column volatility_type.");
    row.require(
        !(derivative.marketValue() * (held ? 1 : -1) < 0),
        "market_value",
        "an option that is held is an asset, and one that is written is a liability. Check this"
            + " sign against its direction.");
  }

  private void ends(Checks.Row row, LocalDate maturity, LocalDate end) {
    row.require(
        end.isAfter(maturity),
        "underlying_maturity",
        "this must be after the contract's own maturity.");
    if (checks.loaded().date()) {
      withinCurve(row, end, "underlying_maturity");
    }
  }

  private void withinCurve(Checks.Row row, LocalDate day, String column) {
    row.require(
        Payments.years(checks.subject().date(), day) <= Curve.YEARS,
        column,
        "the curves end at 150 years. Check this date.");
  }

  private static void size(Checks.Row row, double signed, String column) {
    row.positive(Math.abs(signed), column);
  }

  private static void rate(Checks.Row row, double value, String column) {
    row.require(Math.abs(value) < 1, column, "this must be a rate, such as 0.0225 or 2.25%.");
  }

  private static void frequency(Checks.Row row, int payments, String column) {
    row.require(
        payments > 0 && 12 % payments == 0, column, "the payments a year are 1, 2, 3, 4, 6 or 12.");
  }
}
