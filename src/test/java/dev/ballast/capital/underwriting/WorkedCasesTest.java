package dev.ballast.capital.underwriting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.ids.Catalogue;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The two worked insurers of ../shared/underwriting, whose figures come from a separate,
 * model-written script.
 */
class WorkedCasesTest {
  private static final List<String> TABLES =
      CaseTable.UNDERWRITING.stream().map(table -> table.name() + ".csv").toList();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"alpina, sii-2016", "alpina, sii-2027", "borealis, sii-2016", "borealis, sii-2027"})
  void everyFigureIsAsExpected(String name, String regime) throws IOException {
    Path source = Shared.path("underwriting/cases/" + name);
    Result result = Rules.closeInFull(write(source), regime);

    List<String[]> expected = rows(source.resolve("expected.csv"));
    int column = regime.equals("sii-2016") ? 1 : 2;
    assertThat(expected).hasSizeGreaterThan(100);
    SoftAssertions.assertSoftly(
        softly ->
            expected.stream()
                .filter(row -> !row[column].isEmpty())
                .forEach(
                    row -> {
                      for (String id :
                          row[0].startsWith("risk-margin")
                              ? List.of(row[0])
                              : List.of("with-va." + row[0], "without-va." + row[0])) {
                        Figure found = result.figures().get(id);
                        softly
                            .assertThat(found == null ? Double.NaN : found.value())
                            .as(id)
                            .isCloseTo(
                                Double.parseDouble(row[column]),
                                within(found != null && found.unit() != Unit.AMOUNT ? 1e-8 : 0.01));
                      }
                    }));
    assertThat(result.figures().keySet()).allMatch(Catalogue::knows);
    // Borealis writes workers' compensation, but lists no lapse group of a health line.
    assertThat(result.findings())
        .filteredOn(finding -> finding.code().equals("exposure-missing"))
        .hasSize(name.equals("borealis") ? 1 : 0)
        .allSatisfy(
            finding ->
                assertThat(finding.message())
                    .contains("workers-compensation", "lapse risk")
                    .containsOnlyOnce("has no row"));
    assertThat(Rules.codes(result))
        .doesNotContain(
            "cover-without-exposure",
            "volume-missing",
            "driver-gap",
            "table-unused",
            "zone-correlations-missing");
    assertThat(Rules.codes(result).contains("parameter-unknown"))
        .as("the motor loss of 2027 is a guess")
        .isEqualTo(name.equals("alpina") && regime.equals("sii-2027"));
  }

  /**
   * The worked cases have no balance sheet, so each line gets a token group. A present value
   * becomes one cash flow at time 0.
   */
  private Case write(Path source) throws IOException {
    for (String table : TABLES) {
      if (Files.exists(source.resolve(table))) {
        Files.copy(source.resolve(table), folder.resolve(table));
      }
    }
    List<String> groups =
        new ArrayList<>(
            List.of("group,line,currency,country,unit_value,capital_at_risk,written_premium"));
    List<String> flows =
        new ArrayList<>(List.of("group,scenario,time,benefits,discretionary,expenses,premiums"));
    rows(source.resolve("premium-reserve.csv")).stream()
        .map(row -> row[0])
        .distinct()
        .forEach(
            line -> {
              groups.add(line + "," + line + ",EUR,IT,,,10000000");
              flows.add(line + ",base,1,10000000,0,0,0");
            });
    if (Files.exists(source.resolve("health-slt.csv"))) {
      List<String[]> values = rows(source.resolve("health-slt.csv"));
      values.stream()
          .map(row -> row[0])
          .distinct()
          .forEach(group -> groups.add(group + ",health-life,EUR,IT,,,"));
      values.forEach(
          row -> flows.add(row[0] + "," + row[1] + ",0," + row[2] + "," + row[3] + ",0,0"));
    }
    Files.write(folder.resolve("liabilities.csv"), groups);
    Files.write(folder.resolve("cashflows.csv"), flows);
    Files.writeString(
        folder.resolve("assets.csv"),
        "id,class,currency,country,issuer,cqs,market_value\nCASH,cash,EUR,IT,Bank,1,2000000000\n");
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: Worked, country: IT, currency: EUR}
        date: 2025-12-31
        market: {eiopa: '%s', symmetric-adjustment: 0}
        balance-sheet: {other-assets: 0, other-liabilities: 0}
        tax: {rate: 25%%, base-equity: 1000000000}
        capital: {projected-risk-margin: yes}
        operational: {earned-premium-life: 0, previous-earned-premium-life: 0, earned-premium-non-life: 1000, previous-earned-premium-non-life: 1000}
        tables:
          given: {file: '%s', constants: {reason: Stated in the worked case}}
        """
            .formatted(
                Example.FOLDER.resolve("market").toAbsolutePath(), source.resolve("given.csv")));
    return Ballast.readCase(folder);
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
