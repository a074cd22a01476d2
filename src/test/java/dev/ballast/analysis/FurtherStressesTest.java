package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.curve.Curve;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Provision;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The stresses of one government, ratings, currencies, inflation, lapses and reserves. */
class FurtherStressesTest {
  private static final Case INSURER = SensitivitiesTest.mismatched();
  private static final Series BASIC = INSURER.market().area("EUR").basic();

  @Test
  void oneGovernmentsSpreadMovesItsBondsAlone() {
    Case subject = holding(zero("FR").build(), zero("IT").build()).build();
    StudyResult result =
        run(
            subject,
            "f: {government-spread-of: {FR: 100bp}}",
            "d: {government-spread-of: {DE: 100bp}}",
            "h: {home-government-spread: 100bp}");
    assertThat(change(result, "f", "assets"))
        .isCloseTo(10e6 / Math.pow(Math.sqrt(10 / 9.5) + 0.01, 2) - 9.5e6, within(0.01));
    assertThat(change(result, "f", "va.EUR.DE")).isPositive();
    assertThat(result.value("d.with-va.ratio.scr")).isEqualTo(result.value("h.with-va.ratio.scr"));
  }

  @Test
  void aDowngradeIsTheSameCaseWithLowerRatings() {
    Asset bond = INSURER.assets().get(1).toBuilder().rating("A+").build();
    Asset cash = INSURER.assets().get(0);
    StudyResult result =
        run(
            holding(cash, bond, zero("IT").build()).build(),
            "d: {downgrade-steps: 1, downgrade-spread: 50bp}");
    double price = 100e6 / Math.pow(Math.sqrt(100 / 95.0) + 0.005, 2);
    Result typed =
        Rules.CALCULATOR.position(
            holding(
                    cash.toBuilder().step(2).build(),
                    bond.toBuilder().step(3).marketValue(price).build(),
                    zero("IT").build())
                .build(),
            Regimes.load("sii-2016"));
    assertThat(result.value("d.with-va.scr")).isCloseTo(typed.value("with-va.scr"), within(0.01));
    assertThat(change(result, "d", "va.EUR.DE")).isZero();
  }

  /**
   * A euro fund that holds dollar shares falls with the dollar, and a dollar fund of euro shares
   * does not.
   */
  @Test
  void aCurrencyMovesWhatFundsHoldAndTheForwardsOnIt() {
    Case subject =
        holding(
                INSURER.assets().get(1),
                Asset.builder("euros", AssetClass.FUND, "EUR", 8e6).issuer("F", "LU").build(),
                shares("a", "USD", 10e6).inFund("euros").build(),
                Asset.builder("dollars", AssetClass.FUND, "USD", 5e6).issuer("G", "LU").build(),
                shares("b", "EUR", 4e6).inFund("dollars").build())
            .exchangeRate("USD", 0.8)
            .rows(
                CaseTable.DERIVATIVES,
                List.of(
                    Derivative.builder("sale", "USD", 0)
                        .counterparty("Bank", Quality.ofStep(1))
                        .contract(
                            new Contract.FxForward(
                                new Contract.Leg("EUR", 1.6e6),
                                new Contract.Leg("USD", 2e6),
                                INSURER.date().plusDays(365)))
                        .build()))
            .build();
    StudyResult result =
        run(subject, "c: {currency-change-of: {USD: -25%}}", "all: {currency-change: -25%}");
    assertThat(change(result, "c", "assets")).isCloseTo(-2e6, within(0.01));
    double hedge = 0.25 * 1.6e6 / (1 + INSURER.market().area("USD").basic().at(1));
    assertThat(
            change(result, "c", "without-va.excess-of-assets")
                + change(result, "c", "without-va.risk-margin"))
        .isCloseTo(hedge - 2e6, within(0.01));
    assertThat(result.value("all.with-va.scr")).isEqualTo(result.value("c.with-va.scr"));
  }

