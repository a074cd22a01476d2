package dev.ballast.study.simulate;

import static dev.ballast.study.StudyTesting.TWO_THREADS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.study.Sampling;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.history.VaHistory;
import dev.ballast.study.history.VaRules;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulation on real histories. */
@Tag("slow")
class SimulationIT {
  @TempDir Path folder;

  /** The expected fits and probabilities are from an independent calculation. */
  @Test
  void aMillionPathsGiveItalysActivations() {
    String setup =
        """
        history: %s
        date: 2021-12-31
        insurer: {country: IT, shape: 1.5, duration: 9}
        paths: 1000000
        """;
    StudyResult result =
        Simulation.run(
            StudyTesting.write(
                folder,
                "study.yaml",
                setup.formatted(Shared.path("studies/history/model-bonds.csv"))),
            () -> StudyTesting.regimes("sii-2016", "eiopa-2020", "sii-2027"),
            Rules.CALCULATOR,
            own -> own,
            TWO_THREADS);
    Map.of(
            "sii-2016.EUR", new double[] {2.4344, 15.8460, 25.3552},
            "sii-2016.IT", new double[] {1.2094, 50.0498, 43.5674},
            "eiopa-2020.EUR", new double[] {2.4219, 20.3163, 14.9198},
            "eiopa-2020.IT", new double[] {1.2185, 51.6300, 31.8983})
        .forEach(
            (name, expected) -> {
              String id = "factor.rcs." + name;
              assertThat(
                      new double[] {
                        result.value(id + ".speed"),
                        1e4 * result.value(id + ".level"),
                        1e4 * result.value(id + ".volatility")
                      })
                  .as(name)
                  .containsExactly(expected, within(0.001));
            });
    Map<String, Double> correlations =
        StudyTesting.rows(result, "correlations.csv").stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("factor") + " " + row.get("other"),
                    row -> Double.valueOf(row.get("correlation"))));
    assertThat(correlations.get("rcs.sii-2016.EUR rcs.sii-2016.IT"))
        .isCloseTo(0.7248, within(0.0001));
    assertThat(correlations.get("rcs.eiopa-2020.EUR rcs.eiopa-2020.IT"))
        .isCloseTo(0.6839, within(0.0001));
    assertThat(
            Stream.of("sii-2016.1y", "sii-2016.5y", "eiopa-2020.1y", "eiopa-2020.5y")
                .mapToDouble(id -> 100 * result.value(id + ".activation.IT"))
                .toArray())
        .containsExactly(new double[] {5.6, 10.5, 24.4, 34.1}, within(0.3));
    assertThat(StudyTesting.rows(result, "factors.csv")).hasSizeGreaterThan(21);
    assertThat(result.value("schedule.checks")).isEqualTo(600);
    assertThat(result.value("schedule.largest-gap")).isLessThan(1e-10);
    assertThat(StudyTesting.codes(result)).doesNotContain("rules-asked-by-path");
  }

  /** Barucci, Marazzina and Rroji (2023), Table 8. */
  @Test
  void theReferencePortfoliosHaveThePapersDurations() {
    VaHistory history = VaHistory.read(Shared.path("studies/history/model-bonds.csv"), TWO_THREADS);
    VaRules rules =
        new VaRules(StudyTesting.regimes("sii-2016").get(0), LocalDate.of(2021, 12, 31));
    for (String pair :
        "AT7.61 BE8.35 DE9.99 ES6.22 FI3.90 FR6.47 GR6.17 IE5.32 IT8.20 NL8.00 PT4.74 SK7.89"
            .split(" ", -1)) {
      assertThat(history.portfolio(pair.substring(0, 2), rules).duration())
          .as(pair)
          .isCloseTo(Double.parseDouble(pair.substring(2)), within(0.07));
    }
    assertThat(history.portfolio("DE", rules).duration()).isCloseTo(9.98, within(0.005));
  }

  /**
   * A group carries the same risk whether or not it takes the VA, and a floater with a fixed spread
   * none.
   */
  @Test
  void neitherAFloaterNorDroppingTheVaChangesTheRiskWithoutIt() throws IOException {
    Path groups =
        Example.copyTo(Files.createDirectory(folder.resolve("case"))).resolve("liabilities.csv");
    Path setup =
        StudyTesting.write(
            folder,
            "study.yaml",
            "history: %s\ncase: case\nfrom: 2022-12-31\npaths: 500\nbalance-sheet: constant\n"
                .concat("factors: {DE: {start: 0, speed: 1, level: 0, volatility: 0}}\n")
                .formatted(StudyTesting.EXAMPLES.resolve("history.csv").toAbsolutePath()));
    Supplier<StudyResult> run =
        () ->
            Simulation.run(
                setup,
                () -> StudyTesting.regimes("sii-2016"),
                Rules.CALCULATOR,
                own -> own,
                TWO_THREADS);
    StudyResult all = run.get();
    Files.write(
        groups,
        Files.readAllLines(groups).stream()
            .map(
                line ->
                    line
                        + (line.startsWith("group")
                            ? ",uses_va"
                            : line.startsWith("savings") ? ",no" : ",yes"))
            .toList());
    Path assets = groups.resolveSibling("assets.csv");
    Files.write(
        assets,
        Stream.concat(
                Files.readAllLines(assets).stream()
                    .map(line -> line + (line.startsWith("id") ? ",margin" : ",")),
                Stream.of(
                    "F1,government,EUR,DE,Government of"
                        + " DE,,0,1000000000,1000000000,2%,1,2045-12-31,no,,0.1%"))
            .toList());
    StudyResult fewer = run.get();
    assertThat(fewer.value("without-va.5y.variance"))
        .isCloseTo(all.value("without-va.5y.variance"), withinPercentage(0.001));
    assertThat(fewer.value("without-va.5y.mean"))
        .isCloseTo(all.value("without-va.5y.mean") + 1e9, withinPercentage(0.001));
    assertThat(fewer.value("sii-2016.1y.gain")).isBetween(1e6, 0.7 * all.value("sii-2016.1y.gain"));
  }

  @Test
  void bondsWithoutASectorStillCarrySpreadRisk() {
    String setup =
        """
        history: %s
        case: %s
        from: 2023-12-31
        paths: 100
        dynamic-va: {confidence: 0.9, paths: 200}
        """
            .formatted(
                StudyTesting.EXAMPLES.resolve("history.csv").toAbsolutePath(),
                Path.of("examples", "composite-2025").toAbsolutePath());
    StudyResult result =
        Simulation.run(
            StudyTesting.write(folder, "study.yaml", setup),
            () -> StudyTesting.regimes("sii-2016"),
            Rules.CALCULATOR,
            own -> own,
            TWO_THREADS);
    assertThat(StudyTesting.codes(result)).contains("bonds-unclassed", "own-floor-left-out");
    assertThat(result.figures().keySet())
        .anyMatch(id -> id.startsWith("factor.EUR_Finan_"))
        .doesNotContain("sii-2016.dynamic-va.floored");
  }

  @Test
  void aCaseStartsFromItsClose() {
    StudyResult study =
        Simulation.run(
            StudyTesting.EXAMPLES.resolve("life-2025.yaml"),
            () -> StudyTesting.regimes("sii-2027"),
            Rules.CALCULATOR,
            own -> new Sampling(2000, 1),
            TWO_THREADS);
    assertThat(study.value("sii-2027.application-ratio"))
        .isEqualTo(Rules.close(Example.CASE, "sii-2027").value("application-ratio.EUR"));

    double va = study.value("sii-2027.today.va.IT");
    Result close =
        Rules.close(
            Example.CASE.toBuilder()
                .given(
                    List.of(
                        Given.of("va.EUR.IT", va, "test"),
                        Given.of("va.EUR.DE", va, "test"),
                        Given.of("va.USD.US", 0, "test")))
                .build(),
            "sii-2016");
    double investments =
        Example.CASE
            .assets()
            .where(asset -> !asset.unitLinked())
            .sum(
                asset ->
                    asset.marketValue()
                        * Example.CASE.exchangeRates().getOrDefault(asset.currency(), 1.0));
    double units = Example.CASE.groups().sum(Group::unitValue);
    double without = close.value("without-va.best-estimate");
    assertThat(study.value("without-va.today.surplus"))
        .isCloseTo(investments + units - without, within(100.0));
    assertThat(study.value("sii-2027.today.surplus") - study.value("without-va.today.surplus"))
        .isCloseTo(without - close.value("with-va.best-estimate"), withinPercentage(0.5));
    assertThat(study.value("sii-2027.dynamic-va.floored"))
        .isLessThan(study.value("sii-2027.dynamic-va.constant"));
  }
}
