package dev.ballast.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Item;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The projection of an insurer with a two-year bond of 95 million and cash of 5 million. */
class ProjectionTest {
  private static final Case INSURER = PlansTest.INSURER;
  private static final Series BASIC = INSURER.market().area("EUR").basic();
  private static final double GROWTH = 1 + BASIC.at(1);
  private static final String FUNDS = "projection.without-va.year-%s.own-funds.basic";

  @Test
  void theFirstYearIsTheCloseThatIsRolledForwardByHand() {
    StudyResult projected = project(INSURER, "years: 1");

    // The bond earns its yield for a year, less the risk correction. Then 9 million is paid, and
    // the rest is split 95 to 5 again.
    double spread = Math.sqrt(100 / 95.0) - 1 - BASIC.at(2);
    double price = 95e6 * (GROWTH + spread);
    double total = price + 5e6 * GROWTH - 95e6 * projected.value("earning.EUR.correction") - 9e6;
    Asset cash = INSURER.assets().get(0).toBuilder().marketValue(0.05 * total).build();
    Asset bond =
        INSURER.assets().get(1).toBuilder()
            .marketValue(0.95 * total)
            .terms(100e6 * 0.95 * total / price, 0, 1, INSURER.date().plusDays(730))
            .build();
    // A mass lapse changes the cash flows as it does today, in proportion to the business left.
    double late = 80e6 * Math.pow(1 + BASIC.at(10), -10);
    double left = late * GROWTH / (late + 10e6 / GROWTH);
    List<CashFlow> flows =
        List.of(
            CashFlow.of("book", Scenario.BASE, 9, 80e6),
            CashFlow.of("book", Scenario.LAPSE_MASS, 9, 80e6),
            CashFlow.of("book", Scenario.LAPSE_MASS, 0, left * 40e6),
            CashFlow.of("book", Scenario.LAPSE_MASS, 1, left * -9e6),
            CashFlow.of("book", Scenario.LAPSE_MASS, 10, left * -35e6));
    Result byHand =
        Rules.CALCULATOR.position(
            INSURER.toBuilder()
                .market(forwardMarket())
                .assets(List.of(cash, bond))
                .cashFlows(flows)
                .build(),
            Regimes.load("sii-2016"));

    assertThat(byHand.value("with-va.scr.life")).isPositive();
    assertThat(projected.value("projection.year-1.business-left")).isCloseTo(left, within(1e-12));
    for (String basis : List.of("with-va", "without-va")) {
      for (String name :
          List.of(
              "best-estimate",
              "risk-margin",
              "own-funds.eligible-scr",
              "scr.market",
              "scr",
              "mcr")) {
        assertThat(projected.value("projection." + basis + ".year-1." + name))
            .as(basis + " " + name)
            .isCloseTo(byHand.value(basis + "." + name), within(0.01));
      }
    }
  }

  /** Today's one-year forward rates, to five decimals, with December 2025's VA of 14 bp. */
  private static Publication forwardMarket() {
    double[] rates =
        IntStream.rangeClosed(1, 150)
            .map(term -> Math.min(term, 149))
            .mapToDouble(
                term ->
                    Numbers.round(
                        Math.pow(Math.pow(1 + BASIC.at(term + 1), term + 1) / GROWTH, 1.0 / term)
                            - 1,
                        5))
            .toArray();
    Map<String, AreaCurves> areas = new TreeMap<>(INSURER.market().areas());
    for (String code : List.of("EUR", "DE")) {
      AreaCurves area = INSURER.market().area(code);
      areas.put(
          code,
          new AreaCurves(
              code,
              area.name(),
              20,
              40,
              area.ufr(),
              area.alpha(),
              0.0014,
              Series.yearly(rates, "by hand"),
              Series.yearly(Arrays.stream(rates).map(rate -> rate + 0.0014).toArray(), "by hand"),
              null,
              "by hand"));
    }
    return INSURER.market().withAreas(areas).dated(LocalDate.of(2026, 12, 31));
  }

  @Test
  void aDividendLeavesOwnFundsWhenDeclaredAndCashAYearLater() {
    StudyResult plain = project(INSURER, "years: 2");
    StudyResult paying = project(INSURER, "years: 2, dividends: [3000000, 0]");
    assertThat(paying.value(FUNDS.formatted(1)) - plain.value(FUNDS.formatted(1)))
        .isCloseTo(-3e6, within(0.01));
    assertThat(paying.value("projection.year-1.assets"))
        .isEqualTo(plain.value("projection.year-1.assets"));
    assertThat(paying.value("projection.year-2.assets") - plain.value("projection.year-2.assets"))
        .isCloseTo(-3e6, within(0.01));
  }

