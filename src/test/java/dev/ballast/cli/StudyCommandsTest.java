package dev.ballast.cli;

import static dev.ballast.study.StudyTesting.read;
import static dev.ballast.study.StudyTesting.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.testing.Command;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  @TempDir Path folder;

  /** An @ stands for the examples' folder. */
  private Command study(String words, Object... more) {
    Stream<String> arguments =
        Stream.of(words.split(" ", -1)).map(word -> word.replace("@", "examples/studies/"));
    return Command.run(
        Stream.of(
                Stream.of("study"),
                arguments,
                Stream.of(more),
                Stream.of("--out", folder.resolve("out")))
            .flatMap(part -> part)
            .toArray());
  }

  private JsonNode result() throws IOException {
    return new ObjectMapper().readTree(read(folder.resolve("out/result.json")));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "backtest @history.csv --regimes sii-2016,@ania.yaml --from 2018-06 --to 2019-01 --ar5 70%"
            + " --published @published-va.csv --points-per-bp"
            + " 1.3|series.csv|ania.IT.against.published.median-gap",
        "drivers @panel.csv --factors gov_spread_bp --instrument-lags 2-4"
            + " --collapse|coefficients.csv|coefficient.gov_spread_bp.L0",
        "simulate @stylised.yaml --regimes sii-2027 --paths 500 --seed"
            + " 3|balance-sheet.csv|sii-2027.dynamic-va.floored",
        "guarantees @guarantees --paths 200 --threads 1|guarantees.csv|vog"
      })
  void eachExampleWritesItsResultTablesAndPage(String words, String table, String figure)
      throws IOException {
    Command run = study(words);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(table, "report.html");
    assertThat(result().at("/figures/" + figure).asDouble()).isPositive();
    assertThat(result().get("status").asText()).isEqualTo("pro-forma");
    assertThat(result().get("files")).isNotEmpty();
    assertThat(rows(read(folder.resolve("out").resolve(table)))).isNotEmpty();
    Document page = Jsoup.parse(read(folder.resolve("out/report.html")));
    assertThat(page.select("figure svg")).hasSizeGreaterThan(1);
    assertThat(page.select("table")).isNotEmpty();
    assertThat(page.html()).doesNotContain("NaN");
  }

  @Test
  void theSeriesHasItsFixedColumnsAndTakesRatiosByArea() {
    study("backtest @history.csv --regimes sii-2027 --from 2025-12 --cssr IT=25%,50%");
    String series = read(folder.resolve("out/series.csv"));
    assertThat(series).startsWith("date,area,regime,va_bp\n2025-12-31,EUR,sii-2027,");
    double[] vas =
        rows(series).stream().mapToDouble(row -> Double.parseDouble(row.get("va_bp"))).toArray();
    // No macro VA fires that month.
    assertThat(vas).containsExactly(new double[] {vas[0], vas[0] / 2}, within(1e-12));
  }

  @Test
  void driversCanTakeTheVaFromARegime() throws IOException {
    String options = " --factors gov_spread_bp --instrument-lags 2-4 --collapse";
    Path history = Shared.path("studies/history/model-bonds.csv");
    List<String> lines =
        read(Shared.path("studies/panel/va-panel.csv"))
            .lines()
            .filter(line -> line.matches("country.*|(IT|PT|ES),2018.*"))
            .toList();
    Path factors = Files.write(folder.resolve("factors.csv"), lines);
    assertThat(
            study("drivers " + factors + options, "--history", history, "--regime", "sii-2027")
                .status())
        .isZero();
    double calculated = result().at("/figures/coefficient.va_bp.L1").asDouble();

    Map<String, String> expected =
        rows(read(Shared.path("studies/history/expected-va.csv"))).stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("country") + "," + row.get("date"),
                    row -> row.get("va_2027_bp")));
    Files.write(
        factors,
        lines.stream()
            .map(line -> line + "," + expected.getOrDefault(line.substring(0, 13), "va_bp"))
            .toList());
    assertThat(study("drivers " + factors + options).status()).isZero();
    assertThat(calculated)
        .isCloseTo(result().at("/figures/coefficient.va_bp.L1").asDouble(), within(1e-4))
        .isNotZero();
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path panel =
        Files.writeString(
            folder.resolve("p.csv"),
            read(Path.of("examples/studies/panel.csv"))
                .replace("gov_spread_bp", "<b>x")
                .replace("AT,", "=1+1,"));
    assertThat(
            study("drivers " + panel + " --factors <b>x --instrument-lags 2-3 --collapse").status())
        .isZero();
    Document page = Jsoup.parse(read(folder.resolve("out/report.html")));
    assertThat(page.select("b")).isEmpty();
    assertThat(page.text()).contains("<b>x.L0");
    assertThat(read(folder.resolve("out/residuals.csv"))).contains("\n'=1+1,");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "backtest @gone.csv|gone.csv & no such file",
        "backtest @panel.csv|panel.csv & column portfolio & missing",
        "backtest docs|docs & two months",
        "backtest @history.csv --regimes sii-2016 --from 2030-01|2016-09-30 & 2025-12-31",
        "backtest @history.csv --from soon|soon & month",
        "backtest @history.csv --regimes sii-2016 --areas DE|no portfolio & DE",
        "backtest @history.csv --cssr 60|60 & 0 and 1",
        "backtest @history.csv --ar5 DE=60%|ratio & DE",
        "backtest @history.csv --regimes sii-2016,sii-2016|sii-2016 & twice",
        "backtest @history.csv --regimes sii-2072|sii-2072 & built-in",
        "backtest @history.csv --threads 0|--threads must be",
        "backtest @history.csv --regimes sii-2016 --from 2025-12 --case"
            + " examples/with-profit-2027|Use --points-per-bp",
        "drivers @panel.csv --regime sii-2027|go together",
        "drivers @panel.csv --factors gov_spread_bp|--collapse",
        "simulate @stylised.yaml --regimes sii-2027 --paths 5|number of paths",
        "simulate examples/life-2025 --regimes sii-2016|study.yaml & no such file",
        "guarantees @stylised.yaml|stylised.yaml & history & not known"
      })
  void refusesBadUseAndWritesNothing(String words, String facts) {
    study(words).assertRefused(facts);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
