package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.GROUPS;
import static dev.ballast.capital.underwriting.SmallInsurer.HOME_FLOWS;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimilarToLifeTest {
  private static final String CARE = "care,base,,1,10000000,,,\ncare,base,,2,10000000,,,\n";
  private static final String MEDICAL =
"""
care,medical-up,,1,11000000,,,
care,medical-up,,2,12000000,,,
care,medical-down,,1,9000000,,,
care,medical-down,,2,8000000,,,
""";

  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer =
        new SmallInsurer(folder)
            .table(
                "liabilities",
                GROUPS + "homes,fire-property,EUR,IT,,,40000000\ncare,health-life,EUR,IT,,,\n")
            .table("cashflows", HOME_FLOWS + CARE + MEDICAL);
  }

  @Test
  void theChargeFollowsEachBasisAndStaysOutOfTheLifeModule() {
    Result result = insurer.close();
    expect(result, "with-va.scr.health", value(true, 1, 2));
    expect(result, "without-va.scr.health", value(false, 1, 2));
    expect(result, "with-va.scr.life", 0);
    expect(result, "risk-margin.life.scr.health", value(false, 1, 2));
    expect(result, "risk-margin.non-life.scr.health", 0);
    assertThat(result.findings())
        .filteredOn(finding -> finding.code().equals("missing-health-scenarios"))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.message()).contains("expense").doesNotContain("disability"));
  }

  @Test
  void itsScenariosStayOutOfTheLifeTemplate() {
    insurer
        .table(
            "liabilities",
            GROUPS
                + "homes,fire-property,EUR,IT,,,40000000\n"
                + "care,health-life,EUR,IT,,,\n"
                + "term,other-life,EUR,IT,,0,\n")
        .table(
            "cashflows",
            HOME_FLOWS
                + CARE
                + MEDICAL
                + "care,mortality,,1,30000000,,,\n"
                + "term,base,,1,1000000,,,\n"
                + "term,mortality,,1,1500000,,,\n");
    expect(insurer.close(), "with-va.shock.mortality.liabilities", value(true, 1));
  }

  @Test
  void aQuotaShareLowersItAndItsEffectIsCalculated() {
    Result result =
        insurer.table("reinsurance", "group,reinsurer,cqs,share\ncare,Alpha Re,1,25%\n").close();
    expect(result, "with-va.scr.health", 0.75 * value(true, 1, 2));
    expect(result, "with-va.reinsurer.Alpha Re.risk-mitigation", 0.25 * value(true, 1, 2));
  }

  @Test
  void aModelMayLeaveOutTheScenariosThatDoNotApply() {
    Case subject = insurer.table("cashflows", HOME_FLOWS + CARE).read();
    Regime regime = Regimes.load("sii-2016");
    List<ModelRun> runs = Rules.CALCULATOR.plan(subject, regime, Set.of("care")).runs();
    assertThat(runs)
        .extracting(ModelRun::scenario)
        .containsAll(Scenario.healthStresses())
        .doesNotContain(Scenario.CATASTROPHE);

    // Income rises by 5 million, of which discretionary benefits absorb 2.
    List<ModelResult> results =
        runs.stream()
            .filter(run -> !run.scenario().isLife() || run.scenario() == Scenario.DISABILITY)
            .map(
                run ->
                    run.scenario() == Scenario.DISABILITY
                        ? run.result(24e6, 1e6)
                        : run.result(19e6, 3e6))
            .toList();
    Result result =
        Rules.close(subject.toBuilder().rows(CaseTable.MODEL_RESULTS, results).build(), "sii-2016");
    expect(result, "with-va.scr.health", 5e6);
    expect(result, "with-va.scr.health-net", 3e6);
    assertThat(result.value("with-va.scr.lac-tp")).isNegative();
  }

  @Test
  void aGroupWithNoHealthScenarioIsRefusedUnlessTheChargeIsGiven() {
    insurer.table("cashflows", HOME_FLOWS + CARE);
    Refused.by(insurer::close).at("liabilities.csv:3:line", "any health scenario & scr.health.slt");
    expect(
        insurer.table("given", GIVEN + "scr.health.slt,4000000" + REASON).close(),
        "with-va.scr.health-net",
        4e6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"care,catastrophe", "homes,mortality", "homes,medical-up"})
  void aScenarioOfOtherBusinessIsRefused(String row) {
    insurer.table("cashflows", HOME_FLOWS + row + ",,1,5,,,\n" + CARE + MEDICAL);
    Refused.by(insurer::read).at("cashflows.csv:6:scenario", "has no scenario");
  }

  private static void expect(Result result, String id, double value) {
    assertThat(result.value(id)).as(id).isCloseTo(value, within(0.01));
  }
}
