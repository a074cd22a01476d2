package dev.ballast.study.simulate;

import static dev.ballast.study.StudyTesting.HISTORY_HEADER;
import static dev.ballast.study.StudyTesting.TWO_THREADS;
import static dev.ballast.study.StudyTesting.assertNear;
import static dev.ballast.study.StudyTesting.codes;
import static dev.ballast.study.StudyTesting.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.Numbers;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.report.StudyOutputs;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.Tally;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An insurer with one ten-year bond and stated factors, whose figures have closed forms. */
class SimulationTest {
  private static final MeanReverting RATE = new MeanReverting(0.01, 0.2, 0.03, 0.008);
  private static final MeanReverting SPREAD = new MeanReverting(0.012, 0.3, 0.02, 0.005);
  private static final String HISTORY =
      """
      2025-12-31,EUR,gov,0.5,FR,1,10,0.02,0.02,0.004,,
      2025-12-31,IT,gov,0.8,IT,1,10,0.02,0.02,0.01,,
      """;
  private static final String SETUP =
      """
      history: history.csv
      insurer: {country: IT, shape: 1, decay: 0.2}
      correlations: correlations.csv
      paths: 20000
      factors:
        basic: {start: 1%, speed: 0.2, level: 3%, volatility: 0.8%}
        IT: {start: 1.2%, speed: 0.3, level: 2%, volatility: 0.5%}
        EUR: {start: 1.2%, speed: 0.3, level: 2%, volatility: 0.5%}
        rcs.ID.EUR: {start: 20bp, speed: 0.3, level: 40bp, volatility: 10bp}
        rcs.ID.IT: {start: 100bp, speed: 0.3, level: 100bp, volatility: 30bp}
      """;
  private static final String TOGETHER =
      "factor,other,correlation\nIT,EUR,1\nIT,rcs.ID.EUR,1\nEUR,rcs.ID.EUR,1\n";

  @TempDir Path folder;

  private StudyResult run(String setup, String correlations, Object regime, Workers workers) {
    List<RuleBase> rules = StudyTesting.regimes(regime);
    String id = rules.get(0).regime().id();
    write(folder, "history.csv", HISTORY_HEADER + HISTORY);
    write(folder, "correlations.csv", correlations.replace("ID", id));
    return Simulation.run(
        write(folder, "study.yaml", setup.replace("ID", id)),
        () -> rules,
        Rules.CALCULATOR,
        own -> own,
        workers);
  }

  private StudyResult run(String setup, Object regime) {
    return run(setup, TOGETHER, regime, TWO_THREADS);
  }

  private static double price(MeanReverting factor, double years) {
    return PriceModel.VASICEK.price(factor, years);
  }

  /** The mean of a power of a lognormal price, some years on. */
  private static double meanPrice(MeanReverting factor, double after, double term, int power) {
    double b = power * factor.loading(term);
    return Math.pow(price(factor.startingAt(factor.mean(after)), term), power)
        * Math.exp(b * b * factor.variance(after) / 2);
  }

  /** The sum over the yearly outflows, each at this price. */
  private static double liabilities(IntToDoubleFunction price) {
    ToDoubleFunction<IntToDoubleFunction> sum =
        each ->
            IntStream.rangeClosed(1, 100)
                .mapToDouble(year -> year * Math.exp(-0.2 * year) * each.applyAsDouble(year))
                .sum();
    return 100 * sum.applyAsDouble(price) / sum.applyAsDouble(year -> price(RATE, year));
  }

  private static double withVa(double va) {
    return liabilities(year -> price(RATE, year) * Math.pow(1 + va, -year));
  }

  @Test
  void aRunOffHasTheMeanOfItsLognormalPrices() {
    StudyResult result = run(SETUP, "sii-2016");
    for (int years : List.of(1, 5)) {
      double bond =
          100
              * meanPrice(RATE, years, 10 - years, 1)
              * meanPrice(SPREAD, years, 10 - years, 1)
              / price(RATE, 10)
              / price(SPREAD, 10);
      double owed =
          liabilities(
              year ->
                  year <= years
                      ? price(RATE, year) / price(RATE, years)
                      : meanPrice(RATE, years, year - years, 1));
      assertNear(result, "without-va." + years + "y.mean", bond - owed);
    }
    // 65% x (20 + 100 - 2 x 20) bp.
    assertThat(result.value("sii-2016.today.surplus"))
        .isCloseTo(100 - withVa(0.0052), within(1e-6));
    assertThat(result.value("without-va.today.surplus")).isCloseTo(0, within(1e-6));
  }

