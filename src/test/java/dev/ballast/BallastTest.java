package dev.ballast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Scenario;
import dev.ballast.model.Undertaking;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BallastTest {
  private static final List<String> REGIMES = List.of("sii-2016", "eiopa-2020", "sii-2027");

  @Tag("slow")
  @Test
  void aHostClosesObjectsInMemory() {
    LocalDate date = LocalDate.of(2025, 12, 31);
    Publication market = Ballast.readMarket(Path.of("examples/life-2025/market"));
    Case subject =
        Case.builder(Undertaking.of("Host Life", "", "IT", "EUR"), date, market)
            .assets(
                List.of(
                    Asset.builder("BTP", AssetClass.GOVERNMENT, "EUR", 100e6)
                        .issuer("Italy", "IT")
                        .terms(100e6, 0.035, 2, date.plusYears(10))
                        .build()))
            .groups(List.of(Group.of("annuities", Line.OTHER_LIFE, "EUR", "IT")))
            .cashFlows(List.of(CashFlow.of("annuities", Scenario.BASE, 10, 120e6)))
            .set(Item.SYMMETRIC_ADJUSTMENT, 0.079)
            .set(Item.OTHER_ASSETS, 0)
            .set(Item.OTHER_LIABILITIES, 0)
            .set(Item.TAX_RATE, 0.275)
            .set(Item.TAX_BASE_EQUITY, 5e6)
            .set(Item.EARNED_PREMIUM_LIFE, 0)
            .set(Item.PREVIOUS_EARNED_PREMIUM_LIFE, 0)
            .build();
    Result result = Ballast.create().run(subject);

    // EIOPA's ten-year euro rate was 2.863%, and the VA 14 bp.
    assertThat(result.regime()).isEqualTo("sii-2016");
    assertThat(result.value("with-va.best-estimate"))
        .isCloseTo(120e6 / Math.pow(1.03003, 10), within(1e-4));
    assertThat(result.figure("assets").source()).isEqualTo("assets, row 1 (in memory)");
  }

  @Test
  void objectsAreCheckedLikeFiles() {
    Case bad =
        Example.CASE.toBuilder()
            .set(Item.TAX_RATE, 27.5)
            .cashFlows(List.of(CashFlow.of("savings", Scenario.BASE, 1, Double.NaN)))
            .build();
    Refused.by(() -> Ballast.create().run(bad))
        .at("::tax.rate", "100%")
        .at("cashflows:1:benefits", "number")
        .at("liabilities.csv::group", "base scenario");
  }

  @Tag("slow")
  @Test
  void whatIsWrittenIsTheOutputsOfAnyCloseOfTheSameInputs(@TempDir Path folder) {
    List<String> written = Ballast.write(Rules.close(Example.CASE, "sii-2016"), folder);
    Map<String, byte[]> outputs =
        Ballast.outputs(Rules.close(Ballast.readCase(Example.FOLDER), "sii-2016"));
    assertThat(written)
        .containsExactlyElementsOf(outputs.keySet())
        .contains("result.json", "qrt.xlsx", "report.html");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(written);
    outputs.forEach((name, bytes) -> assertThat(folder.resolve(name)).hasBinaryContent(bytes));
  }

  /** The engine is new, so the threads also race to compile and to warm the rules up. */
  @Tag("slow")
  @Test
  void threadsShareOneEngineAndGetTheSameBytes() throws Exception {
    Ballast ballast = Ballast.create();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Callable<byte[]>> closes =
          IntStream.range(0, 24)
              .<Callable<byte[]>>mapToObj(
                  i -> () -> ResultJson.write(ballast.run(Example.CASE, REGIMES.get(i / 8))))
              .toList();
      List<Future<byte[]>> results = threads.invokeAll(closes);
      List<byte[]> alone =
          REGIMES.stream()
              .map(regime -> ResultJson.write(Rules.closeInFull(Example.CASE, regime)))
              .toList();
      for (int i = 0; i < results.size(); i++) {
        assertThat(Arrays.mismatch(results.get(i).get(), alone.get(i / 8))).isEqualTo(-1);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
