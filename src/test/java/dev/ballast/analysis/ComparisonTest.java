package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final Calculator CALCULATOR = Rules.CALCULATOR;
  private static final Workers WORKERS = new Workers(2, Workers.Progress.NONE);
  private static final List<Regime> LAWS =
      List.of(Regimes.load("sii-2016"), Regimes.load("sii-2027"));

  @Tag("slow")
  @Test
  void theYearEndBridgeRunsFromOneExpectedFigureToTheOther() throws IOException {
    Path folder = Shared.path("cases/year-end-2025");
    StudyResult result =
        Comparison.of(Shared.readCase("year-end-2025"), LAWS, List.of(), CALCULATOR, WORKERS);
    for (String id :
        List.of("with-va.own-funds.eligible-scr", "with-va.scr", "with-va.ratio.scr")) {
      String[] expected =
          Files.readAllLines(folder.resolve("expected.csv")).stream()
              .filter(line -> line.startsWith(id + ","))
              .findFirst()
              .orElseThrow()
              .split(",", -1);
      double tolerance = id.contains("ratio") ? 1e-8 : 0.01;
      double start = Double.parseDouble(expected[1]);
      double end = Double.parseDouble(expected[3]);
      List<Double> steps = steps(result, "bridge.sii-2016.sii-2027.", id);
      assertThat(result.value("sii-2016." + id)).isCloseTo(start, within(tolerance));
      assertThat(result.value("sii-2027." + id)).isCloseTo(end, within(tolerance));
      assertThat(steps.stream().mapToDouble(step -> step).sum())
          .isCloseTo(end - start, within(2 * tolerance));
      assertThat(steps.stream().filter(step -> Math.abs(step) > start / 10_000))
          .hasSizeGreaterThanOrEqualTo(5);
    }
    assertThat(result.findings())
        .noneMatch(finding -> finding.code().equals("step-merged"))
        .anyMatch(finding -> finding.code().equals("market-data-derived"));
    // Neither the risk margin's rules nor the shocks can move a best estimate.
    assertThat(result.value("bridge.sii-2016.sii-2027.risk-margin.with-va.best-estimate")).isZero();
    assertThat(result.value("bridge.sii-2016.sii-2027.rate-shocks.with-va.own-funds.basic"))
        .isZero();
    assertThat(result.value("bridge.sii-2016.sii-2027.scaling.without-va.best-estimate")).isZero();
  }

  @Test
  void namedStepsComeFirstAndThePublishedVaAtTheRightEnd() {
    LocalDate date = LocalDate.of(2025, 12, 31);
    assertThat(BridgeStep.between(LAWS.get(0), LAWS.get(1), List.of("risk-margin"), date))
        .extracting(BridgeStep::id)
        .startsWith("va", "risk-margin", "risk-correction")
        .endsWith("correlations", "rest");
    assertThat(BridgeStep.between(LAWS.get(1), LAWS.get(0), List.of(), date))
        .extracting(BridgeStep::id)
        .startsWith("risk-correction")
        .endsWith("va", "rest");
    assertThatThrownBy(() -> BridgeStep.between(LAWS.get(0), LAWS.get(1), List.of("margin"), date))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("risk-margin");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "ania-risk-correction, risk-correction, with-va.best-estimate",
    "ania-full-ratio, application-ratio, with-va.best-estimate",
    "ania-alpha, extrapolation, without-va.best-estimate",
    "ania-floor, rate-shocks, assets.fixed-income.EUR.down"
  })
  void eachProposalIsOneStepFromTheOpinion(String name, String step, String moved) {
    Case subject = Shared.readCase("crisis-2020");
    List<Regime> regimes =
        List.of(Regimes.load("eiopa-2020"), Regimes.load("regimes/what-if/" + name + ".yaml"));
    StudyResult result = Comparison.of(subject, regimes, List.of(), CALCULATOR, WORKERS);
    String prefix = "bridge.eiopa-2020." + name + ".";
    // A higher VA, a faster rise to the UFR and a smaller fall in rates each lower a present value.
    assertThat(result.value(name + "." + moved)).isLessThan(result.value("eiopa-2020." + moved));
    assertThat(result.value(prefix + step + ".with-va.scr")).isNotZero();
    assertThat(result.value(prefix + "rest.with-va.scr")).isZero();
    assertThat(steps(result, prefix, "with-va.scr")).hasSize(2);
  }

  private static List<Double> steps(StudyResult result, String prefix, String id) {
    return result.figures().values().stream()
        .filter(
            figure -> figure.id().matches(Pattern.quote(prefix) + "[\\w-]+\\." + Pattern.quote(id)))
        .map(Figure::value)
        .toList();
  }
}
