package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import dev.ballast.close.VaSource;
import dev.ballast.facts.Direction;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Quality;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each kind of derivative against OpenGamma Strata, today and after each shock of two regimes, on
 * EIOPA's curves of year-end 2025. Every contract is written on about 100 million.
 */
class DerivativePricesTest {
  private static final LocalDate DATE = Example.CASE.date();
  private static final double DOLLAR = 0.85;
  private static final double NOTIONAL = 100e6;
  private static final double FIXING = 0.021;
  private static final LocalDate LAST_FIXING = LocalDate.of(2025, 9, 15);
  private static final LocalDate DELIVERY = LocalDate.of(2026, 3, 15);
  private static final LocalDate EXPIRY = LocalDate.of(2027, 6, 15);
  private static final LocalDate END = LocalDate.of(2045, 6, 15);

  /** In euros, where both use the same conventions. */
  private static final double SAME_CONVENTIONS = 0.01;

  /** Strata's value in one state of the markets, with equity at a multiple of today's price. */
  private interface Reference {
    double value(StrataDerivatives strata, double equity, StrataDerivatives today);
  }

  @Test
  void aRunningSwapWithItsFixing() {
    LocalDate end = LocalDate.of(2045, 3, 15);
    // Ballast takes a fixing on half a year, and this index on the 181 days of the period over 360.
    check(
        "EUR",
        new Contract.Swap(
            NOTIONAL, 0.025, 1, null, end, new Contract.Fixing(FIXING * 2 * 181 / 360, 2)),
        SAME_CONVENTIONS,
        (strata, equity, today) -> strata.swap(NOTIONAL, 0.025, LocalDate.of(2020, 3, 15), end));
  }

  @Test
  void aPayerSwapThatStartsLater() {
    check(
        "EUR",
        new Contract.Swap(-NOTIONAL, 0.03, 1, EXPIRY, END, null),
        SAME_CONVENTIONS,
        (strata, equity, today) -> strata.swap(-NOTIONAL, 0.03, EXPIRY, END));
  }

  @Tag("slow")
  @Test
  void aSwapOnTheMarketsConventionsIsWithinABasisPointOfItsNotional() {
    LocalDate start = LocalDate.of(2026, 1, 5);
    check(
        "EUR",
        new Contract.Swap(NOTIONAL, 0.025, 1, start, start.plusYears(20), null),
        1e-4 * NOTIONAL,
        (strata, equity, today) -> strata.marketSwap(NOTIONAL, 0.025, start, start.plusYears(20)));
  }

  @Test
  void aCurrencyForward() {
    check(
        "USD",
        new Contract.FxForward(
            new Contract.Leg("EUR", NOTIONAL), new Contract.Leg("USD", 118e6), EXPIRY),
        SAME_CONVENTIONS,
        (strata, equity, today) -> strata.forward(NOTIONAL, 118e6, EXPIRY));
  }

  @Tag("slow")
  @Test
  void aCurrencyOption() {
    check(
        "USD",
        new Contract.FxOption(
            true, new Contract.Leg("EUR", NOTIONAL), new Contract.Leg("USD", 122e6), 0.08, EXPIRY),
        SAME_CONVENTIONS,
        (strata, equity, today) -> strata.fxOption(NOTIONAL, 122e6, 0.08, EXPIRY));
  }

