package dev.ballast.capital;

import static dev.ballast.testing.FlatBook.asset;
import static dev.ballast.testing.FlatBook.derivative;
import static dev.ballast.testing.FlatBook.equityFuture;
import static dev.ballast.testing.FlatBook.holding;
import static dev.ballast.testing.FlatBook.inDays;
import static dev.ballast.testing.FlatBook.sellDollars;
import static dev.ballast.testing.FlatBook.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.close.VaSource;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Result;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Quality;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import dev.ballast.valuation.StatedShocks;
import dev.ballast.valuation.Valuation;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Derivatives with terms in the solvency capital requirement. */
class DerivativesTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final String CURRENCY = "with-va.scr.market.currency";
  private static final String EQUITY = "with-va.scr.market.equity";
  private static final String DEFAULT_LOSS = "with-va.derivatives.default-loss";

  @Test
  void aForwardOffsetsTheCurrencyShockByItsPresentValue() {
    Result result = close(dollars(), derivative("F", "USD", 0, sellDollars(2000, 365)));
    assertThat(result.value(CURRENCY)).isCloseTo(250 - 250 / 1.02, EXACT);
    // The one-year rate rises to 3.4%, which lowers the leg that is received and the one that is
    // paid.
    assertThat(result.value("derivatives.interest-up.EUR"))
        .isCloseTo(1000 / 1.02 - 1000 / 1.034, EXACT);
    assertThat(result.value("derivatives.interest-up.USD"))
        .isCloseTo(1000 / 1.034 - 1000 / 1.02, EXACT);
    assertThat(Rules.codes(result)).doesNotContain("derivatives-as-stated", "hedges-short");
  }

  @Test
  void aShortHedgeCountsInProportionUnlessItIsRolled() {
    Derivative.Builder future = derivative("F", "EUR", 0, equityFuture(-1000, 73));
    Result result = close(shares(), future);
    assertThat(result.value(EQUITY)).isCloseTo(390 - 390 * 73 / 365.0, EXACT);
    assertThat(Rules.codes(result)).contains("hedges-short");
    assertThat(close(shares(), future.hedge(Derivative.Hedge.ROLLED)).value(EQUITY))
        .isCloseTo(0, EXACT);
    assertThat(close(shares(), future.hedge(Derivative.Hedge.NO)).value(EQUITY))
        .isCloseTo(390, EXACT);
  }

  @Test
  void aShortContractsLossCountsInFullButNotOneThatIsClosedOut() {
    Derivative.Builder bought = derivative("L", "EUR", 0, equityFuture(1000, 73));
    assertThat(close(shares(), bought).value(EQUITY)).isCloseTo(780, EXACT);
    assertThat(
            close(shares(), bought, derivative("S", "EUR", 0, equityFuture(-1000, 73)))
                .value(EQUITY))
        .isCloseTo(390, EXACT);
  }

  @Test
  void aWeakCounterpartyGivesNoReliefWithoutCollateral() {
    Derivative.Builder future =
        derivative("F", "EUR", 0, equityFuture(-1000, 400)).counterparty("Bank", Quality.ofStep(4));
    assertThat(close(shares(), future).value(EQUITY)).isCloseTo(390, EXACT);
    assertThat(close(shares(), future.collateral(1)).value(EQUITY)).isCloseTo(0, EXACT);
  }

  @Test
  void aSwapWithoutARateTakesTheOneThatExplainsItsValue() {
    // A one-year receiver at 3% is worth 1,000 x (3% - 2%) / 1.02.
    Result result =
        close(
            shares(),
            derivative(
                "S", "EUR", 10 / 1.02, new Contract.Swap(1000, null, 1, null, inDays(365), null)));
    assertThat(result.value("derivatives.interest-up.EUR"))
        .isCloseTo(1030 / 1.02 - 1030 / 1.034, EXACT);
    assertThat(Rules.codes(result)).contains("derivative-terms-implied");
  }

  @Test
  void aBondFutureWithADurationIsOnePayment() {
    // Delivery in a year, and the payment nine years later. The rates rise to 3.4% and to 3%.
    Result result =
        close(
            shares(),
            derivative(
                "B", "EUR", 0, new Contract.BondFuture(1000, null, 9 / 1.02, "", inDays(365))));
    assertThat(result.value("derivatives.interest-up.EUR"))
        .isCloseTo(1000 * (1 - Math.pow(1.02, 9) * 1.034 / Math.pow(1.03, 10)), EXACT);
  }

  @Test
  void anOptionThatIsHeldLosesAtMostItsValue() {
    Contract call =
        new Contract.EquityOption(
            10, true, Contract.Equity.of(AssetClass.EQUITY_TYPE_2), 100, 100, 0.2, 0, inDays(365));
    // Its terms give about 89, nearly all of which the shock takes away.
    assertThat(close(shares(), derivative("C", "EUR", 70, call)).value("derivatives.equity-type-2"))
        .isCloseTo(70, EXACT);
  }

  @Test
  void statedValuesOverrideTheTermsShockByShock() {
    Result result =
        close(
            dollars(),
            derivative("F", "USD", 0, sellDollars(2000, 365))
                .value(Derivative.Stress.CURRENCY_UP, -100)
                .value(Derivative.Stress.CURRENCY_DOWN, 100)
                .lossGivenDefault(7.0));
    assertThat(result.value(CURRENCY)).isCloseTo(150, EXACT);
    assertThat(result.value("derivatives.interest-up.EUR"))
        .isCloseTo(1000 / 1.02 - 1000 / 1.034, EXACT);
    assertThat(result.value("with-va.scr.default.type-1.losses")).isEqualTo(7);
  }

  /**
   * The example of EIOPA's Q&amp;A 2415: 100 with no risk-mitigating effect, and 100 of cash as
   * collateral.
   */
  @ParameterizedTest
  @CsvSource({
    "CLEARED_PROTECTED, 9, 0.00002",
    "CLEARED, 8, 0.0001",
    "MARGINED, 45, 0.0005",
    "NONE, 0, 0.0005"
  })
  void theLossGivenDefaultDependsOnTheClearing(
      Derivative.Clearing clearing, double loss, double probability) {
    Result result =
        close(
            shares(),
            derivative("F", "EUR", 100, equityFuture(1000, 400))
                .clearing(clearing)
                .collateral(100));
    assertThat(result.value(DEFAULT_LOSS)).isCloseTo(loss, EXACT);
    assertThat(result.value("with-va.scr.default"))
        .isCloseTo(3 * loss * Math.sqrt(probability * (1 - probability)), EXACT);
  }

  @Test
  void theFloorIsForEachContractUnlessTheyAreNetted() {
    Derivative.Builder asset = derivative("A", "EUR", 100, equityFuture(1000, 400));
    Derivative.Builder liability = derivative("L", "EUR", -60, equityFuture(1000, 400));
    assertThat(close(shares(), asset, liability).value(DEFAULT_LOSS)).isCloseTo(90, EXACT);
    assertThat(
            close(shares(), asset.nettingSet("ISDA"), liability.nettingSet("ISDA"))
                .value(DEFAULT_LOSS))
        .isCloseTo(0.9 * 40, EXACT);
  }

  /**
   * Article 196 defines the effect by two closes, so this makes both. Large hedges turn the
   * direction that binds.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "composite-2025, sii-2016, 1",
    "composite-2025, sii-2027, 6",
    "life-2025, sii-2016, 10"
  })
  void theRiskMitigatingEffectIsTheRiseInMarketRiskWithoutTheContract(
      String example, String regime, double size) {
    Case.Builder book =
        Ballast.readCase(Path.of("examples", example)).toBuilder().exchangeRate("USD", 0.85);
    List<Derivative> all =
        Stream.of(
                derivative(
                    "swap",
                    "EUR",
                    0,
                    new Contract.Swap(size * 20e6, null, 1, null, inDays(7300), null)),
                derivative("future", "EUR", 0, equityFuture(size * -8e6, 200)),
                derivative(
                    "forward",
                    "USD",
                    1e5,
                    new Contract.FxForward(
                        new Contract.Leg("EUR", null),
                        new Contract.Leg("USD", size * 4e6),
                        inDays(500))),
                derivative(
                    "put",
                    "USD",
                    1e5,
                    new Contract.EquityOption(
                        size * 1e4,
                        false,
                        Contract.Equity.of(AssetClass.EQUITY_TYPE_2),
                        100,
                        100,
                        0.2,
                        0,
                        inDays(500))))
            .map(Derivative.Builder::build)
            .map(
                row ->
                    row.toBuilder()
                        .counterparty(row.id(), row.quality())
                        .counterpartyGroup(row.id())
                        .clearing(Derivative.Clearing.MARGINED)
                        .build())
            .toList();
    Result result = Rules.close(book.rows(CaseTable.DERIVATIVES, all).build(), regime);
    double effects = 0;
    for (Derivative row : all) {
      Result without =
          Rules.close(
              book.rows(
                      CaseTable.DERIVATIVES,
                      all.stream().filter(other -> !other.equals(row)).toList())
                  .build(),
              regime);
      for (String basis : List.of("with-va.", "without-va.")) {
        double effect =
            Math.max(without.value(basis + "scr.market") - result.value(basis + "scr.market"), 0);
        assertThat(result.value(basis + "derivatives.risk-mitigation." + row.id()))
            .as(basis + row.id())
            .isCloseTo(effect, within(0.01));
        assertThat(result.value(basis + "derivatives.default-loss." + row.id()))
            .isCloseTo(0.9 * (row.marketValue() + effect / 2), within(0.01));
        effects += effect;
      }
    }
    assertThat(effects).isGreaterThan(1e6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scr.market", "scr.market.equity", "scr.market.equity-type-1"})
  void aGivenChargeRisesByAllThatTheContractGains(String figure) {
    Case.Builder book =
        holding(asset("cash", AssetClass.CASH, "EUR", 1000))
            .given(List.of(Given.of(figure, 1e6, "from another model")));
    // The future's interest rate risk is about 14, and adds or removes at most that much.
    assertThat(
            close(book, derivative("F", "EUR", 0, equityFuture(-1000, 365)))
                .value("with-va.derivatives.risk-mitigation.Bank"))
        .isCloseTo(390, within(15.0));
  }

  @Test
  void aFundsDerivativeIsShockedButIsNotOnTheBalanceSheet() {
    Case.Builder book =
        holding(
            asset("fund", AssetClass.FUND, "EUR", 1020),
            asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1000).inFund("fund"));
    Result result = close(book, derivative("F", "EUR", 20, equityFuture(-500, 400)).inFund("fund"));
    assertThat(result.value("with-va.excess-before-tax")).isCloseTo(1020, EXACT);
    assertThat(result.value(EQUITY)).isCloseTo(195, EXACT);
    assertThat(result.value(DEFAULT_LOSS)).isGreaterThan(0.9 * 20);
  }

  @Test
  void aDerivativeInAUnitLinkedFundBearsNoCharge() {
    Case.Builder book =
        holding(
            asset("fund", AssetClass.FUND, "EUR", 1020).unitLinked(true),
            asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1000));
    Result result = close(book, derivative("F", "EUR", 20, equityFuture(-500, 400)).inFund("fund"));
    assertThat(result.value(EQUITY)).isCloseTo(390, EXACT);
    assertThat(result.value("with-va.scr.default")).isZero();
  }

  @Test
  void anOverdraftInDollarsIsAShortPosition() {
    Case.Builder book =
        holding(
            asset("house", AssetClass.PROPERTY, "EUR", 1000),
            asset("overdraft", AssetClass.CASH, "USD", -200));
    assertThat(close(book).value(CURRENCY)).isCloseTo(25, EXACT);
  }

  @Test
  void statedValuesKnowTheirRegimeAndCurve() {
    Derivative.Builder stated =
        Derivative.builder("D", "EUR", 0)
            .counterparty("Bank", Quality.ofStep(2))
            .lossGivenDefault(0.0)
            .value(Derivative.Stress.EQUITY_TYPE_1, 100);
    assertThat(mismatches(stated, "sii-2016")).isEmpty();
    assertThat(mismatches(stated, "sii-2027")).containsExactly("shocked_regime");
    assertThat(
            mismatches(
                stated.statedFor(new Derivative.StatedFor("sii-2027", "2025-12-31")), "sii-2027"))
        .isEmpty();
    assertThat(mismatches(stated, "sii-2016")).containsExactly("shocked_regime");
    assertThat(mismatches(stated.statedFor(new Derivative.StatedFor("", "2025-09-30")), "sii-2016"))
        .containsExactly("shocked_curve");
    assertThat(
            mismatches(
                stated.statedFor(
                    new Derivative.StatedFor(
                        "", Curve.fingerprint(Collections.nCopies(150, 0.02)))),
                "sii-2016"))
        .isEmpty();
    assertThat(
            mismatches(
                stated.statedFor(
                    new Derivative.StatedFor(
                        "", Curve.fingerprint(Collections.nCopies(150, 0.03)))),
                "sii-2016"))
        .containsExactly("shocked_curve");
  }

  private static List<String> mismatches(Derivative.Builder derivative, String regime) {
    Valuation valuation =
        Rules.CALCULATOR
            .open(with(shares(), derivative), Regimes.load(regime), VaSource.REGIME)
            .valuation();
    return StatedShocks.mismatches(valuation).stream()
        .map(mismatch -> mismatch.place().column())
        .toList();
  }

  private static Case.Builder shares() {
    return holding(asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1000));
  }

  private static Case.Builder dollars() {
    return holding(asset("house", AssetClass.PROPERTY, "USD", 2000));
  }

  private static Result close(Case.Builder book, Derivative.Builder... derivatives) {
    return Rules.close(with(book, derivatives), "sii-2016");
  }
}
