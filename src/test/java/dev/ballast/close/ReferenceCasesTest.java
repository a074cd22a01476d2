package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.report.terminal.Explanation;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference cases, whose figures two independent implementations of the method agree on. */
class ReferenceCasesTest {
  /** The expected file has cents for amounts and eight decimals for the rest. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"italy-2018", "crisis-2020", "year-end-2025", "savings-2026"})
  void everyFigureAgreesToItsLastDigit(String name) throws IOException {
    Path folder = Shared.path("cases/" + name);
    Case subject = Shared.readCase(name);
    List<String[]> table =
        Files.readAllLines(folder.resolve("expected.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    for (int column = 1; column <= 3; column++) {
      Result result = Rules.close(subject, table.get(0)[column]);
      for (String[] row : table.subList(1, table.size())) {
        if (row[column].isEmpty()) {
          assertThat(result.figures()).doesNotContainKey(row[0]);
        } else {
          double lastDigit = new BigDecimal(row[column]).ulp().doubleValue();
          assertThat(result.value(row[0]))
              .as("%s under %s", row[0], result.regime())
              .isCloseTo(Double.parseDouble(row[column]), within(lastDigit));
        }
      }
      Trace.assertComplete(result);
    }
  }

  /**
   * The example is the year-end case on plain tables, so these are that case's expected figures.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "sii-2016, 0.0014, 505627207.15, 791221193.80, 521192788.47, 742821374.43",
    "eiopa-2020, 0.0018, 507379447.54, 830510768.06, 536842762.13, 768075706.60",
    "sii-2027, 0.0026, 485205172.91, 887895044.74, 525718266.96, 798441383.28"
  })
  void theExampleNeedsNothingOutsideTheProject(
      String regime, double va, double scr, double funds, double scrWithout, double fundsWithout) {
    Result result = Rules.close(Example.CASE, regime);
    assertThat(result.value("va.EUR.IT")).isEqualTo(va);
    assertThat(
            Stream.of(
                    "with-va.scr",
                    "with-va.own-funds.eligible-scr",
                    "without-va.scr",
                    "without-va.own-funds.eligible-scr")
                .mapToDouble(result::value)
                .toArray())
        .containsExactly(new double[] {scr, funds, scrWithout, fundsWithout}, within(0.01));
    Trace.assertComplete(result);
  }

  @Tag("slow")
  @Test
  void theFindingsTellWhatTheCasesWereMadeToShow() {
    assertThat(Rules.codes(Rules.close(Shared.readCase("crisis-2020"), "sii-2027")))
        .contains("scr-not-covered-without-va", "bra-applied", "regime-not-in-force")
        .doesNotContain("scr-not-covered", "mcr-not-covered-without-va");
    Case savings = Shared.readCase("savings-2026");
    assertThat(Rules.codes(Rules.close(savings, "sii-2027"))).contains("bra-stopped");
    assertThat(Rules.codes(Rules.close(savings, "sii-2016")))
        .contains("bra-not-in-regime")
        .doesNotContain("regime-not-in-force");
  }

  @Test
  void italysVaIsExplainedStepByStep() {
    Result result = Rules.close(Shared.readCase("italy-2018"), "sii-2027");
    assertThat(Explanation.of(result, "va.EUR.IT", Integer.MAX_VALUE))
        .contains("va.EUR.IT = 77 bp", "away from zero", "va.rounding-step = 1bp")
        .contains("cssr.EUR = 0.688794", "va.EUR.IT.omega = 1", "rcs.EUR.IT = 141.4271 bp")
        .containsPattern(
            "30% x [\\d.]+ bp \\(band 1.* 20% x [\\d.]+ bp \\(band 2.* 15% x [\\d.]+ bp \\(band 3.*"
                + " capped at")
        .contains("Art 51(2)", "Art 77d(4)", "sheet LTAS_Govts", "spreads.csv, rows");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"italy-2018", "crisis-2020", "year-end-2025", "savings-2026"})
  void soundInputsAreNotQueried(String name) {
    Result result = Rules.close(Shared.readCase(name), "sii-2027");
    assertThat(result.findings())
        .noneMatch(
            finding ->
                finding.source().contains("check on its inputs")
                    && !finding.message().endsWith("not read: expected.csv."))
        .extracting(Finding::code)
        .doesNotContain("issuer-names-differ", "bra-history-doubtful", "no-country-portfolio");
  }
}
