package dev.ballast.study.backtest;

import static dev.ballast.study.StudyTesting.HISTORY_HEADER;
import static dev.ballast.study.StudyTesting.TWO_THREADS;
import static dev.ballast.study.StudyTesting.codes;
import static dev.ballast.study.StudyTesting.column;
import static dev.ballast.study.StudyTesting.regimes;
import static dev.ballast.study.StudyTesting.rows;
import static dev.ballast.study.StudyTesting.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.facts.Quantity;
import dev.ballast.model.Given;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.VaHistory;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestTest {
  /** Each part holds one bond, so its internal rates are that bond's. */
  private static final String MONTH =
      """
      2025-12-31,EUR,gov,0.3,FR,1,8,0.02,0.005,0.004,,
      2025-12-31,EUR,corp,0.4,Finan_2,1,5,0.02,0.01,0.008,0.003,
      2025-12-31,IT,gov,0.8,IT,1,7,0.02,0.02,0.01,,
      """;

  @TempDir Path folder;

  private StudyResult run(
      String history, OwnRatios ratios, Optional<RatioEffect> effect, Object... regimes) {
    VaHistory months =
        VaHistory.read(write(folder, "history.csv", HISTORY_HEADER + history), TWO_THREADS);
    return new Backtest(
            months, regimes(regimes), Reconstruction.Scope.ALL, ratios, PublishedVa.NONE, effect)
        .run(TWO_THREADS, draft -> {});
  }

  private StudyResult run(String history, Object... regimes) {
    return run(history, OwnRatios.NONE, Optional.empty(), regimes);
  }

  @Test
  void givesEachRegimesVaByHand() {
    OwnRatios ratios = OwnRatios.NONE.except(Quantity.CSSR, Map.of("IT", 0.5));
    Map<String, Double> va =
        column(
            rows(run(MONTH, ratios, Optional.empty(), "sii-2016", "sii-2027"), "series.csv"),
            "va_bp");

    double euro = 0.3 * (50 - 0.3 * 40) + 0.4 * (100 - 30);
    double italy = 0.8 * (200 - 0.3 * 100);
    assertThat(va.get("2025-12-31 EUR sii-2016")).isCloseTo(0.65 * euro, within(1e-8));
    assertThat(va.get("2025-12-31 IT sii-2016"))
        .isCloseTo(0.65 * (euro + italy - 2 * euro), within(1e-8));
    double scaledEuro =
        (0.3 * (50 - 0.3 * 40 - 0.2 * 10) + 0.4 * (100 - 0.5 * 80 - 0.4 * 20)) / 0.7;
    double scaledItaly = 200 - 0.3 * 100 - 0.2 * 100;
    assertThat(va.get("2025-12-31 EUR sii-2027")).isCloseTo(0.85 * scaledEuro, within(1e-8));
    assertThat(va.get("2025-12-31 IT sii-2027"))
        .isCloseTo(0.85 * 0.5 * (scaledEuro + scaledItaly - 1.3 * scaledEuro), within(1e-8));
  }

  @Tag("slow")
  @Test
  void anEditedRuleReachesIt() {
    Path capped =
        StudyTesting.edited(
            folder,
            "sii-2016",
            "va",
            "common/va.drl",
            "$currencyPart + $countryPart,",
            "Math.min($currencyPart + $countryPart, 0.004),");
    StudyResult result = run(MONTH, capped);
    assertThat(result.value("edited.IT.mean")).isEqualTo(0.004);
    assertThat(result.value("edited.EUR.mean")).isCloseTo(0.65 * 0.00394, within(1e-12));
  }

  @Test
  void followsAStatedEeaFlagAndSaysSo() {
    StudyResult result = run(MONTH.replace("0.005,0.004,,", "0.005,0.004,,no"), "sii-2016");
    assertThat(result.value("sii-2016.EUR.mean"))
        .isCloseTo(0.65 * (0.3 * (0.005 - 0.35 * 0.004) + 0.4 * 0.007), within(1e-12));
    assertThat(codes(result)).containsExactly("eea-stated");
  }

  @Test
  void leavesOutWhatOneMonthCannotShow() {
    StudyResult result = run(MONTH, "sii-2016", "sii-2027");
    assertThat(result.figures())
        .containsKey("sii-2027.IT.against.sii-2016.mean")
        .doesNotContainKeys("sii-2027.IT.variance", "sii-2027.IT.against.sii-2016.t");
  }

  @Test
  void theVolatilityOfChangesSkipsAGap() {
    NavigableMap<LocalDate, Double> values = new TreeMap<>();
    Map.of("2020-01-31", 1.0, "2020-02-29", 2.0, "2020-06-30", 50.0, "2020-07-31", 53.0)
        .forEach((day, value) -> values.put(LocalDate.parse(day), value));
    // The changes are 1 and 3.
    assertThat(new DatedSeries("a", values).changeVolatility())
        .isCloseTo(Math.sqrt(2), within(1e-12));
  }

  /** SciPy 1.17.1: ttest_rel, levene(center='mean') and pearsonr on the same numbers. */
  @Test
  void testsAgreeWithScipy() {
    DatedSeries one = series(3, 5, 4, 9, 12, 7);
    DatedSeries other = series(2, 4, 4.5, 5, 6, 6.5);
    assertThat(
            new double[] {
              one.pairedT(other).statistic(), one.pairedT(other).probability(),
              one.levene(other).statistic(), one.levene(other).probability(),
              one.correlation(other).statistic(), one.correlation(other).probability()
            })
        .containsExactly(
            new double[] {1.9835388, 0.1041061, 3.4913793, 0.0912291, 0.7311768, 0.0986855},
            within(1e-6));
  }

  private static DatedSeries series(double... values) {
    NavigableMap<LocalDate, Double> byDate = new TreeMap<>();
    IntStream.range(0, values.length)
        .forEach(i -> byDate.put(LocalDate.of(2020, i + 1, 28), values[i]));
    return new DatedSeries("a", byDate);
  }

  @Test
  void aStatedSensitivityScalesTheVa() {
    StudyResult result =
        run(MONTH, OwnRatios.NONE, Optional.of(new RatioEffect.Stated(1.3)), "sii-2016");
    assertThat(result.value("sii-2016.EUR.ratio-effect.mean"))
        .isCloseTo(0.65 * 39.4 * 1.3 / 100, within(1e-9));
  }

  @Tag("slow")
  @Test
  void theEffectOnACaseIsThatOfClosingItWithThatVa() {
    Function<Double, Double> ratio =
        va ->
            Rules.close(
                    Example.CASE.toBuilder()
                        .given(
                            List.of(
                                Given.of("va.EUR.IT", va, "test"),
                                Given.of("va.EUR.DE", va, "test")))
                        .build(),
                    "sii-2016")
                .value("with-va.ratio.scr");
    DoubleUnaryOperator effect =
        new RatioEffect.OfCase(Example.CASE, Rules.CALCULATOR).between(0.0005, 0.006, TWO_THREADS);
    assertThat(effect.applyAsDouble(0.0033))
        .isCloseTo(ratio.apply(0.0033) - ratio.apply(0.0), within(0.0005))
        .isGreaterThan(0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FR,1,8|FR,0.9,8|history.csv:2:share|government & EUR & 2025-12-31 & 90%",
        "0.02,0.005|0.02,50|history.csv:2:spread|5000%",
        "EUR,gov|EUR,equity|history.csv:2:part|'equity'",
        "FR,1|France,1|history.csv:2:bond|country",
        "2025-12-31,IT|2025-12-30,IT|history.csv:4:date|one month",
        "2025-12-31,IT|2025-11-30,IT|history.csv|no portfolio & EUR & 2025-11-30",
        "0.008,0.003|0.008,|::|fundamental_spread & Finan_2 & 2025-12-31",
        "EUR,corp,0.4|EUR,corp,0.9|history.csv|120%",
        "IT,gov,0.8,IT|EUR,gov,0.3,FR|history.csv:4|row 2 & same"
      })
  void refusesABadHistory(String old, String replacement, String place, String facts) {
    Refused.by(() -> run(MONTH.replace(old, replacement), "sii-2016")).at(place, facts);
  }
}
