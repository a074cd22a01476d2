package dev.ballast.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.model.Sector;
import dev.ballast.model.Series;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivitiesTest {
  private static final Calculator CALCULATOR = Rules.CALCULATOR;
  private static final Workers WORKERS = new Workers(2, Workers.Progress.NONE);
  private static final String RATIO = "with-va.ratio.scr";

  /**
   * Milliman's 2019 case study, recomputed from EIOPA's files. A curve has five decimals, so each
   * value may be off by 30 years x 0.000005 x 54.
   */
  @Tag("slow")
  @Test
  void valuesMillimansThirtyYearLiability() {
    Case subject =
        insurer(Shared.market("2018-09-30"))
            .assets(List.of(cash(100e6)))
            .cashFlows(List.of(CashFlow.of("book", Scenario.BASE, 30, 100e6)))
            .build();
    StudyResult result =
        run(subject, "sii-2016", "a: {va: 13bp}", "b: {va: 32.5bp}", "c: {va: 65bp}");
    double base = result.value("base.with-va.best-estimate") / 1e6;
    assertThat(base).isCloseTo(53.8999, within(0.0081));
    Map.of("a", -1.6653, "b", -4.0710, "c", -7.8483)
        .forEach(
            (id, change) ->
                assertThat(result.value(id + ".with-va.best-estimate") / 1e6)
                    .isCloseTo(53.8999 + change, within(0.0081)));
  }

  @Tag("slow")
  @Test
  void shortAssetsAndLongLiabilitiesOvershootLessUnderTheNewLaw() {
    StudyResult before = run(mismatched(), "sii-2016", "s: {corporate-spread: 100bp}");
    StudyResult after = run(mismatched(), "sii-2027", "s: {corporate-spread: 100bp}");
    // One payment in 730 days, priced at 95 for 100: its yield rises by a point.
    double fall = 95e6 - 100e6 / Math.pow(Math.sqrt(100 / 95.0) + 0.01, 2);
    assertThat(before.value("base.assets") - before.value("s.assets")).isCloseTo(fall, within(1.0));
    assertThat(before.value("s.overshoot")).isGreaterThan(fall / 2);
    assertThat(before.value("s.with-va.own-funds.basic"))
        .isGreaterThan(before.value("base.with-va.own-funds.basic"));
    assertThat(codes(before)).contains("va-overshoots");
    assertThat(after.value("s.overshoot")).isLessThan(before.value("s.overshoot") / 4);
    assertThat(after.value("s.sensitivity-ratio"))
        .isGreaterThan(before.value("s.sensitivity-ratio"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "sii-2027"})
  void aStressOfNearlyNothingMovesNearlyNothing(String regime) {
    List<String> levers =
        List.of(
            "rates",
            "ufr",
            "government-spread",
            "government-weight",
            "risk-correction-change",
            "va");
    StudyResult result =
        run(
            life(),
            regime,
            levers.stream()
                .map(lever -> lever + ": {" + lever + ": 0.0001bp}")
                .toArray(String[]::new));
    levers.forEach(
        lever ->
            assertThat(result.value(lever + "." + RATIO))
                .as(lever)
                .isCloseTo(result.value("base." + RATIO), within(0.001)));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "sii-2027"})
  void ratesMoveALiquidPaymentByTheirShift(String regime) {
    Case subject =
        mismatched().toBuilder()
            .cashFlows(List.of(CashFlow.of("book", Scenario.BASE, 10, 100e6)))
            .build();
    StudyResult result = run(subject, regime, "r: {rates: 50bp}", "u: {ufr: -15bp}");
    double rate = subject.market().area("EUR").basic().at(10);
    assertThat(result.value("r.without-va.best-estimate"))
        .isCloseTo(100e6 * Math.pow(1.005 + rate, -10), within(1.0));
    assertThat(result.value("u.without-va.best-estimate"))
        .isCloseTo(100e6 * Math.pow(1 + rate, -10), within(1.0));
    assertThat(result.value("base.assets") - result.value("r.assets"))
        .isCloseTo(95e6 - 100e6 / Math.pow(Math.sqrt(100 / 95.0) + 0.005, 2), within(1.0));
  }

  /** A wider spread is passed on at 65% of the weight, as the fundamental spread does not move. */
  @Tag("slow")
  @Test
  void thePublishedVaMovesByTheChangeInTheCalculatedOne() {
    StudyResult result = run(life(), "sii-2016", "s: {corporate-spread: 100bp}");
    double weight = requireNonNull(life().market().portfolios().get("EUR")).corporateWeight();
    assertThat(result.value("s.va.EUR.DE") - result.value("base.va.EUR.DE"))
        .isCloseTo(0.65 * weight * 0.01, within(0.0001));
  }

  @Tag("slow")
  @Test
  void theSameStressAsAnEditedRegimeGivesTheSameClose() {
    StudyResult stressed =
        run(life(), "eiopa-2020", "r: {application-ratio-change: " + (1 / 0.85 - 1) + "}");
    Result edited =
        CALCULATOR.position(life(), Regimes.load("regimes/what-if/ania-full-ratio.yaml"));
    // The general ratio also sets the shift at which AR4 is measured, which can tip one rounding.
    assertThat(stressed.value("r.va.EUR.DE"))
        .isCloseTo(edited.value("va.EUR.DE"), within(0.000101));
    assertThat(stressed.value("r.va.EUR.DE"))
        .isGreaterThan(stressed.value("base.va.EUR.DE") + 0.0002);
  }

  @Tag("slow")
  @Test
  void aStatedOwnSpreadWidensWithTheMarket() {
    Case subject = Shared.readCase("crisis-2020");
    StudyResult result =
        run(subject, "sii-2027", "s: {government-spread: 100bp, corporate-spread: 100bp}");
    // Of 100 bp the risk correction takes at most half, the general ratio 15%, and CSSR and BRA
    // less than half.
    assertThat(result.value("s.va.EUR.NL") - result.value("base.va.EUR.NL"))
        .isGreaterThan(0.01 * 0.5 * 0.85 * 0.5);
    StudyResult stopped =
        run(Shared.readCase("savings-2026"), "sii-2027", "s: {corporate-spread: 100bp}");
    assertThat(codes(stopped)).doesNotContain("stress-left-out");
  }

  @Tag("slow")
  @Test
  void anotherExtrapolationMovesNoPrice() {
    StudyResult result =
        run(
            life(),
            "sii-2027",
            "e: {smoothing-point-years: -5, ufr: -15bp}",
            "x: {application-ratio-change: -10%, rates: 1bp}");
    assertThat(result.value("e.assets")).isEqualTo(result.value("base.assets"));
    assertThat(result.value("e.without-va.best-estimate"))
        .isNotEqualTo(result.value("base.without-va.best-estimate"));
    assertThat(result.figures()).doesNotContainKey("x.assets");
  }

  /** In October 2018 Italy's spread was several times that of the euro area as a whole. */
  @Tag("slow")
  @Test
  void ownGovernmentBondsTakeTheirIssuersSpread() {
    StudyResult result = run(Shared.readCase("italy-2018"), "sii-2016", "o: {own-portfolio: 100%}");
    // The bonds' prices imply a risk-corrected spread near 80 bp, and 65% of that is 52.
    assertThat(result.value("o.va.EUR.IT")).isCloseTo(0.0052, within(0.0015));
  }

  @Tag("slow")
  @Test
  void theReverseStressIsTheFirstBasisPointThatBreaches() {
    StudyResult all =
        Sensitivities.of(
            life(), Regimes.load("sii-2016"), CALCULATOR, StressSet.builtIn(), WORKERS);
    assertThat(codes(all)).doesNotContain("stress-left-out");
    long bp = Math.round(all.value("reverse.with-va.widening") * 10_000);
    String stress = "%s: {government-spread: %2$dbp, corporate-spread: %2$dbp}";
    StudyResult near =
        run(life(), "sii-2016", stress.formatted("at", bp), stress.formatted("before", bp - 1));
    assertThat(near.value("at." + RATIO)).isLessThan(1);
    assertThat(near.value("before." + RATIO)).isGreaterThanOrEqualTo(1);
    assertThat(all.value("va-zero." + RATIO)).isEqualTo(all.value("base.without-va.ratio.scr"));
  }

  @Tag("slow")
  @Test
  void thePlansFollowFromTheCashFlows() {
    Case subject =
        mismatched().toBuilder()
            .cashFlows(
                List.of(
                    CashFlow.of("book", Scenario.BASE, 1, 10e6).withPremiums(1e6),
                    CashFlow.of("book", Scenario.BASE, 10, 80e6),
                    CashFlow.of("book", Scenario.LAPSE_MASS, 0, 40e6),
                    CashFlow.of("book", Scenario.LAPSE_MASS, 10, 45e6)))
            .build();
    StudyResult result =
        Sensitivities.of(
            subject, Regimes.load("sii-2016"), CALCULATOR, StressSet.builtIn(), WORKERS);
    assertThat(result.value("liquidity.base.month-12.balance")).isEqualTo(5e6 + 1e6 - 10e6);
    assertThat(result.value("liquidity.base.month-24.in")).isEqualTo(100e6);
    assertThat(result.value("liquidity.base.month-120.balance"))
        .isEqualTo(5e6 - 9e6 + 100e6 - 80e6);
    assertThat(result.value("liquidity.mass-lapse.month-0.out")).isEqualTo(40e6);
    assertThat(result.value("liquidity.mass-lapse.lowest-balance")).isEqualTo(5e6 - 40e6);

    double cheaper = 100e6 / Math.pow(Math.sqrt(100 / 95.0) + 0.01, 2);
    double loss = 35e6 * (95e6 / cheaper - 1);
    assertThat(result.value("forced-sale.loss")).isCloseTo(loss, within(1.0));
    assertThat(result.value("forced-sale.with-va.own-funds.basic"))
        .isCloseTo(result.value("base.with-va.own-funds.basic") - loss, within(1.0));

    Series basic = subject.market().area("EUR").basic();
    assertThat(result.value("earning.EUR.spread"))
        .isCloseTo(Math.sqrt(100 / 95.0) - 1 - basic.at(2), within(1e-9));
    double income = 95e6 * result.value("earning.EUR.risk-corrected-spread");
    assertThat(result.value("earning.EUR.margin"))
        .isCloseTo(income / result.value("base.with-va.best-estimate") - 0.0014, within(1e-12));
  }

  @Tag("slow")
  @Test
  void aSectorIsNotStressedWhereABondHasNone() {
    Case subject = CaseReader.read(Example.GIVEN_COMPOSITE, true);
    StudyResult result = run(subject, "sii-2016", "f: {financial-spread: 100bp}");
    assertThat(result.figures()).doesNotContainKey("f.assets");
    assertThat(codes(result))
        .contains("stress-left-out", "given-not-stressed", "derivatives-not-stressed");
  }

  @Test
  void aFundFallsWithWhatItHolds() {
    Case subject =
        mismatched().toBuilder()
            .assets(
                List.of(
                    cash(100e6),
                    Asset.builder("fund", AssetClass.FUND, "EUR", 10e6)
                        .issuer("Fund", "LU")
                        .build(),
                    Asset.builder("shares", AssetClass.EQUITY_TYPE_1, "EUR", 6e6)
                        .issuer("A", "DE")
                        .inFund("fund")
                        .build(),
                    Asset.builder("house", AssetClass.PROPERTY, "EUR", 3e6)
                        .issuer("B", "DE")
                        .inFund("fund")
                        .build()))
            .build();
    StudyResult result = run(subject, "sii-2016", "e: {equity-change: -25%}");
    // The shares, and the million that nothing looks through.
    assertThat(result.value("base.assets") - result.value("e.assets"))
        .isCloseTo(0.25 * 7e6, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: {corporate-spread: 100} | such as 100bp",
        "a: {corporate-spreads: 1%} | corporate-spread",
        "a: {title: Nothing} | moves nothing",
        "a: {government-spread-of: {France: 1%}} | not the code of a country",
        "a: {currency-change-of: -20%} | such as {USD: -20%}",
        "a: {downgrade-spread: 1%} | no bond is downgraded",
        "a: {lapse-mass: 40} | from 0% to 200%",
        "base: {va: 1bp} | is none of",
        "a: {equity-change: -25} | such as -25%",
        "a: {smoothing-point-years: 10} | only come earlier"
      })
  void aMistypedStressIsRefusedByLine(String stress, String message) {
    assertThatThrownBy(() -> stresses(stress))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("mine.yaml, line 2", message);
  }

  private static Case life() {
    return CaseReader.read(Path.of("examples/life-2025"), false);
  }

  static Case mismatched() {
    Case life = life();
    return insurer(life.market())
        .spreads(life.spreads())
        .assets(
            List.of(
                cash(5e6),
                Asset.builder("bond", AssetClass.CORPORATE, "EUR", 95e6)
                    .issuer("Maker", "DE")
                    .sector(Sector.NON_FINANCIAL)
                    .step(2)
                    .terms(100e6, 0, 1, life.date().plusDays(730))
                    .build()))
        .cashFlows(List.of(CashFlow.of("book", Scenario.BASE, 20, 150e6)))
        .build();
  }

  private static Case.Builder insurer(Publication market) {
    Case.Builder builder =
        Case.builder(Undertaking.of("Test Life", "", "DE", "EUR"), market.date(), market)
            .groups(List.of(Group.of("book", Line.OTHER_LIFE, "EUR", "DE")));
    Case bare = builder.build();
    Arrays.stream(Item.values()).filter(bare::needs).forEach(item -> builder.set(item, 0));
    return builder;
  }

  private static Asset cash(double amount) {
    return Asset.builder("cash", AssetClass.CASH, "EUR", amount)
        .issuer("Bank", "DE")
        .step(1)
        .build();
  }

  private static StressSet stresses(String... lines) {
    String text = Arrays.stream(lines).collect(joining("\n  ", "stresses:\n  ", "\n"));
    return StressSet.builtIn()
        .with(Content.of("mine.yaml", text.getBytes(UTF_8)))
        .only(Arrays.stream(lines).map(line -> line.substring(0, line.indexOf(':'))).toList());
  }

  static StudyResult run(Case subject, String regime, String... lines) {
    return Sensitivities.of(subject, Regimes.load(regime), CALCULATOR, stresses(lines), WORKERS);
  }

  static List<String> codes(StudyResult result) {
    return result.findings().stream().map(Finding::code).toList();
  }
}
