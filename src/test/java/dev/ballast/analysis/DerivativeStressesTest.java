package dev.ballast.analysis;

import static dev.ballast.testing.FlatBook.asset;
import static dev.ballast.testing.FlatBook.derivative;
import static dev.ballast.testing.FlatBook.equityFuture;
import static dev.ballast.testing.FlatBook.holding;
import static dev.ballast.testing.FlatBook.inDays;
import static dev.ballast.testing.FlatBook.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.close.VaSource;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.Contract;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Derivatives with terms in the sensitivities, the plans and the analysis of change. */
class DerivativeStressesTest {
  @Test
  void aHedgeFollowsEachStressAndIsShockedAgainFromThere() {
    Case subject =
        with(
            holding(asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1e7)),
            derivative("F", "EUR", 0, equityFuture(-4e6, 365)),
            derivative("S", "EUR", 0, new Contract.Swap(1e6, 0.02, 1, null, inDays(365), null)));
    StudyResult result =
        SensitivitiesTest.run(subject, "sii-2016", "e: {equity-change: -25%}", "r: {rates: 1%}");
    assertThat(result.value("e.with-va.excess-of-assets"))
        .isCloseTo(1e7 - 0.25 * 6e6, within(0.01));
    assertThat(result.value("e.with-va.scr.market.equity"))
        .isCloseTo(0.39 * 0.75 * 6e6, within(0.01));
    // The future's price rises with the cost of financing, and the swap now receives a point too
    // little.
    assertThat(result.value("r.with-va.excess-of-assets"))
        .isCloseTo(1e7 - 4e6 * (1.03 / 1.02 - 1) - 1e4 / 1.03, within(0.01));
    assertThat(SensitivitiesTest.codes(result)).doesNotContain("derivatives-not-stressed");
  }

  @Test
  void aChangeInsideAnInnerFundReachesTheBalanceSheet() {
    Case subject =
        with(
            holding(
                asset("outer", AssetClass.FUND, "EUR", 1e7),
                asset("inner", AssetClass.FUND, "EUR", 1e7).inFund("outer"),
                asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1e7).inFund("inner")),
            derivative("F", "EUR", 0, equityFuture(-4e6, 365)).inFund("inner"));
    assertThat(
            SensitivitiesTest.run(subject, "sii-2016", "e: {equity-change: -25%}")
                .value("e.assets"))
        .isCloseTo(1e7 - 0.25 * 6e6, within(0.01));
  }

  @Tag("slow")
  @Test
  void aBondFutureFallsAsItsGovernmentsSpreadWidens() {
    Case book = SensitivitiesTest.mismatched();
    LocalDate end = inDays(3650);
    Case hedged =
        with(
            book.toBuilder(),
            derivative(
                "B",
                "EUR",
                0,
                new Contract.BondFuture(
                    1e7, new BondTerms(1, 0, 1, end, null), null, "DE", inDays(75))));
    String stress = "g: {home-government-spread: 100bp}";
    double rate = Rules.close(book, "sii-2016").curves().get("curve.EUR.basic").get(9);
    assertThat(
            SensitivitiesTest.run(hedged, "sii-2016", stress).value("g.with-va.excess-of-assets")
                - SensitivitiesTest.run(book, "sii-2016", stress)
                    .value("g.with-va.excess-of-assets"))
        .isCloseTo(1e7 * (Math.pow((1 + rate) / (1.01 + rate), 10) - 1), within(3e4));
  }

  @Test
  void theLiquidityPlanHasTheNetPaymentsOfSwapsAndForwards() {
    Case subject =
        with(
            holding(asset("cash", AssetClass.CASH, "EUR", 1e7)),
            derivative(
                "S", "EUR", -1e4 / 1.02, new Contract.Swap(-1e6, 0.03, 1, null, inDays(365), null)),
            derivative(
                "F",
                "USD",
                0,
                new Contract.FxForward(
                    new Contract.Leg("EUR", 1.001e6), new Contract.Leg("USD", 2e6), inDays(60))));
    Stressed stressed = new Stressed(subject, Regimes.load("sii-2016"), Rules.CALCULATOR);
    AnalysisDraft draft = new AnalysisDraft("sensitivities", "sensitivities", stressed.base());
    Liquidity.add(stressed, StressSet.builtIn(), draft);
    StudyResult result = draft.finish();
    assertThat(result.value("liquidity.base.month-3.in")).isCloseTo(1000, within(1e-6));
    assertThat(result.value("liquidity.base.month-12.out"))
        .isCloseTo(1e6 * (0.03 - 0.02), within(1e-6));
  }

  @Test
  void aNewHedgeIsAChangeInTheAssets() {
    Case.Builder book = holding(asset("shares", AssetClass.EQUITY_TYPE_1, "EUR", 1e7));
    Function<Case, ChangeAnalysis.End> end =
        subject ->
            new ChangeAnalysis.End(
                subject, Regimes.load("sii-2016"), Rules.close(subject, "sii-2016"));
    ChangeAnalysis analysis =
        ChangeAnalysis.between(
            end.apply(with(book, derivative("F", "EUR", 0, equityFuture(-1e6, 365)))),
            end.apply(with(book, derivative("F", "EUR", 0, equityFuture(-4e6, 365)))),
            Rules.CALCULATOR);
    List<Double> path = analysis.path("with-va.scr");
    assertThat(
            IntStream.range(0, analysis.steps().size())
                .filter(i -> !path.get(i).equals(path.get(i + 1)))
                .mapToObj(i -> analysis.steps().get(i).name()))
        .containsExactly("assets");
  }

  @Test
  void aSimulationSeesASwapAsThePaymentsOfItsFixedLeg() {
    Case subject =
        with(
            holding(asset("cash", AssetClass.CASH, "EUR", 1e7)),
            derivative("S", "EUR", 0, new Contract.Swap(1e6, 0.02, 1, null, inDays(730), null)));
    Map<Integer, Double> payments =
        Rules.CALCULATOR
            .open(subject, Regimes.load("sii-2016"), VaSource.REGIME)
            .valuation()
            .derivatives()
            .priced()
            .get(0)
            .keyRates("EUR");
    assertThat(payments).containsOnlyKeys(1, 2);
    assertThat(payments.get(1)).isCloseTo(2e4 / 1.02, within(1e-3));
    assertThat(payments.get(2)).isCloseTo(1.02e6 / 1.02 / 1.02, within(1e-3));
  }
}
