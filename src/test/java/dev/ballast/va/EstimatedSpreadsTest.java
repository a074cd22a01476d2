package dev.ballast.va;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatedSpreadsTest {
  @TempDir Path folder;

  /**
   * The risk-corrected spreads, in bp, of the 2016 recipe on spreads that were backed out
   * independently.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "2018-10-31, 2018-09-30, 22.4304, 115.2949",
    "2026-06-30, EIOPA_RFR_20260531.zip, 20.3409, 22.0182"
  })
  void spreadsAreBackedOutOfThreeSets(String date, String previous, double euro, double italy)
      throws IOException {
    Path regime =
        Files.writeString(
            folder.resolve("calculated.yaml"),
            "{id: calculated, extends: sii-2016, parameters: {va.source: {value: calculated,"
                + " source: s}}}");
    Case subject =
        Markets.singlePayment(Shared.market(date), "EUR", "IT", 1e8, 2e8)
            .earlierSets(Shared.market(previous), Shared.market("December 2015.zip"))
            .build();
    Result result = Rules.close(subject, regime.toString());
    // The expected values rest on yields that were rounded to seven decimals, which is 0.001 bp.
    assertThat(10_000 * result.value("rcs.EUR")).isCloseTo(euro, within(0.001));
    assertThat(10_000 * result.value("rcs.EUR.IT")).isCloseTo(italy, within(0.001));
    assertThat(result.findings())
        .anyMatch(finding -> finding.code().equals("spreads-estimated") && finding.barsFiling());
    assertThat(Rules.codes(Rules.close(subject, "sii-2016"))).doesNotContain("spreads-estimated");
  }

  @Test
  void theSetsAreNamedInTheCaseAndMustBeTheRightOnes() throws IOException {
    Path settings = Example.copyTo(folder).resolve("case.yaml");
    Example.edit(settings, "  eiopa: market", "  eiopa: market\n  eiopa-previous: market");
    assertThat(Ballast.readCase(folder).ignoredInputs())
        .extracting(Location::column)
        .containsExactly("market.eiopa-previous");
    Files.delete(folder.resolve("spreads.csv"));
    Refused.by(() -> Ballast.readCase(folder)).at("case.yaml::market.eiopa-2015", "needed");
    Example.edit(settings, "  eiopa: market", "  eiopa: market\n  eiopa-2015: market");
    Refused.by(() -> Ballast.readCase(folder))
        .at("case.yaml::market.eiopa-previous", "2025-12-31 & 2025-11-30");
  }
}
