package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.GROUPS;
import static dev.ballast.capital.underwriting.SmallInsurer.HOME_FLOWS;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.discount;
import static dev.ballast.capital.underwriting.SmallInsurer.fireCharge;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.model.Case;
import dev.ballast.model.Election;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The risk margin with each risk on a driver from the cash flows. {@link WorkedCasesTest} has
 * stated drivers.
 */
class ProjectedMarginTest {

  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer = new SmallInsurer(folder).setting("capital: {projected-risk-margin: yes}");
  }

  @Test
  void aGivenModuleRunsOffWithTheBenefitsAndNeedsNoVolumes() {
    Stream.of("premium-reserve", "non-life-lapse", "natural-perils", "largest-risks")
        .forEach(table -> insurer.table(table, ""));
    insurer
        .table(
            "cashflows",
            SmallInsurer.FLOWS + "homes,base,,1,36000000,,,\nhomes,base,,2,24000000,,,\n")
        .table("given", SmallInsurer.GIVEN + "scr.non-life,20000000" + SmallInsurer.REASON);
    double left = 24e6 * discount(false, 2) / discount(false, 1);
    expect(
        insurer.close(),
        "risk-margin.non-life.scr.1",
        20e6 * left / value(false, 36, 24) + 0.03 * left);
  }

  @Test
  void premiumRiskEndsWithTheCoverAndLeavesClaimsBehind() {
    double catastrophe = Math.hypot(1.8e6, 2.4e6);
    double first = fireCharge(value(false, 6, 4), value(false, 30, 20));
    double today =
        Math.sqrt(first * first + catastrophe * catastrophe + 0.5 * first * catastrophe)
            + 0.03 * value(false, 36, 24);
    // After a year all premiums are earned. The 24 million that are still to pay are claims, and
    // the operational charge is on the 10 million earned or on them.
    double left = 24e6 * discount(false, 2) / discount(false, 1);
    double later = fireCharge(0, left) + 0.03 * left;

    Result result = insurer.close();
    expect(result, "risk-margin.non-life.scr.0", today);
    expect(result, "risk-margin.non-life.scr.1", later);
    expect(
        result,
        "with-va.risk-margin",
        0.06 * (today * discount(false, 1) + later * discount(false, 2)));
    assertThat(result.figures())
        .doesNotContainKeys("risk-margin.non-life.scr.2", "risk-margin.life");
    assertThat(Rules.codes(result))
        .contains("risk-margin-projection")
        .doesNotContain("risk-margin-run-off");
  }

  @Test
  void eachLifeRiskRunsOffWithItsOwnCashFlows() {
    insurer
        .table(
            "liabilities",
            GROUPS
                + "homes,fire-property,EUR,IT,,,40000000\n"
                + "term,other-life,EUR,IT,,900000000,\n"
                + "pension,other-life,EUR,IT,,,\n")
        .table(
            "cashflows",
            HOME_FLOWS
                + """
                term,base,,1,2000000,,,
                term,mortality,,1,3000000,,,
                pension,base,,1,5000000,,,
                pension,base,,2,5000000,,,
                pension,longevity,,1,5000000,,,
                pension,longevity,,2,6000000,,,
                """);
    Result result = insurer.close();
    double mortality = value(false, 1);
    double longevity = value(false, 0, 1);
    expect(
        result,
        "risk-margin.life.scr.0.life",
        Math.sqrt(mortality * mortality + longevity * longevity - 0.5 * mortality * longevity));
    // The term assurance has ended, and one of the pension's two payments is left.
    expect(
        result,
        "risk-margin.life.scr.1.life",
        longevity * (5e6 * discount(false, 2) / discount(false, 1)) / value(false, 5, 5));
    expect(
        result,
        "risk-margin",
        result.value("risk-margin.life") + result.value("risk-margin.non-life"));
    expect(result, "with-va.line.other-life.risk-margin", result.value("risk-margin.life"));
  }

  @Test
  void aGivenModuleRunsOffAsAWhole() {
    Result result = insurer.table("given", GIVEN + "scr.non-life,20000000" + REASON).close();
    expect(
        result,
        "risk-margin.non-life.scr.1.non-life",
        20e6 * (24e6 * discount(false, 2) / discount(false, 1)) / value(false, 36, 24));
  }

  @Test
  void aStatedDriverReplacesThatOfTheCashFlowsAndMustHaveEveryYear() {
    insurer.table(
        "run-off", "driver,time,value\nnon-life.catastrophe,0,8\nnon-life.catastrophe,3,2\n");
    expect(insurer.close(), "risk-margin.non-life.scr.3.non-life", Math.hypot(1.8e6, 2.4e6) / 4);
    assertThat(insurer.barring()).contains("driver-gap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "non-life.catastrophe,0,-1 | run-off.csv:2:value | negative",
        "non-life.catastrophe,0,0 | run-off.csv | non-life.catastrophe & is 0",
        "reserve.fire-propety,0,1 | run-off.csv:2:driver | reserve.fire-property",
        "non-life.lapse,0.5,1 | run-off.csv:2:time | whole"
      })
  void aDriverThatCannotServeIsRefused(String row, String place, String facts) {
    insurer.table("run-off", "driver,time,value\n" + row + "\n");
    Refused.by(insurer::close).at(place, facts);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"life-2025, sii-2016", "composite-2025, sii-2016", "with-profit-2027, sii-2027"})
  void theExamplesStartFromTheSameLifeChargeUnderBothMethods(String example, String regime) {
    Case subject = Shared.readCase(Path.of("examples", example));
    Result result =
        Rules.closeInFull(
            subject.toBuilder().elect(Election.PROJECTED_RISK_MARGIN).build(), regime);
    expect(
        result,
        "risk-margin.life.scr.0.life",
        Rules.close(subject, regime).value("without-va.scr.life"));
    assertThat(result.findings())
        .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    assertThat(result.figures().keySet()).allMatch(Catalogue::knows);
  }

  private static void expect(Result result, String id, double value) {
    assertThat(result.value(id)).as(id).isCloseTo(value, within(0.01));
  }
}
