package dev.ballast.study.backtest;

import static dev.ballast.study.StudyTesting.TWO_THREADS;
import static dev.ballast.study.StudyTesting.column;
import static dev.ballast.study.StudyTesting.read;
import static dev.ballast.study.StudyTesting.regimes;
import static dev.ballast.study.StudyTesting.rows;
import static dev.ballast.study.StudyTesting.whatIf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.VaHistory;
import dev.ballast.testing.Command;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backtest against an independent calculation of 118 months, and the papers' figures on it. */
@Tag("slow")
class BacktestIT {
  /** Barucci, Marazzina and Rroji (2023), footnote 4. */
  private static final Map<String, Double> AR5 =
      Stream.of(
              "AT 74", "BE 71", "DE 76", "ES 46", "FI 91", "FR 73", "GR 78", "IE 58", "IT 69",
              "NL 72", "PT 83", "SK 49")
          .collect(
              Collectors.toMap(
                  pair -> pair.substring(0, 2),
                  pair -> Integer.parseInt(pair.substring(3)) / 100.0));

  private static final OwnRatios BARUCCI = OwnRatios.NONE.except(Quantity.AR5, AR5);
  private static final OwnRatios ANIA =
      OwnRatios.NONE.except(Quantity.AR5, Map.of(OwnRatios.EVERYWHERE, 0.7));
  private static final Path ANIA_FILE = StudyTesting.EXAMPLES.resolve("ania.yaml");
  private static VaHistory history;
  private static PublishedVa published;

  @TempDir Path folder;

  @BeforeAll
  static void readHistory() {
    history = VaHistory.read(Shared.path("studies/history/model-bonds.csv"), TWO_THREADS);
    published = PublishedVa.read(Shared.path("studies/history/published-va.csv"));
  }

  private static StudyResult run(Reconstruction.Scope scope, OwnRatios ratios, Object... regimes) {
    return new Backtest(history, regimes(regimes), scope, ratios, published, Optional.empty())
        .run(TWO_THREADS, draft -> {});
  }

  private static Reconstruction.Scope scope(String from, String to, String... areas) {
    return new Reconstruction.Scope(
        List.of(areas), YearMonth.parse(from).atDay(1), YearMonth.parse(to).atEndOfMonth());
  }

  private static List<String> months(
      List<Map<String, String>> rows, Predicate<Map<String, String>> test) {
    return rows.stream().filter(test).map(row -> row.get("date").substring(0, 7)).toList();
  }

  @Test
  void givesEveryExpectedVaAndSpread() {
    StudyResult result =
        run(
            Reconstruction.Scope.ALL,
            (quantity, regime, area) ->
                (regime.id().equals("ania") ? ANIA : BARUCCI).of(quantity, regime, area),
            "sii-2016",
            "eiopa-2020",
            "sii-2027",
            ANIA_FILE);
    Map<String, Double> vas = column(rows(result, "series.csv"), "va_bp");
    List<Map<String, String>> parts = rows(result, "parts.csv");
    Map<String, Double> spreads = column(parts, "rcs_bp");
    Map<String, Double> scales = column(parts, "scale");
    List<Map<String, String>> expectedVas =
        rows(read(Shared.path("studies/history/expected-va.csv")));
    List<Map<String, String>> expectedSpreads =
        rows(read(Shared.path("studies/history/expected-rcs.csv")));
    assertThat(vas)
        .hasSize(4 * 13 * 118)
        .hasSize(4 * expectedVas.size())
        .hasSize(4 * expectedSpreads.size());
    for (String regime : List.of("sii-2016", "eiopa-2020", "sii-2027", "ania")) {
      String name = regime.substring(regime.length() - 4);
      for (Map<String, String> row : expectedVas) {
        String key = row.get("date") + " " + row.get("country") + " " + regime;
        assertThat(vas.get(key))
            .as(key)
            .isCloseTo(Double.valueOf(row.get("va_" + name + "_bp")), within(0.001));
      }
      for (Map<String, String> row : expectedSpreads) {
        String key = row.get("date") + " " + row.get("country") + " " + regime;
        assertThat(spreads.get(key) / scales.get(key))
            .as(key)
            .isCloseTo(Double.valueOf(row.get("rcs_" + name + "_bp")), within(0.001));
      }
    }
    assertThat(result.value("sii-2016.EUR.against.published.median-gap") * 1e4)
        .isCloseTo(1.07, within(0.005));
    Figure worst = result.figures().get("sii-2016.EUR.against.published.largest-gap");
    assertThat(worst.value() * 1e4).isCloseTo(11.57, within(0.005));
    assertThat(worst.formula()).endsWith("2020-03-31");
    assertThat(
            months(
                parts,
                row ->
                    row.get("area").equals("IT")
                        && row.get("regime").equals("sii-2016")
                        && Double.parseDouble(row.get("country_part_bp")) > 0))
        .containsExactly("2018-10", "2018-11", "2018-12");
    // Milliman (2025) prints 162%.
    assertThat(scales.get("2024-12-31 EUR eiopa-2020")).isCloseTo(1.6181, within(0.00005));
  }