  @Test
  void unitValuesFollowTheirAssets() {
    Case subject =
        holding(
                INSURER.assets().get(1),
                shares("units", "EUR", 6e6).unitLinked(true).build(),
                zero("IT").unitLinked(true).build())
            .groups(
                List.of(
                    Group.of("book", Line.UNIT_LINKED, "EUR", "DE")
                        .withUnitValue(15.5e6)
                        .withVa(false)))
            .set(Item.EARNED_PREMIUM_UNIT_LINKED, 0)
            .set(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED, 0)
            .set(Item.EXPENSES_UNIT_LINKED, 0)
            .build();
    StudyResult result = run(subject, "e: {equity-change: -25%}", "g: {government-spread: 100bp}");
    assertThat(change(result, "e", "with-va.best-estimate")).isCloseTo(-1.5e6, within(0.01));
    assertThat(change(result, "g", "with-va.best-estimate"))
        .isCloseTo(10e6 / Math.pow(Math.sqrt(10 / 9.5) + 0.01, 2) - 9.5e6, within(0.01));
    assertThat(result.value("g.overshoot")).isCloseTo(0, within(0.01));
  }

  @Test
  void inflationRaisesExpensesAndIndexLinkedBonds() {
    Case subject =
        holding(INSURER.assets().get(1), zero("FR").indexLinked(1, 0.02).build())
            .cashFlows(List.of(CashFlow.of("book", Scenario.BASE, 10, 80e6).withExpenses(2e6)))
            .build();
    StudyResult result = run(subject, "i: {inflation: 100bp}");
    assertThat(change(result, "i", "without-va.best-estimate"))
        .isCloseTo(2e6 * (Math.pow(1.01, 10) - 1) * Math.pow(1 + BASIC.at(10), -10), within(0.01));
    assertThat(change(result, "i", "assets"))
        .isCloseTo(9.5e6 * (Math.pow(1.03 / 1.02, 2) - 1), within(0.01));
  }

  @Test
  void aLapseCostsItsShareOfTheScenarioAndTheScrsShockComesOnTop() {
    Case subject =
        INSURER.toBuilder()
            .cashFlows(
                List.of(
                    CashFlow.of("book", Scenario.BASE, 10, 80e6),
                    CashFlow.of("book", Scenario.LAPSE_MASS, 0, 30e6),
                    CashFlow.of("book", Scenario.LAPSE_MASS, 10, 48e6)))
            .build();
    StudyResult result = run(subject, "m: {lapse-mass: 50%}", "u: {lapse-up: 100%}");
    double cost = 30e6 - 32e6 * Math.pow(1 + BASIC.at(10), -10);
    assertThat(change(result, "m", "without-va.best-estimate")).isCloseTo(cost / 2, within(0.01));
    assertThat(result.value("m.without-va.scr.life")).isCloseTo(cost, within(0.01));
    assertThat(result.figures()).doesNotContainKey("u.assets");
  }

  @Tag("slow")
  @Test
  void reservesRaiseTheClaimsProvisionAndNotThePremiumProvision() {
    Case subject = CaseReader.read(Path.of("examples/non-life-2025"), true);
    Curve curve = Curve.of(subject.market().area("EUR").basic().values());
    double claims =
        subject
            .cashFlows()
            .where(flow -> flow.provision() == Provision.CLAIMS)
            .sum(flow -> (flow.benefits() + flow.expenses()) * curve.discount(flow.time()));
    StudyResult result = run(subject, "r: {non-life-reserve-change: 10%}");
    assertThat(change(result, "r", "without-va.best-estimate"))
        .isCloseTo(0.1 * claims, within(0.01));
    assertThat(change(result, "r", "without-va.scr.non-life")).isPositive();
  }

  private static Case.Builder holding(Asset... assets) {
    return INSURER.toBuilder().assets(List.of(assets));
  }

  /** Ten million in two years, at a price of 95. */
  private static Asset.Builder zero(String country) {
    return Asset.builder(country, AssetClass.GOVERNMENT, "EUR", 9.5e6)
        .issuer(country, country)
        .step(2)
        .terms(10e6, 0, 1, INSURER.date().plusDays(730));
  }

  private static Asset.Builder shares(String id, String currency, double value) {
    return Asset.builder(id, AssetClass.EQUITY_TYPE_1, currency, value).issuer(id, "DE");
  }

  private static StudyResult run(Case subject, String... stresses) {
    return SensitivitiesTest.run(subject, "sii-2016", stresses);
  }

  private static double change(StudyResult result, String stress, String id) {
    return result.value(stress + "." + id) - result.value("base." + id);
  }
}
