package dev.ballast.capital.underwriting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.ids.Catalogue;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.testing.WorkedCases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The two worked insurers of ../shared/underwriting, whose figures come from a separate,
 * model-written script.
 */
class WorkedCasesTest {

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"alpina, sii-2016", "alpina, sii-2027", "borealis, sii-2016", "borealis, sii-2027"})
  void everyFigureIsAsExpected(String name, String regime) throws IOException {
    Path source = Shared.path("underwriting/cases/" + name);
    Result result = Rules.closeInFull(WorkedCases.write(source, folder), regime);

    List<String[]> expected = WorkedCases.rows(source.resolve("expected.csv"));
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
}