  @Test
  void givesBaruccisTablesOneAndTwo() {
    StudyResult result =
        run(
            scope("2015-11", "2021-12", "AT", "ES", "PT", "IT", "GR"),
            BARUCCI,
            "sii-2016",
            "eiopa-2020",
            whatIf(folder, "none", "sii-2016", "country-part.threshold", "-500bp"),
            whatIf(folder, "at-85", "sii-2016", "country-part.threshold", "85bp"),
            whatIf(folder, "at-100", "sii-2016", "country-part.threshold", "100bp"));
    Map.of(
            "AT", new double[] {.1197, .0070, .1826, .0033},
            "ES", new double[] {.1197, .0070, .1135, .0013},
            "PT", new double[] {.1197, .0070, .2474, .0204},
            "IT", new double[] {.1362, .0154, .2379, .0283},
            "GR", new double[] {.1797, .0440, .2165, .0088})
        .forEach(
            (area, percent) ->
                assertThat(
                        Stream.of("published.", "eiopa-2020.")
                            .flatMapToDouble(
                                series ->
                                    DoubleStream.of(
                                        1e2 * result.value(series + area + ".mean"),
                                        1e4 * result.value(series + area + ".variance")))
                            .toArray())
                    .as(area)
                    .containsExactly(percent, within(0.0001)));
    Map.of(
            "IT",
            List.of(60, 8, 3, 17),
            "GR",
            List.of(21, 0, 0, 22),
            "PT",
            List.of(13, 0, 0, 10),
            "ES",
            List.of(18, 0, 0, 1))
        .forEach(
            (area, counts) ->
                assertThat(
                        Stream.of("none", "at-85", "at-100", "eiopa-2020")
                            .map(
                                regime -> (int) result.value(regime + "." + area + ".activations")))
                    .as(area)
                    .isEqualTo(counts));
    assertThat(result.value("eiopa-2020.IT.months")).isEqualTo(64);
    assertThat(result.value("published.IT.months")).isEqualTo(74);
    assertThat(
            Stream.of("t", "levene", "correlation")
                .mapToDouble(test -> result.value("eiopa-2020.IT.against.sii-2016." + test))
                .toArray())
        .containsExactly(new double[] {8.981, 9.853, 0.809}, within(0.001));
  }

  @Test
  void givesMillimansMonthsOfALowerVa() {
    OwnRatios ratios = OwnRatios.NONE.except(Quantity.CSSR, Map.of(OwnRatios.EVERYWHERE, 0.6));
    Map<String, Double> va =
        column(
            rows(
                run(scope("2019-12", "2024-09", "EUR"), ratios, "sii-2016", "eiopa-2020"),
                "series.csv"),
            "va_bp");
    Map<String, Double> lower = new TreeMap<>();
    va.forEach(
        (key, value) ->
            lower.merge(key.substring(0, 7), key.endsWith("2020") ? value : -value, Double::sum));
    lower.values().removeIf(gap -> gap >= 0);
    assertThat(lower.keySet())
        .containsExactly("2020-03", "2020-04", "2020-05", "2022-07", "2022-10", "2022-11");
    assertThat(lower.values().stream().limit(3).mapToDouble(gap -> gap).toArray())
        .containsExactly(new double[] {-5.38, -6.08, -4.00}, within(0.01));
  }

  @Test
  void givesAniasVolatilities() {
    Path mixed =
        StudyTesting.write(
            folder,
            "mixed.yaml",
            "id: mixed\ntitle: A test\nextends: eiopa-2020\nrules:\n  risk-correction: sii-2016\n");
    StudyResult result =
        run(scope("2019-12", "2020-06", "EUR"), ANIA, "eiopa-2020", ANIA_FILE, "sii-2016", mixed);
    assertThat(
            Stream.of("eiopa-2020", "ania", "sii-2016", "mixed")
                .mapToDouble(regime -> 1e4 * result.value(regime + ".EUR.change-volatility"))
                .toArray())
        .containsExactly(new double[] {10.56, 13.39, 14.29, 18.09}, within(0.01));
  }

  @Test
  void eiopasSetsGiveTheHistorysValuesAsEstimates() {
    Command run =
        Command.run("study", "backtest", Shared.path("eiopa"), "--areas", "IT", "--out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    Map<String, Double> vas = column(rows(read(folder.resolve("series.csv"))), "va_bp");
    List<String> dates = List.of("2018-10-31", "2020-03-31", "2026-01-31", "2026-06-30");
    assertThat(vas).hasSize(dates.size() * 2 * 3);
    int compared = 0;
    for (Map<String, String> row : rows(read(Shared.path("studies/history/expected-va.csv")))) {
      String area = row.get("country");
      if (dates.contains(row.get("date")) && List.of("EUR", "IT").contains(area)) {
        for (String regime : List.of("sii-2016", "eiopa-2020", "sii-2027")) {
          String key = row.get("date") + " " + area + " " + regime;
          double ratio = regime.equals("eiopa-2020") ? AR5.getOrDefault(area, 1.0) : 1;
          assertThat(ratio * vas.get(key))
              .as(key)
              .isCloseTo(
                  Double.valueOf(row.get("va_" + regime.substring(regime.length() - 4) + "_bp")),
                  within(0.001));
          compared++;
        }
      }
    }
    assertThat(compared).isEqualTo(vas.size());
    assertThat(
            List.of(
                run.out(),
                read(folder.resolve("report.html")),
                read(folder.resolve("result.json"))))
        .allMatch(text -> text.contains("is an estimate"));

    Path again = folder.resolve("again");
    Command table =
        Command.run(
            "study", "backtest", folder.resolve("estimated-model-bonds.csv"), "--out", again);
    assertThat(table.out()).contains("estimates");
    assertThat(again.resolve("series.csv")).hasSameTextualContentAs(folder.resolve("series.csv"));
  }
}