  @Test
  void aConstantSheetHasTheVarianceOfItsBondAndACliffFiresAsOftenAsItShould() {
    String setup =
        SETUP
                .replace("level: 3%, volatility: 0.8%", "level: 1%, volatility: 0")
                .replace("40bp, volatility: 10bp", "20bp, volatility: 0")
            + "balance-sheet: constant\nhorizons: [0.5, 3]\n";
    StudyResult result = run(setup, "sii-2016");
    double mean = 100 * meanPrice(SPREAD, 3, 10, 1) / price(SPREAD, 10);
    assertNear(result, "without-va.3y.mean", mean - 100);
    assertNear(
        result,
        "without-va.3y.variance",
        1e4 * meanPrice(SPREAD, 3, 10, 2) / Math.pow(price(SPREAD, 10), 2) - mean * mean);
    // Italy's spread has a mean of 100 bp and a deviation of 19.718: 85 bp is 0.7607 of those
    // below.
    assertNear(result, "sii-2016.6m.activation.IT", 0.7766);
  }

  /** All spreads move as one, so each loss is that of the shock at the normal quantile. */
  @Test
  void theDynamicVaAndItsFloorsHaveClosedForms() {
    StudyResult result = run(SETUP + "dynamic-va: {confidence: 99.5%, paths: 20000}\n", "sii-2016");
    double shock = 2.575829 * Math.sqrt(SPREAD.variance(1));
    double assets = 100 * (1 - Math.exp(-SPREAD.loading(10) * shock));
    DoubleUnaryOperator loss = rcsMove -> assets + withVa(0.0052 + 0.65 * rcsMove) - withVa(0.0052);
    double spreadMove = SPREAD.loading(10) / 10 * shock;
    assertNear(result, "sii-2016.dynamic-va.constant", assets);
    assertNear(result, "sii-2016.dynamic-va.moving", loss.applyAsDouble(shock / 5));
    assertNear(result, "sii-2016.dynamic-va.reference-floor", loss.applyAsDouble(0.5 * spreadMove));
    assertNear(result, "sii-2016.dynamic-va.own-floor", loss.applyAsDouble(spreadMove));
    assertThat(result.value("sii-2016.dynamic-va.floored"))
        .isEqualTo(result.value("sii-2016.dynamic-va.reference-floor"))
        .isGreaterThan(result.value("sii-2016.dynamic-va.moving"));
    assertThat(codes(result))
        .contains("dynamic-va-indication")
        .doesNotContain("rules-asked-by-path");
  }

  /** The cap is on the sum of the two parts, which the quick route takes to be separate. */
  @Tag("slow")
  @Test
  void aRuleThatTheQuickRouteCannotFollowIsAskedOnEveryPath() {
    Path capped =
        StudyTesting.edited(
            folder,
            "sii-2016",
            "risk-corrected-spread",
            "sii-2016/risk-corrected-spread.drl",
            "$spread - $correction,",
            "Math.min($spread - $correction, 0.012),");
    String setup =
        SETUP.replace("20000", "100")
            + "  EUR_Finan_2: {start: 1%, speed: 0.3, level: 1%, volatility: 0}\n"
            + "dynamic-va: {confidence: 90%, paths: 200}\n";
    write(
        folder,
        "two-parts.csv",
        HISTORY_HEADER + HISTORY + "2025-12-31,EUR,corp,0.4,Finan_2,1,5,0.02,0.025,0.01,0.003,\n");
    StudyResult result = run(setup.replace("history.csv", "two-parts.csv"), capped);
    // The spread is 94 + 88 bp, far above the cap, so the VA cannot move.
    assertThat(result.value("edited.dynamic-va.reference-floor"))
        .isCloseTo(result.value("edited.dynamic-va.constant"), within(1e-5));
    assertThat(codes(result)).contains("rules-asked-by-path");
  }

  @Tag("slow")
  @Test
  void anEditedRuleReachesEveryPath() {
    Path flat =
        StudyTesting.edited(
            folder,
            "sii-2027",
            "va",
            "common/va.drl",
            "$currencyPart + $countryPart,",
            "0.003 + 0 * $currencyPart * $countryPart,");
    StudyResult result = run(SETUP, flat);
    assertThat(result.value("edited.5y.va.IT")).isCloseTo(0.003, within(1e-12));
    assertThat(result.value("edited.today.surplus")).isCloseTo(100 - withVa(0.003), within(1e-6));
  }

