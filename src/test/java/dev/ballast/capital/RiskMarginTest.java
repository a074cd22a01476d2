package dev.ballast.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.facts.CapitalCost;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ScrRunOff;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Publication;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskMarginTest {
  /** An SCR of 100 that runs off evenly over 30 years, at a flat 3%. */
  @ParameterizedTest
  @CsvSource({"sii-2016, 69.33", "eiopa-2020, 57.06", "sii-2027, 41.10"})
  void eachRegimeHasItsOwnCostOfCapital(String regime, double margin) {
    double[] scr = IntStream.range(0, 30).mapToDouble(t -> 100 * (1 - t / 30.0)).toArray();
    assertThat(margin(regime, scr, 0.03)).isCloseTo(margin, within(0.005));
  }

  /**
   * 6% x (100 / 1.02 + 60 / 1.02^2 + 20 / 1.02^3). With 30 bp of VA in the discounting it would be
   * 10.4259.
   */
  @Test
  void theCostIsDiscountedOnTheBasicCurve() {
    assertThat(margin("sii-2016", new double[] {100, 60, 20}, 0.02))
        .isCloseTo(10.4733, within(5e-5));
  }

  /**
   * EIOPA Q&A 2350. Expenses add 100 in a year, so the life charge without VA is 100 / 1.02, and
   * the operational one 0.45% x 1,000 / 1.02. Both are held for one year at 6%.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.003, 0.01})
  void theVaDoesNotLeakIntoIt(double va) {
    Publication market =
        Markets.of(Markets.flatArea("EUR", 0.02, va), Markets.flatArea("IT", 0.02, va));
    Case subject =
        Markets.singlePayment(market, "EUR", "IT", 0, 2000)
            .cashFlows(
                List.of(
                    CashFlow.of("policy", Scenario.BASE, 1, 1000),
                    CashFlow.of("policy", Scenario.EXPENSE, 1, 1000).withExpenses(100)))
            .build();
    Result result = Rules.close(subject, "sii-2016");
    assertThat(result.value("with-va.risk-margin"))
        .isCloseTo(0.06 * (100 + 4.5) / 1.02 / 1.02, within(1e-10))
        .isEqualTo(result.value("without-va.risk-margin"));
  }

  private static double margin(String regime, double[] scr, double rate) {
    List<Decided<CapitalCost>> costs = RiskMargin.costs(Rules.of(regime));
    ScrRunOff runOff =
        new ScrRunOff(
            Arrays.stream(scr).boxed().toList(),
            costs.stream().map(cost -> cost.fact().rate()).toList(),
            IntStream.rangeClosed(0, scr.length)
                .mapToObj(year -> Math.pow(1 + rate, -year))
                .toList());
    return Rules.of(regime)
        .ask(Topic.RISK_MARGIN_SUM, "a run-off", question -> question.fact(runOff))
        .derivation(Quantity.RISK_MARGIN)
        .value();
  }
}
