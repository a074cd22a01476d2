package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.testing.ToyModel;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The plans of an insurer with a two-year bond of 95 million, cash of 5 million and no tax. */
class PlansTest {
  static final Case INSURER =
      SensitivitiesTest.mismatched().toBuilder()
          .cashFlows(
              List.of(
                  CashFlow.of("book", Scenario.BASE, 1, 10e6).withPremiums(1e6),
                  CashFlow.of("book", Scenario.BASE, 10, 80e6),
                  CashFlow.of("book", Scenario.LAPSE_MASS, 0, 40e6),
                  CashFlow.of("book", Scenario.LAPSE_MASS, 10, 45e6)))
          .build();

  private static StudyResult plans(Case subject) {
    Stressed stressed = new Stressed(subject, Regimes.load("sii-2016"), Rules.CALCULATOR);
    AnalysisDraft draft = new AnalysisDraft("plans", "plans", stressed.base());
    draft.copy("base", stressed.base(), id -> true);
    Liquidity.add(stressed, StressSet.builtIn(), draft);
    Earning.add(stressed, draft);
    SolvencyProjection.add(
        stressed, StressSet.builtIn(), Map.of(), draft, new Workers(2, Workers.Progress.NONE));
    return draft.finish();
  }

  @Tag("slow")
  @Test
  void aQuotaShareTakesItsPartOfThePaymentsAndOfTheVaToBeEarned() {
    StudyResult result =
        plans(
            INSURER.toBuilder()
                .rows(
                    CaseTable.REINSURANCE,
                    List.of(Cession.of("book", "Re", Quality.ofStep(1)).withShare(0.25)))
                .build());
    assertThat(result.value("liquidity.base.month-12.in")).isEqualTo(1e6 + 0.25 * 10e6);
    assertThat(result.value("liquidity.base.month-12.out")).isEqualTo(10e6 + 0.25 * 1e6);
    assertThat(result.value("forced-sale.shortfall")).isEqualTo(0.75 * 40e6 - 5e6);
    double income = 95e6 * result.value("earning.EUR.risk-corrected-spread");
    assertThat(result.value("earning.EUR.margin"))
        .isCloseTo(
            income / (0.75 * result.value("base.with-va.best-estimate")) - 0.0014, within(1e-12));
  }

  @Test
  void aMassLapseWithoutCashFlowsIsLeftOutAndNotShownAsNoShortfall() {
    Case modelled = Ballast.readCase(ToyModel.EXAMPLE);
    Stressed stressed =
        new Stressed(
            modelled.toBuilder()
                .cashFlows(
                    modelled.cashFlows().where(flow -> flow.scenario() != Scenario.LAPSE_MASS))
                .build(),
            Regimes.load("sii-2027"),
            Rules.CALCULATOR);
    AnalysisDraft draft = new AnalysisDraft("plans", "plans", stressed.base());
    Liquidity.add(stressed, StressSet.builtIn(), draft);
    StudyResult result = draft.finish();
    assertThat(result.figures())
        .containsKeys("liquidity.base.lowest-balance", "forced-sale.loss")
        .doesNotContainKeys("liquidity.mass-lapse.lowest-balance", "forced-sale.shortfall");
    assertThat(SensitivitiesTest.codes(result)).contains("lapse-flows-missing");
  }

  /** At the end of 2025 the transitional has six years to run. */
  @Tag("slow")
  @Test
  void theTransitionalAndTheMatchingAdjustmentRunOff() {
    Group book = INSURER.groups().get(0).withVa(false);
    Function<Group, StudyResult> with =
        group -> plans(INSURER.toBuilder().groups(List.of(group)).build());
    StudyResult plain = with.apply(book);
    StudyResult deducted = with.apply(book.withTransitional(6e6));
    StudyResult matched = with.apply(book.withMatchingAdjustment(2e6));
    for (int year = 0; year <= 5; year++) {
      String funds = "projection.with-va.year-" + year + ".own-funds.eligible-scr";
      assertThat(deducted.value(funds) - plain.value(funds))
          .isCloseTo(6e6 - year * 1e6, within(0.01));
      // The lower best estimate also lowers the risk margin a little.
      assertThat(matched.value(funds) - plain.value(funds))
          .isCloseTo(2e6 * plain.value("projection.year-" + year + ".business-left"), within(2e4));
    }
  }

  /** With no tax and the same risk margin, it is the gain in own funds. */
  @Tag("slow")
  @Test
  void theOvershootIsNetOfReinsurance() {
    Case ceded =
        SensitivitiesTest.mismatched().toBuilder()
            .rows(
                CaseTable.REINSURANCE,
                List.of(Cession.of("book", "Re", Quality.ofStep(0)).withShare(0.8)))
            .build();
    StudyResult result = SensitivitiesTest.run(ceded, "sii-2016", "s: {corporate-spread: 100bp}");
    assertThat(result.value("s.overshoot"))
        .isNegative()
        .isCloseTo(
            result.value("s.with-va.own-funds.basic")
                - result.value("base.with-va.own-funds.basic"),
            within(1.0));
    assertThat(SensitivitiesTest.codes(result)).doesNotContain("va-overshoots");
  }

  /** EIOPA published 46 bp for March 2020, where the case's estimated spreads give 34. */
  @Tag("slow")
  @Test
  void halfTheApplicationRatioHalvesAPublishedVa() {
    Case crisis = Shared.readCase("crisis-2020");
    StudyResult result =
        SensitivitiesTest.run(crisis, "sii-2016", "h: {application-ratio-change: -50%}");
    assertThat(result.value("h.va.EUR.NL")).isCloseTo(0.0023, within(1e-12));
  }

  @Test
  void whatAStressCannotMoveIsNamed() {
    Case subject =
        INSURER.toBuilder()
            .groups(List.of(INSURER.groups().get(0).withVa(false).withMatchingAdjustment(2e6)))
            .cashFlows(
                List.of(
                    CashFlow.of("book", Scenario.BASE, 10, 80e6),
                    CashFlow.of("book", Scenario.INTEREST_UP, 9, 80e6)))
            .rows(
                CaseTable.DEBT,
                List.of(
                    SubordinatedDebt.of(
                            "loan",
                            SubordinatedDebt.Tier.NONE,
                            "EUR",
                            1e6,
                            0.05,
                            1,
                            INSURER.date().plusYears(10))
                        .withValue(1e6)))
            .build();
    assertThat(
            SensitivitiesTest.codes(SensitivitiesTest.run(subject, "sii-2027", "r: {rates: 50bp}")))
        .contains(
            "matching-adjustment-not-stressed",
            "debt-not-stressed",
            "cash-flows-not-stressed",
            "market-data-derived");
  }
}
