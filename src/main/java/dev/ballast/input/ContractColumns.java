package dev.ballast.input;

import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Codes;
import dev.ballast.model.Contract;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a derivative's terms from one row of the derivatives table. */
final class ContractColumns {
  static final List<String> AMOUNTS = List.of("notional", "buy_amount", "sell_amount");
  static final List<String> NAMES =
      List.of(
          "type",
          "maturity",
          "direction",
          "notional",
          "fixed_rate",
          "frequency",
          "start",
          "floating_rate",
          "floating_frequency",
          "buy_currency",
          "buy_amount",
          "sell_currency",
          "sell_amount",
          "underlying",
          "underlying_maturity",
          "duration",
          "country",
          "option",
          "quantity",
          "underlying_price",
          "strike",
          "dividend_yield",
          "volatility",
          "volatility_type");

  /** The period of an interest rate future that does not state one, in months. */
  private static final int USUAL_PERIOD = 3;

  enum Type {
    INTEREST_RATE_SWAP,
    FX_FORWARD,
    EQUITY_FUTURE,
    BOND_FUTURE,
    INTEREST_RATE_FUTURE,
    EQUITY_OPTION,
    FX_OPTION,
    SWAPTION
  }

  private enum Side {
    LONG,
    SHORT
  }

  private enum FixedLeg {
    RECEIVE_FIXED,
    PAY_FIXED
  }

  private enum Right {
    CALL,
    PUT
  }

  private enum SwapRight {
    PAYER,
    RECEIVER
  }

  private enum Underlying {
    EQUITY_TYPE_1,
    EQUITY_TYPE_2
  }

  private enum Volatility {
    NORMAL,
    LOGNORMAL
  }

  private final Table.Row row;
  private final TableSettings settings;
  private final String listedIn;
  private final List<String> missing = new ArrayList<>();
  private boolean unreadable;

  /** {@code listedIn} is the country in the contract's CIC code, or empty. */
  ContractColumns(Table.Row row, TableSettings settings, String listedIn) {
    this.row = row;
    this.settings = settings;
    this.listedIn = listedIn;
  }

  /** The row's terms; empty if any that its type needs is missing or cannot be read. */
  Optional<Contract> read(Type type) {
    LocalDate maturity = date("maturity");
    Contract contract =
        switch (type) {
          case INTEREST_RATE_SWAP -> swap(maturity);
          case FX_FORWARD -> forward(maturity);
          case EQUITY_FUTURE ->
              new Contract.EquityFuture(side() * amount("notional"), equity(), maturity);
          case BOND_FUTURE -> bondFuture(maturity);
          case INTEREST_RATE_FUTURE ->
              new Contract.RateFuture(
                  side() * amount("notional"),
                  maturity,
                  row.get("underlying_maturity").date().orElse(maturity.plusMonths(USUAL_PERIOD)));
          case EQUITY_OPTION ->
              new Contract.EquityOption(
                  side() * positive("quantity", number("quantity")),
                  choice("option", Right.CALL) == Right.CALL,
                  equity(),
                  number("underlying_price"),
                  number("strike"),
                  volatility(),
                  row.get("dividend_yield").modestRate().orElse(0.0),
                  maturity);
          case FX_OPTION ->
              new Contract.FxOption(
                  side() > 0, leg("buy", true), leg("sell", true), volatility(), maturity);
          case SWAPTION ->
              new Contract.Swaption(
                  side() * amount("notional"),
                  choice("option", SwapRight.PAYER) == SwapRight.PAYER,
                  rate("fixed_rate"),
                  frequency(),
                  volatility(),
                  row.get("volatility_type").choice(Volatility.class).orElse(Volatility.NORMAL)
                      == Volatility.LOGNORMAL,
                  maturity,
                  date("underlying_maturity"));
        };
    return Optional.of(contract).filter(read -> missing.isEmpty() && !unreadable);
  }

  /** The columns that {@link #read} needed and found empty. */
  List<String> missing() {
    return missing;
  }

  private Contract swap(LocalDate maturity) {
    int frequency = frequency();
    return new Contract.Swap(
        (choice("direction", FixedLeg.RECEIVE_FIXED) == FixedLeg.RECEIVE_FIXED ? 1 : -1)
            * amount("notional"),
        row.get("fixed_rate").modestRate().orElse(null),
        frequency,
        row.get("start").date().orElse(null),
        maturity,
        row.get("floating_rate")
            .modestRate()
            .map(
                rate ->
                    new Contract.Fixing(
                        rate, row.get("floating_frequency").wholeNumber().orElse(frequency)))
            .orElse(null));
  }

  private Contract forward(LocalDate maturity) {
    return new Contract.FxForward(
        leg("buy", row.get("sell_amount").isEmpty()), leg("sell", false), maturity);
  }

  private Contract.Leg leg(String side, boolean needsAmount) {
    String column = side + "_amount";
    return new Contract.Leg(
        need(side + "_currency", cell -> Optional.of(cell.text()), ""),
        needsAmount || !row.get(column).isEmpty() ? Double.valueOf(amount(column)) : null);
  }

  private Contract bondFuture(LocalDate maturity) {
    boolean described = !row.get("underlying_maturity").isEmpty();
    return new Contract.BondFuture(
        side() * amount("notional"),
        described
            ? new BondTerms(1, rate("fixed_rate"), frequency(), date("underlying_maturity"), null)
            : null,
        described ? null : Double.valueOf(Math.abs(number("duration"))),
        Codes.country(row.get("country").text()),
        maturity);
  }

  private Contract.Equity equity() {
    if (row.get("underlying").isEmpty() && !listedIn.isEmpty()) {
      return new Contract.Equity(AssetClass.BY_CIC, listedIn);
    }
    return Contract.Equity.of(
        choice("underlying", Underlying.EQUITY_TYPE_1) == Underlying.EQUITY_TYPE_1
            ? AssetClass.EQUITY_TYPE_1
            : AssetClass.EQUITY_TYPE_2);
  }

  private int side() {
    return choice("direction", Side.LONG) == Side.LONG ? 1 : -1;
  }

  private int frequency() {
    return row.get("frequency").wholeNumber().orElse(1);
  }

  private double volatility() {
    return need("volatility", Field::rate, Double.NaN);
  }

  private double rate(String column) {
    return need(column, Field::modestRate, Double.NaN);
  }

  private double number(String column) {
    return need(column, Field::number, Double.NaN);
  }

  private LocalDate date(String column) {
    return need(column, Field::date, LocalDate.EPOCH);
  }

  private <E extends Enum<E>> E choice(String column, E otherwise) {
    return need(column, cell -> cell.choice(otherwise.getDeclaringClass()), otherwise);
  }

  private double amount(String column) {
    return positive(
        column,
        need(
            column,
            cell -> Optional.of(settings.amount(cell, column)).filter(Double::isFinite),
            Double.NaN));
  }

  /** A sign on top of a direction could mean either side. */
  private double positive(String column, double value) {
    if (value <= 0) {
      row.get(column)
          .reject("this must be above 0. The contract's direction is given by its other columns.");
      unreadable = true;
    }
    return value;
  }

  private <T> T need(String column, Function<Field, Optional<T>> reader, T otherwise) {
    Field cell = row.get(column);
    if (cell.isEmpty()) {
      missing.add(column);
      return otherwise;
    }
    Optional<T> value = reader.apply(cell);
    unreadable |= value.isEmpty();
    return value.orElse(otherwise);
  }
}