  @Test
  void newBusinessBringsItsBestEstimateAndItsProfit() {
    StudyResult plain = project(INSURER, "years: 1");
    StudyResult writing =
        project(INSURER, "years: 1, new-business: {book: {volume: 10%, profit: 500000}}");
    ToDoubleFunction<String> gain = id -> writing.value(id) - plain.value(id);
    Series forward = forwardMarket().area("EUR").basic();
    double written = 0.1 * (9e6 / (1 + forward.at(1)) + 80e6 * Math.pow(1 + forward.at(10), -10));
    assertThat(gain.applyAsDouble("projection.without-va.year-1.best-estimate"))
        .isCloseTo(written, within(0.01));
    assertThat(gain.applyAsDouble("projection.year-1.assets"))
        .isCloseTo(written + 5e5, within(0.01));
    assertThat(gain.applyAsDouble("projection.without-va.year-1.scr")).isPositive();
  }

  @Test
  void debtIsIssuedPaysInterestAndMatures() {
    Case indebted =
        INSURER.toBuilder()
            .set(Item.TIER_3, 1e6)
            .rows(
                CaseTable.DEBT,
                List.of(
                    SubordinatedDebt.of(
                            "old",
                            SubordinatedDebt.Tier.TIER_2,
                            "EUR",
                            2e6,
                            0.05,
                            1,
                            INSURER.date().plusYears(2))
                        .withValue(2e6)))
            .build();
    StudyResult result =
        project(
            indebted,
            "years: 3, debt-interest: 4%, debt: [{year: 1, tier: tier-2, issued: 3000000, coupon:"
                + " 6%}, {year: 2, tier: tier-3, repaid: 1000000}]");
    assertThat(result.value("projection.year-1.cash.debt"))
        .isCloseTo(3e6 - 0.05 * 2e6 - 0.04 * 1e6, within(0.01));
    assertThat(result.value("projection.year-2.cash.debt"))
        .isCloseTo(-1.05 * 2e6 - 1.04 * 1e6 - 0.06 * 3e6, within(0.01));
    assertThat(result.value("projection.year-3.cash.debt")).isCloseTo(-0.06 * 3e6, within(0.01));
  }

  /** Paying the tax that was deferred changes nothing but where it stands. */
  @Test
  void taxOnAYearsProfitIsPaidTheYearAfter() {
    Result today = Rules.CALCULATOR.position(INSURER, Regimes.load("sii-2016"));
    Case taxed =
        INSURER.toBuilder()
            .set(Item.TAX_RATE, 0.25)
            .set(Item.TAX_BASE_EQUITY, today.value("without-va.excess-before-tax"))
            .build();
    StudyResult result = project(taxed, "years: 2");
    assertThat(result.value("projection.year-1.cash.tax")).isZero();
    assertThat(-result.value("projection.year-2.cash.tax"))
        .isPositive()
        .isCloseTo(
            Math.abs(result.value("projection.without-va.year-1.deferred-tax")), within(0.01));
  }

  /** The only bond is repaid in the second year, and the plan's bond has a spread of 2%. */
  @Test
  void thePlansBondsAreBoughtAtParAndEarnTheirSpread() {
    String plan =
        "years: 3, reinvestment: [{share: 100%%, class: government, country: DE, cqs: 0, term: 1,"
            + " spread: %s}]";
    StudyResult flat = project(INSURER, plan.formatted("0%"));
    StudyResult wide = project(INSURER, plan.formatted("2%"));
    double assets = flat.value("projection.year-2.assets");
    assertThat(wide.value("projection.year-2.assets")).isCloseTo(assets, within(0.01));
    // 2028 has 366 days. On the last, the gain compounds at the rate plus half the spread: under
    // 4%.
    assertThat(wide.value("projection.year-3.assets") - flat.value("projection.year-3.assets"))
        .isCloseTo(0.95 * assets * 0.02 * 366 / 365, within(0.95 * assets * 0.02 * 0.04 / 365));
  }

  @Test
  void aRatioBelowTheAppetiteIsNamedAndAStressHasItsOwnPath() {
    StudyResult result =
        project(INSURER, "years: 1, risk-appetite: 900%, stresses: [spreads-100bp]");
    assertThat(SensitivitiesTest.codes(result)).contains("below-risk-appetite");
    assertThat(result.value("projection.spreads-100bp.year-1.va.EUR.DE"))
        .isEqualTo(result.value("projection.spreads-100bp.year-0.va.EUR.DE"))
        .isGreaterThan(result.value("projection.year-1.va.EUR.DE"));
    assertThat(result.value("projection.spreads-100bp.year-1.assets"))
        .isLessThan(result.value("projection.year-1.assets"));
  }

  @Tag("slow")
  @Test
  void renewingAllNonLifeBusinessKeepsItsCashFlowsAndVolumes() {
    Case subject = CaseReader.read(Path.of("examples/non-life-2025"), true);
    String renewals =
        subject.groups().items().stream()
            .map(group -> group.name() + ": {volume: 100%}")
            .collect(Collectors.joining(", "));
    StudyResult result = project(subject, "years: 2, new-business: {" + renewals + "}");
    // Only the curve differs: forward rates are up to half a point higher, on a duration of three
    // years.
    for (String name : List.of("best-estimate", "scr.non-life", "scr.health")) {
      assertThat(
              result.value("projection.without-va.year-2." + name)
                  / result.value("projection.without-va.year-0." + name))
          .as(name)
          .isBetween(1 - 3 * 0.005, 1.0);
    }
  }

