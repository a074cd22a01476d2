package dev.ballast.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.LiabilityModel;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stresses and the comparison of a case whose with-profit fund is valued by its own model. */
@Tag("slow")
class ModelStressesTest {
  private static final String[] STRESSES = {
    "equity-down-25: {equity-change: -25%}",
    "spreads-100bp: {government-spread: 100bp, corporate-spread: 100bp}",
    "ufr-down-15bp: {ufr: -15bp}",
    "inflation-100bp: {inflation: 100bp}"
  };

  @TempDir Path folder;

  @Test
  void withASwapAndTheListedRunsNoItemIsMissingForWantOfAFigure() throws IOException {
    Path copy = Example.copy(ToyModel.EXAMPLE, folder.resolve("case"));
    Files.writeString(
        copy.resolve("derivatives.csv"),
        """
        id,counterparty,cqs,currency,market_value,type,direction,notional,fixed_rate,maturity
        IRS-2047,Bank Two,1,EUR,-1000000,interest-rate-swap,receive-fixed,200000000,3.2%,2047-03-31
        """);
    Files.delete(copy.resolve("model-results.csv"));
    assertThat(ToyModel.rounds(copy, folder.resolve("runs"), "--stresses"))
        .as("two for the close, two for its stresses")
        .isEqualTo(4);

    assertThat(Command.run("pack", copy, "--out", folder.resolve("pack.zip")).status()).isZero();
    List<String> checklist =
        new String(Bundle.read(Content.of(folder.resolve("pack.zip"))).get("checklist.csv"), UTF_8)
            .lines()
            .toList();
    // Item 5 wants EIOPA's own publication, and the example's market is made up.
    assertThat(checklist.get(5)).contains("illustrative market data");
    List<String> others = checklist.stream().filter(line -> !line.startsWith("5,")).toList();
    assertThat(others)
        .hasSize(24)
        .noneMatch(
            line ->
                line.matches(
                    ".*(Not analysed|is missing|are missing|left out|does not have|takes the"
                        + " base).*"));
    assertThat(others.stream().filter(line -> line.contains(",missing,")))
        .isNotEmpty()
        .allMatch(line -> line.contains("is not attached"));
  }

  @Test
  void theExamplesTableAndAPlugInThatReadsTheShocksAgree() {
    Case tabled = CaseReader.read(ToyModel.EXAMPLE, true);
    StudyResult byTable = SensitivitiesTest.run(tabled, "sii-2027", STRESSES);
    StudyResult byPlugIn = SensitivitiesTest.run(pluggedIn(tabled, true), "sii-2027", STRESSES);
    for (String stress :
        List.of("equity-down-25", "spreads-100bp", "ufr-down-15bp", "inflation-100bp")) {
      for (String id :
          List.of(".with-va.best-estimate", ".with-va.scr", ".without-va.own-funds.basic")) {
        assertThat(byTable.value(stress + id))
            .as(stress + id)
            .isCloseTo(byPlugIn.value(stress + id), within(0.05));
      }
    }
    // Shares of 75 million in 1,000 lose a quarter. Policyholders bear half of the fund's 900
    // million's part.
    assertThat(
            byTable.value("equity-down-25.without-va.best-estimate")
                - byTable.value("base.without-va.best-estimate"))
        .isCloseTo(-0.5 * 900e6 * 0.25 * 0.075, within(0.02));
    assertThat(SensitivitiesTest.codes(byPlugIn))
        .doesNotContain("model-not-stressed", "stress-left-out");
  }

  @Test
  void aModelThatIgnoresTheShocksIsNamed() {
    assertThat(
            SensitivitiesTest.codes(
                SensitivitiesTest.run(
                    pluggedIn(CaseReader.read(ToyModel.EXAMPLE, true), false),
                    "sii-2027",
                    STRESSES[0])))
        .contains("model-not-stressed");
  }

  @Test
  void resultsOfAnotherShockAreNotUsed() {
    StudyResult result =
        SensitivitiesTest.run(
            CaseReader.read(ToyModel.EXAMPLE, true),
            "sii-2027",
            "equity-down-25: {equity-change: -30%}");
    assertThat(result.figures()).doesNotContainKey("equity-down-25.assets");
    assertThat(result.findings().toString()).contains("curves --stresses");
  }

  @Test
  void theListedRunsServeEveryStepOfAComparison() throws IOException {
    Path copy = Example.copy(ToyModel.EXAMPLE, folder.resolve("case"));
    Path mine =
        Files.writeString(
            folder.resolve("mine.yaml"),
            """
            id: mine
            extends: sii-2027
            parameters:
              va.general-application-ratio: {value: 60%, source: s}
              property.shock: {value: 20%, source: s}
            """);
    String regimes = "--regimes=sii-2027," + mine;
    assertThat(Command.run("compare", copy, regimes, "--out", folder.resolve("out")).status())
        .isEqualTo(2);
    assertThat(ToyModel.rounds(copy, folder.resolve("runs"), regimes)).isPositive();
    Command compare = Command.run("compare", copy, regimes, "--out", folder.resolve("out"));
    assertThat(compare.status()).as(compare.err()).isZero();
    assertThat(compare.out()).doesNotContain("counted with the next").contains("property.shock");
  }

  private static Case pluggedIn(Case subject, boolean heedsShocks) {
    double today = subject.assets().sum(Asset::marketValue);
    return subject.toBuilder()
        .rows(CaseTable.MODEL_RESULTS, List.of())
        .liabilityModel(
            new LiabilityModel() {
              @Override
              public String name() {
                return "Toy";
              }

              @Override
              public boolean covers(Case stressed, Group group) {
                return true;
              }

              @Override
              public ModelResult value(Case stressed, ModelRun run) {
                Map<String, Double> shocks = heedsShocks ? run.stress().shocks() : Map.of();
                double assets = heedsShocks ? stressed.assets().sum(Asset::marketValue) / today : 1;
                return run.result(
                    ToyModel.guaranteed(run.scenario(), run.rates(), shocks),
                    ToyModel.discretionary(run.scenario(), run.rates(), shocks, assets));
              }
            })
        .build();
  }
}