  /** The notch lies where the paths are, but is too small for the schedule's survey to meet. */
  @Tag("slow")
  @Test
  void aScheduleThatFailsItsCheckIsDropped() {
    Path notched =
        StudyTesting.edited(
            folder,
            "sii-2016",
            "va",
            "common/va.drl",
            "$currencyPart + $countryPart,",
            "Math.abs($currencyPart - 0.0013) < 1e-13 ? 0.0001 : $currencyPart + $countryPart,");
    String setup =
        SETUP.replace("20000", "100").replace("40bp, volatility: 10bp", "40bp, volatility: 0");
    double level = 0.004 - 0.002 * Math.exp(-0.3);
    write(
        folder,
        "edited.drl",
        StudyTesting.read(folder.resolve("edited.drl"))
            .replace("0.0013", Numbers.plain(0.65 * level)));
    StudyResult result = run(setup, notched);
    assertThat(result.value("edited.1y.va.IT")).isCloseTo(0.0001, within(1e-12));
    assertThat(codes(result)).contains("rules-asked-by-path");
  }

  @Tag("slow")
  @Test
  void aSeedGivesTheSameBytesOnOneThreadAndOnTwo() {
    String setup = SETUP + "dynamic-va: {confidence: 99.5%, paths: 5000}\n";
    Map<String, byte[]> two = StudyOutputs.files(run(setup, "sii-2027"));
    StudyResult one = run(setup, TOGETHER, "sii-2027", new Workers(1, Workers.Progress.NONE));
    assertThat(StudyOutputs.files(one)).containsExactlyEntriesOf(two);
    assertThat(run(SETUP + "seed: 2\n", "sii-2027").value("without-va.1y.mean"))
        .isNotEqualTo(one.value("without-va.1y.mean"));
  }

  @Test
  void manyMonthsInOneStepAreCorrelatedAsMonthlyStepsWouldBe() {
    MeanReverting fast = new MeanReverting(0, 2.4, 0, 0.003);
    FactorModel model = new FactorModel(List.of(SPREAD, fast), new double[][] {{1, 0.7}, {0.7, 1}});
    double covariance = 0;
    for (int month = 0; month < 60; month++) {
      covariance =
          covariance * Math.exp(-2.7 / 12)
              + 0.7 * Math.sqrt(SPREAD.variance(1.0 / 12) * fast.variance(1.0 / 12));
    }
    double[][] paths = new double[2][200_000];
    SplittableRandom[] streams = model.streams(new SplittableRandom(5));
    model.step(12).advance(paths, streams);
    model.step(48).advance(paths, streams);
    Tally product = new Tally(0);
    IntStream.range(0, paths[0].length)
        .forEach(path -> product.add(paths[0][path] * paths[1][path]));
    assertThat(product.mean()).isCloseTo(covariance, within(4 * product.meanError()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paths: 20000|path: 20000|::path|'paths'",
        "paths: 20000|horizons: [1.03]|::horizons[1]|whole months",
        "paths: 20000|date: 2024-12-31|::|no portfolios & 2024-12-31",
        "paths: 20000|dynamic-va:|::dynamic-va.confidence|needed",
        "paths: 20000|case: .|::case|not both",
        "decay: 0.2|decay: 0.2, duration: 9|::insurer.duration|not both",
        "country: IT|country: ES|::|no portfolio & ES",
        "history.csv|gone.csv|::history|gone.csv",
        "level: 3%, volatility: 0.8%|level: 3%|::|factor basic & 0 monthly",
        "speed: 0.3, level: 100bp|level: 100bp|::|rcs.sii-2016.IT & 0 monthly",
        "volatility: 0.8%|volatility: 0.8|::factors.basic.volatility|rate"
      })
  void refusesABadSetup(String old, String replacement, String place, String facts) {
    Refused.by(() -> run(SETUP.replace(old, replacement), "sii-2016")).at(place, facts);
  }

  @Test
  void refusesImpossibleCorrelationsAndQueriesUnknownFactors() {
    Refused.by(
            () ->
                run(
                    SETUP,
"""
factor,other,correlation
basic,IT,0.9
basic,rcs.ID.IT,0.9
IT,rcs.ID.IT,-0.9
""",
                    "sii-2016",
                    TWO_THREADS))
        .at("correlations.csv", "no factors");
    assertThat(run(SETUP + "  basik: {speed: 0.1}\n", "sii-2016").findings())
        .anyMatch(finding -> finding.message().contains("'basic'"));
  }
}