  /** Every sum insured of the composite is for homes, and its one dollar bond matures in year 5. */
  @Tag("slow")
  @Test
  void anExposureFollowsItsOwnLineAndAHedgeItsAssets() {
    Case composite = CaseReader.read(Path.of("examples/composite-2025"), true);
    Case subject =
        composite.toBuilder()
            .rows(
                CaseTable.ASSET_FLOWS,
                List.of(AssetFlow.of("TOLL-ROAD", 1, 12.5e6), AssetFlow.of("TOLL-ROAD", 3, 0)))
            .build();
    StudyResult result = project(subject, "new-business: {homes: {volume: 100%}}");
    Result today = Rules.CALCULATOR.position(subject, Regimes.load("sii-2016"));
    assertThat(result.value("projection.with-va.year-1.scr.non-life.catastrophe"))
        .isBetween(
            today.value("with-va.scr.non-life.catastrophe.natural"),
            today.value("with-va.scr.non-life.catastrophe"));
    assertThat(result.value("projection.with-va.year-5.scr.market.currency"))
        .isLessThan(today.value("with-va.scr.market.currency"));
    assertThat(SensitivitiesTest.codes(result)).contains("credit-losses-assumed");
  }

  @Test
  void noProfitIsMadeOnNoVolume() {
    StudyResult result =
        project(INSURER, "years: 2, new-business: {book: {volume: [10%, 0%], profit: 500000}}");
    assertThat(result.value("projection.year-2.cash.new-business")).isZero();
  }

  /**
   * Own funds are under 40 million, so a dividend of that much leaves the MCR's floor uncovered.
   */
  @Test
  void anMcrThatIsNotCoveredIsNamed() {
    assertThat(SensitivitiesTest.codes(project(INSURER, "years: 1, dividends: 40000000")))
        .contains("projected-mcr-not-covered");
  }

  @Tag("slow")
  @Test
  void aLineThatHasRunOffCanBeWrittenAgain() {
    Case subject = CaseReader.read(Path.of("examples/composite-2025"), true);
    StudyResult result =
        project(
            subject,
            "years: 8, new-business: {motor: {volume: [0%, 0%, 0%, 0%, 0%, 0%, 0%, 50%]}}");
    assertThat(result.value("projection.with-va.year-6.scr.non-life")).isCloseTo(0, within(1.0));
    assertThat(result.value("projection.with-va.year-7.scr.non-life")).isPositive();
    assertThat(result.figures()).containsKey("projection.with-va.year-8.ratio.scr");
  }

  @Test
  void aModelledGroupsCashFlowsGiveTodaysClose() {
    Case subject = CaseReader.read(ToyModel.EXAMPLE, true);
    Regime regime = Regimes.load("sii-2027");
    Close close = Rules.CALCULATOR.finish(subject, regime);
    List<CashFlow> rows = new ArrayList<>();
    ModelledFlows.of(close.valuation())
        .forEach(
            (owner, scenarios) ->
                scenarios.forEach((scenario, flows) -> rows.addAll(flows.rows(owner, scenario))));
    Result fitted =
        Rules.CALCULATOR.position(
            subject.toBuilder().cashFlows(rows).rows(CaseTable.MODEL_RESULTS, List.of()).build(),
            regime);
    for (String id :
        List.of("va.EUR.IT", "with-va.best-estimate", "with-va.scr", "without-va.scr")) {
      assertThat(fitted.value(id))
          .as(id)
          .isCloseTo(close.result().value(id), withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dividends: [10,000,000] | 3 values for 5 years",
        "risk-appetite: 140 | such as 140%",
        "new-business: {bok: {volume: 10%}} | book",
        "stresses: [spreads] | no stress 'spreads'",
        "debt: [{year: 6, tier: tier-2, issued: 1, coupon: 5%}] | from 1 to 5",
        "debt: [{year: 1, tier: tier-2, repaid: 1}] | repays more",
        "reinvestment: [{share: 60%, class: government, country: DE, cqs: 0, term: 5, spread: 0%}]"
            + " | add up to 100%"
      })
  void aMistakenPlanIsRefusedByLine(String plan, String message) {
    assertThatThrownBy(() -> set(plan).businessPlan().check(INSURER))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("plan.yaml, line 1", message);
  }

  private static StressSet set(String plan) {
    String text =
        "business-plan: {" + plan + (plan.contains("stresses") ? "" : ", stresses: []") + "}";
    return StressSet.builtIn().with(Content.of("plan.yaml", text.getBytes(UTF_8)));
  }

  static StudyResult project(Case subject, String plan) {
    StressSet set = set(plan);
    Stressed stressed = new Stressed(subject, Regimes.load("sii-2016"), Rules.CALCULATOR);
    AnalysisDraft draft = new AnalysisDraft("plans", "plans", stressed.base());
    Earning.add(stressed, draft);
    SolvencyProjection.add(
        stressed,
        set,
        set.projected().stream().collect(Collectors.toMap(stress -> stress, stressed::close)),
        draft,
        new Workers(2, Workers.Progress.NONE));
    return draft.finish();
  }
}
