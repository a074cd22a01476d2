package dev.ballast.qrt;

import static dev.ballast.qrt.RiskTemplatesTest.near;
import static dev.ballast.qrt.RiskTemplatesTest.unknown;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Provision;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.Markets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The templates that break the provisions down: by kind, year, country, currency and measure. */
class ProvisionTemplatesTest {
  /**
   * A motor insurer on a flat curve of 2%. At home its claims are worth 100m and their expenses
   * 10m, and its premium provision is 50m of claims less 20m of premiums. It cedes a fifth of that.
   */
  private static Result motor(double claimsInGermany) {
    Case subject =
        Markets.singlePayment(Markets.of(Markets.flatArea("EUR", 0.02, 0.0)), "EUR", "IT", 0, 900e6)
            .set(Item.EARNED_PREMIUM_NON_LIFE, 100e6)
            .set(Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE, 100e6)
            .groups(
                List.of(
                    Group.of("home", Line.MOTOR_LIABILITY, "EUR", "IT")
                        .withVa(false)
                        .withWrittenPremium(80e6),
                    Group.of("abroad", Line.MOTOR_LIABILITY, "EUR", "DE")
                        .withVa(false)
                        .withWrittenPremium(5e6)))
            .cashFlows(
                List.of(
                    CashFlow.of("home", Scenario.BASE, 1, 102e6)
                        .withExpenses(10.2e6)
                        .inProvision(Provision.CLAIMS),
                    CashFlow.of("home", Scenario.BASE, 2, 52.02e6).inProvision(Provision.PREMIUM),
                    CashFlow.of("home", Scenario.BASE, 0, 0)
                        .withPremiums(20e6)
                        .inProvision(Provision.PREMIUM),
                    CashFlow.of("abroad", Scenario.BASE, 0, claimsInGermany)
                        .inProvision(Provision.CLAIMS)))
            .rows(
                CaseTable.REINSURANCE,
                List.of(
                    Cession.of("home", "Re", Quality.ofStep(2))
                        .withShare(0.2)
                        .withRiskMitigation(0.0)))
            .given(List.of(Given.of("scr.non-life", 40e6, "a test")))
            .build();
    Result result = Filings.close(subject, "sii-2016", TemplateSet.ANNUAL);
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
    return result;
  }

  @Test
  void nonLifeProvisionsShowTheirCashFlowsAndWhatIsCeded() {
    Result result = motor(5e6);
    ToDoubleFunction<String> cell = Filings.numbers(result);
    near(cell, "S.17.01 R0070 C0050", 30e6);
    near(cell, "S.17.01 R0170 C0180", 115e6);
    near(cell, "S.17.01 R0110 C0050", 6e6);
    near(cell, "S.17.01 R0200 C0050", 22e6);
    near(cell, "S.17.01 R0350 C0050", 1);
    near(cell, "S.17.01 R0360 C0050", 2);
    near(cell, "S.17.01 R0370 C0050", 50e6);
    near(cell, "S.17.01 R0390 C0050", 20e6);
    near(cell, "S.17.01 R0410 C0050", 105e6);
    near(cell, "S.17.01 R0420 C0180", 10e6);
    assertThat(unknown(result, "S.17.01")).allMatch(place -> place.matches("R0(450|500) .*"));
  }

  @Test
  void nonLifeCashFlowsAreUndiscountedAndTheirRecoverablesAfterDefault() {
    Result result = motor(5e6);
    ToDoubleFunction<String> cell = Filings.numbers(result);
    near(cell, "S.18.01 R0010 C0050", 107e6);
    near(cell, "S.18.01 R0010 C0030", 20e6);
    near(cell, "S.18.01 R0020 C0010", 52.02e6);
    double afterDefault = cell.applyAsDouble("S.17.01 R0330 C0180") / 28e6;
    assertThat(afterDefault).isStrictlyBetween(0.99, 1.0);
    near(cell, "S.18.01 R0020 C0090", 0.2 * 52.02e6 * afterDefault);
    assertThat(Filings.csv(result)).containsEntry("S.18.01 R1000 C1000", "4");
  }

  @Test
  void aCountryHasARowUnlessTheHomeCountryHasOverNineTenths() {
    // 140m is 96.6% of 145m, and 87.5% of 160m.
    assertThat(Filings.csv(motor(5e6)))
        .containsEntry("S.17.03 R0010 C0050", "140000000")
        .containsEntry("S.17.03 R0020 C0050", "5000000")
        .doesNotContainKey("S.17.03 R0100 C0050 x28|DE");
    assertThat(Filings.csv(motor(20e6)))
        .containsEntry("S.17.03 R0100 C0050 x28|DE", "20000000")
        .doesNotContainKey("S.17.03 R0020 C0050");
  }

  @Test
  void theTransitionalComesOffItsOwnGroup() {
    Result result = Filings.close(Filings.withMeasures(), "sii-2016");
    ToDoubleFunction<String> cell = Filings.numbers(result);
    double savings = requireNonNull(result.figures().get("with-va.best-estimate.savings")).value();
    near(cell, "S.12.02 R0010 C0020", savings - 50e6);
    near(cell, "S.22.05 R0030 C0010", savings);
    near(cell, "S.22.05 R0070 C0010", 50e6);
    // The group is the whole of the with-profit line.
    near(cell, "S.22.05 R0080 C0010", cell.applyAsDouble("S.12.01 R0200 C0020"));
    assertThat(unknown(result, "S.22.05"))
        .containsExactly("R0010 C0010", "R0050 C0010", "R0060 C0010");
  }

  @Test
  void liabilitiesByCurrencyTieToTheBalanceSheet(@TempDir Path folder) throws IOException {
    Result result =
        Filings.close(
            Filings.exampleWith(
                folder,
"""
filing:
  due: [S.02.02]
  cells:
    S.02.01 R0820 C0010: 1500000
    S.02.01 R0800 C0010: 2500000
"""),
            "sii-2016");
    ToDoubleFunction<String> cell = Filings.numbers(result);
    double dollars =
        requireNonNull(result.figures().get("with-va.best-estimate.annuities-usd")).value();
    near(cell, "S.02.02 R0110 C0050 USD", dollars);
    near(cell, "S.02.02 R0200 C0030", cell.applyAsDouble("S.02.01 R0900 C0010") - dollars);
    near(cell, "S.02.02 R0130 C0030", 1.5e6);
    near(cell, "S.02.02 R0150 C0020", 2.5e6);
    assertThat(unknown(result, "S.02.02")).isEmpty();
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
  }

  @Test
  void theEcbsVariantsAreFilledAlike() {
    Case subject =
        Filings.COMPOSITE.toBuilder()
            .filing(Filings.COMPOSITE.filing().affirming(FilingOptions.ECB))
            .build();
    Result result = Filings.close(subject, "sii-2016", TemplateSet.QUARTERLY);
    assertThat(Filings.csv(result)).containsKeys("SE.17.01 R0160 C0180", "SE.02.01 R0900 C0010");
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
  }
}
