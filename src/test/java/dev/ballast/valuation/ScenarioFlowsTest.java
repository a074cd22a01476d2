package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Cash flows for one basis or one market scenario, on a curve that is flat at 0 with a VA of 1%.
 */
class ScenarioFlowsTest {
  private static final Publication MARKET =
      Markets.of(Markets.flatArea("EUR", 0, 0.01), Markets.flatArea("IT", 0, 0.01));
  private static final double WITH_VA = Math.pow(1.01, -10);

  @Tag("slow")
  @Test
  void aRowWithABasisCountsOnThatCurveOnly() {
    Result result =
        close(
            Line.WITH_PROFIT,
            flow(Scenario.BASE, 1000, 0),
            flow(Scenario.BASE, 0, 200).onBasis("with-va"),
            flow(Scenario.BASE, 0, 150).onBasis("without-va"));
    assertThat(result.value("with-va.best-estimate")).isCloseTo(1200 * WITH_VA, within(1e-9));
    assertThat(result.value("without-va.best-estimate")).isEqualTo(1150);
    assertThat(Rules.codes(result))
        .contains("static-with-profit")
        .doesNotContain("basis-rows-doubled");
  }

  @Test
  void rowsThatSeemMeantToReplaceOthersAreQueried() {
    Result result =
        close(
            Line.WITH_PROFIT,
            flow(Scenario.BASE, 1000, 0),
            flow(Scenario.BASE, 990, 0).onBasis("without-va"),
            flow(Scenario.EXPENSE, 1010, 0));
    assertThat(Rules.codes(result)).contains("basis-rows-doubled", "basis-rows-unmatched");
  }

  @Test
  void aScenarioForOneBasisOnlyIsRefusedOnTheOther() {
    Refused.by(
            () ->
                close(
                    Line.WITH_PROFIT,
                    flow(Scenario.BASE, 1000, 0),
                    flow(Scenario.EXPENSE, 1010, 0).onBasis("with-va")))
        .stating("expense & fund & without-va");
  }

  @Tag("slow")
  @Test
  void discretionaryBenefitsAbsorbAMarketLoss() {
    List<CashFlow> flows = new ArrayList<>();
    for (String basis : List.of("with-va", "without-va")) {
      flows.add(flow(Scenario.BASE, 1000, 400).onBasis(basis));
      flows.add(flow(Scenario.PROPERTY, 1020, 100).onBasis(basis));
    }
    Result result = close(Line.WITH_PROFIT, flows.toArray(CashFlow[]::new));
    // 25% of 2,000, and 20 more in guarantees; then 300 less in bonuses.
    assertThat(result.value("without-va.scr.market.property")).isEqualTo(520);
    assertThat(result.value("without-va.scr.market-net.property")).isEqualTo(220);
    assertThat(Rules.codes(result)).doesNotContain("static-with-profit");
  }

  @Test
  void theInterestShockThatIsWorseNetBinds() {
    // Up, 1% at ten years: the guarantees gain 1000 x (1 - 1.01^-10) = 94.7, but bonuses of 200
    // arise.
    Result result =
        close(
            Line.WITH_PROFIT,
            flow(Scenario.BASE, 1000, 0),
            flow(Scenario.INTEREST_UP, 1000, 200),
            flow(Scenario.INTEREST_DOWN, 1030, 0));
    assertThat(result.value("without-va.scr.market.interest-down")).isEqualTo(30);
    assertThat(result.value("without-va.scr.market-net.interest"))
        .isCloseTo(1200 * WITH_VA - 1000, within(1e-9));
    assertThat(result.value("without-va.scr.market.interest")).isZero();
  }

  @Test
  void lostChargesOfUnitLinkedBusinessAreSplitBetweenTheTypesOfEquity() {
    Case subject =
        Markets.singlePayment(MARKET, "EUR", "IT", 1, 1)
            .set(Item.EARNED_PREMIUM_UNIT_LINKED, 0)
            .set(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED, 0)
            .set(Item.EXPENSES_UNIT_LINKED, 0)
            .groups(List.of(Group.of("fund", Line.UNIT_LINKED, "EUR", "IT").withUnitValue(4000)))
            .assets(
                List.of(
                    Asset.builder("1", AssetClass.EQUITY_TYPE_1, "EUR", 3000)
                        .issuer("A", "IT")
                        .unitLinked(true)
                        .build(),
                    Asset.builder("2", AssetClass.FUND, "EUR", 1000)
                        .issuer("B", "IT")
                        .unitLinked(true)
                        .build()))
            .cashFlows(
                List.of(
                    flow(Scenario.BASE, 10, 0).withPremiums(300),
                    flow(Scenario.EQUITY, 10, 0).withPremiums(180)))
            .build();
    Result result = Rules.close(subject, "sii-2016");
    assertThat(result.value("without-va.scr.market.equity"))
        .isCloseTo(Math.sqrt(90 * 90 + 1.5 * 90 * 30 + 30 * 30), within(1e-9));
    assertThat(Rules.codes(result)).doesNotContain("static-unit-linked");
  }

  private static CashFlow flow(Scenario scenario, double benefits, double discretionary) {
    return CashFlow.of("fund", scenario, 10, benefits).withDiscretionary(discretionary);
  }

  private static Result close(Line line, CashFlow... flows) {
    return Rules.close(
        Markets.singlePayment(MARKET, "EUR", "IT", 1, 2000)
            .groups(List.of(Group.of("fund", line, "EUR", "IT")))
            .cashFlows(List.of(flows))
            .build(),
        "sii-2016");
  }
}