  @ParameterizedTest
  @CsvSource({"false, 20000, 5500", "true, -20000, 6500"})
  void anEquityOptionInDollars(boolean call, double quantity, double strike) {
    check(
        "USD",
        new Contract.EquityOption(
            quantity,
            call,
            Contract.Equity.of(AssetClass.EQUITY_TYPE_1),
            6000,
            strike,
            0.2,
            0.015,
            EXPIRY),
        SAME_CONVENTIONS,
        (strata, equity, today) ->
            quantity * strata.dollarOption(call, 6000 * equity, strike, 0.2, 0.015, EXPIRY));
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 0.0075",
    "true, false, 0.0075",
    "false, true, 0.25",
    "true, true, 0.25"
  })
  void aSwaption(boolean payer, boolean lognormal, double volatility) {
    check(
        "EUR",
        new Contract.Swaption(NOTIONAL, payer, 0.03, 1, volatility, lognormal, EXPIRY, END),
        SAME_CONVENTIONS,
        (strata, equity, today) ->
            strata.swaption(
                payer ? -NOTIONAL : NOTIONAL, 0.03, volatility, lognormal, EXPIRY, END));
  }

  @Test
  void anEquityFuture() {
    check(
        "EUR",
        new Contract.EquityFuture(
            -NOTIONAL, Contract.Equity.of(AssetClass.EQUITY_TYPE_1), DELIVERY),
        SAME_CONVENTIONS,
        (strata, equity, today) ->
            -NOTIONAL
                * (strata.forwardPrice(5000 * equity, DELIVERY) / today.forwardPrice(5000, DELIVERY)
                    - 1));
  }

  @Test
  void anInterestRateFuture() {
    // The period has 92 days.
    check(
        "EUR",
        new Contract.RateFuture(NOTIONAL, DELIVERY, DELIVERY.plusMonths(3)),
        SAME_CONVENTIONS,
        (strata, equity, today) ->
            NOTIONAL * 92 / 360 * (strata.rateFuture(DELIVERY) - today.rateFuture(DELIVERY)));
  }

  @Test
  void aBondFuture() {
    LocalDate end = LocalDate.of(2035, 8, 15);
    check(
        "EUR",
        new Contract.BondFuture(
            NOTIONAL, new BondTerms(1, 0.026, 1, end, null), null, "DE", DELIVERY),
        SAME_CONVENTIONS,
        (strata, equity, today) ->
            NOTIONAL
                * (strata.bondFuture(0.026, end, DELIVERY) / today.bondFuture(0.026, end, DELIVERY)
                    - 1));
  }

  private static void check(
      String currency, Contract contract, double tolerance, Reference reference) {

    for (String regime : List.of("sii-2016", "sii-2027")) {
      Valuation market = open(List.of(), regime);
      List<Double> euro = market.curves().basic("EUR").curve().rateList();
      List<Double> dollar = market.curves().basic("USD").curve().rateList();
      StrataDerivatives today = strata(euro, dollar, 1);
      double value = reference.value(today, 1, today);
      Derivatives ours =
          open(
                  List.of(
                      Derivative.builder("D", currency, value)
                          .counterparty("Bank", Quality.ofStep(2))
                          .hedge(Derivative.Hedge.ROLLED)
                          .contract(contract)
                          .build()),
                  regime)
              .derivatives();
      Map<String, Double> gaps =
          new LinkedHashMap<>(Map.of("today", ours.fits().get(0).byTerms() - value));
      BiFunction<Derivative.Stress, String, Double> after =
          (stress, code) -> value - ours.losses(stress, code).total().value();
      for (Direction direction : Direction.values()) {
        Derivative.Stress rates = Derivative.Stress.valueOf("INTEREST_" + direction);
        gaps.put(
            "euro rates " + direction,
            after.apply(rates, "EUR")
                - reference.value(
                    strata(market.shocks().basic("EUR", direction).curve().rateList(), dollar, 1),
                    1,
                    today));
        gaps.put(
            "dollar rates " + direction,
            after.apply(rates, "USD")
                - reference.value(
                    strata(euro, market.shocks().basic("USD", direction).curve().rateList(), 1),
                    1,
                    today));
        gaps.put(
            "dollar " + direction,
            after.apply(Derivative.Stress.valueOf("CURRENCY_" + direction), "USD")
                - reference.value(
                    strata(euro, dollar, direction == Direction.UP ? 1.25 : 0.75), 1, today));
      }
      gaps.put(
          "equity",
          after.apply(Derivative.Stress.EQUITY_TYPE_1, "")
              - reference.value(today, 1 - 0.39, today));

      gaps.forEach(
          (state, gap) ->
              assertThat(gap).as(regime + ", " + state).isCloseTo(0, within(tolerance)));
    }
  }

  private static StrataDerivatives strata(List<Double> euro, List<Double> dollar, double move) {
    return new StrataDerivatives(
        DATE, euro, dollar, DOLLAR * move, LocalDateDoubleTimeSeries.of(LAST_FIXING, FIXING));
  }

  private static Valuation open(List<Derivative> derivatives, String regime) {
    Case subject =
        Markets.singlePayment(Example.CASE.market(), "EUR", "IT", 1, 1)
            .exchangeRate("USD", DOLLAR)
            .rows(CaseTable.DERIVATIVES, derivatives)
            .build();
    CaseChecks.check(subject);
    return Rules.CALCULATOR.open(subject, Regimes.load(regime), VaSource.REGIME).valuation();
  }
}
