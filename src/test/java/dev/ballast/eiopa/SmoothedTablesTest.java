package dev.ballast.eiopa;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Numbers;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Market tables by the first smoothing point, on the with-profit example with its model left out.
 */
class SmoothedTablesTest {
  @TempDir Path folder;
  private Path market;

  @BeforeEach
  void copy() throws IOException {
    market = Example.copy(ToyModel.EXAMPLE, folder).resolve("market");
  }

  @Tag("slow")
  @Test
  void aCaseOfMarch2027IsFileableUnlessItsMarketIsIllustrative() throws IOException {
    assertThat(close().findings())
        .filteredOn(Finding::barsFiling)
        .extracting(Finding::code)
        .containsExactly("market-illustrative");
    Example.edit(market.resolve("market.yaml"), "illustrative: yes\n", "");
    Command run = Command.run("run", folder, "--out", folder.resolve("out"));
    assertThat(run.status()).isZero();
    assertThat(ResultJson.read(folder.resolve("out")).status()).isEqualTo("fileable");
    assertThat(run.out()).contains("Regime: sii-2027");
  }

  /** The reference case of EIOPA's workbook of 19 May 2026, with its weights. */
  @Test
  void swapQuotesGiveEiopasCurves() throws IOException {
    Files.delete(folder.resolve("model-results.csv"));
    String quotes =
        Files.readString(market.resolve("swaps.csv"))
            .replace("%\n", "%,\n")
            .replace("rate\n", "rate,llfr_weight\n")
            .replace("3.233%,", "3.233%,33%");
    Files.writeString(
        market.resolve("swaps.csv"),
        quotes + "EUR,25,3.25%,12%\nEUR,30,3.2431%,48%\nEUR,40,3.206%,4%\nEUR,50,3.131%,3%\n");
    Files.writeString(
        folder.resolve("given.csv"), "figure,value,reason\nva.EUR.IT,34bp,the workbook's\n");
    Result result = close();
    Map.of(
            "basic",
            List.of(0.03209, 0.03235, 0.03287),
            "IT.with-va",
            List.of(0.0356, 0.03492, 0.0334),
            "up",
            List.of(0.04891, 0.04547, 0.03682),
            "IT.with-va.down",
            List.of(0.01448, 0.01605, 0.02798))
        .forEach(
            (name, rates) ->
                assertThat(
                        Stream.of(20, 30, 150)
                            .map(year -> result.curves().get("curve.EUR." + name).get(year - 1)))
                    .as(name)
                    .isEqualTo(rates));
  }

  @Test
  void aPublishedCurveIsTakenAsItStandsAndMustHangTogether() throws IOException {
    Result bootstrapped = close();
    List<Double> rates = bootstrapped.curves().get("curve.EUR.basic");
    double llfr = (20 * Math.log1p(rates.get(19)) - 15 * Math.log1p(rates.get(14))) / 5;
    Files.delete(folder.resolve("model-results.csv"));
    Files.delete(market.resolve("swaps.csv"));
    Files.writeString(
        market.resolve("curves.csv"),
        IntStream.range(0, 150)
            .mapToObj(i -> "EUR," + (i + 1) + "," + Numbers.plain(rates.get(i)) + "\n")
            .collect(joining("", "area,maturity,basic\n", "")));
    String areas = "area,smoothing_point,previous_tenor,ufr,llfr\nEUR,20,15,%s,%s\n";
    Files.writeString(
        market.resolve("areas.csv"), areas.formatted("0.033", Numbers.brief(llfr + 1e-5, 8)));
    Result published = close();
    assertThat(published.curves().get("curve.EUR.basic")).isEqualTo(rates);
    assertThat(published.curves().get("curve.EUR.up").get(59))
        .isCloseTo(bootstrapped.curves().get("curve.EUR.up").get(59), within(3e-5));

    Files.writeString(market.resolve("areas.csv"), areas.formatted("0.0345", ""));
    Refused.by(this::close).stating("curves.csv & EUR & LLFR & UFR");
    Files.writeString(market.resolve("areas.csv"), areas.formatted("0.033", "0.0322488713"));
    Refused.by(this::close).at("areas.csv:2:llfr", "swap quotes");
  }

  @Test
  void aPublishedSpreadIsNeverScaledAgainAndAnEditOfItsRulesIsNotIgnored() throws IOException {
    assertThat(close().value("rcs.EUR")).isEqualTo(0.0045);
    Path edited =
        Files.writeString(
            folder.resolve("edit.yaml"),
            """
            id: edit
            title: An edit
            extends: sii-2027
            parameters:
              risk-correction.other.cap: {value: 100%, source: a test}
            """);
    Refused.by(() -> Rules.close(Ballast.readCase(folder), edited.toString()))
        .stating("market's spreads");
    Refused.by(() -> Rules.close(Ballast.readCase(folder), "sii-2016")).stating("Smith-Wilson");
  }

  @Test
  void aCountryWithNoSpreadGetsNoMacroVaAndACurrencyWithNoneNoVa() throws IOException {
    Files.delete(folder.resolve("model-results.csv"));
    Example.edit(market.resolve("risk-corrected-spreads.csv"), "IT,95bp,72%\n", "");
    assertThat(close().value("va.EUR.IT.country-part")).isZero();
    assertThat(Rules.codes(close())).contains("no-country-portfolio");
    Example.edit(market.resolve("risk-corrected-spreads.csv"), "EUR,", "USD,");
    assertThat(close().value("va.EUR.IT")).isZero();
    assertThat(Rules.codes(close())).contains("no-va-for-currency");
  }

  private Result close() {
    return Rules.close(Ballast.readCase(folder), "sii-2027");
  }
}
