package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.discount;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.analysis.Comparison;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The composite example's non-life charge, against arithmetic on EIOPA's published curves. */
class CompositeUnderwritingTest {
  private static final Workers WORKERS = new Workers(1, Workers.Progress.NONE);
  private static final Case CASE = Shared.readCase(Path.of("examples", "composite-2025"));

  @Tag("slow")
  @Test
  void theVaLowersTheNonLifeChargeAndTheTemplateCarriesThatThrough() {
    Result result =
        Rules.closeInFull(CASE.toBuilder().templates(TemplateSet.ANNUAL).build(), "sii-2016");
    double catastrophe = result.value("with-va.scr.non-life.catastrophe");
    double effect = nonLife(false, catastrophe) - nonLife(true, catastrophe);
    assertThat(effect).isPositive();
    assertThat(result.value("with-va.scr.non-life"))
        .isCloseTo(nonLife(true, catastrophe), within(0.01));
    assertThat(result.value("without-va.scr.non-life") - result.value("with-va.scr.non-life"))
        .isCloseTo(effect, within(0.01));

    // The SCR without the VA, from its modules and the hand-worked non-life charge.
    double scr =
        basic(result, nonLife(false, catastrophe))
            + result.value("without-va.scr.operational")
            + result.value("without-va.scr.lac-dt")
            + 5e6;
    assertThat(cell(result, "S.22.01,R0090,C0060")).isCloseTo(scr, within(0.01));
    assertThat(cell(result, "S.22.01,R0090,C0070"))
        .isCloseTo(scr - result.value("with-va.scr"), within(0.02));
    assertThat(cell(result, "S.17.01,R0160,C0050"))
        .isCloseTo(1.05 * value(true, 66, 38, 24, 16, 10), within(0.01));
    assertThat(cell(result, "S.17.01,R0150,C0050") + cell(result, "S.17.01,R0250,C0050"))
        .isCloseTo(cell(result, "S.17.01,R0270,C0050"), within(0.02));
    assertThat(result.fileable()).isTrue();
  }

  @Tag("slow")
  @Test
  void theBridgeHasAStepForUnderwritingRiskAndAddsUp() {
    StudyResult compared =
        Comparison.of(
            CASE,
            List.of(Regimes.load("sii-2016"), Regimes.load("sii-2027")),
            List.of(),
            Rules.CALCULATOR,
            WORKERS);
    String bridge = "bridge.sii-2016.sii-2027.";
    for (String id : List.of("with-va.scr.non-life", "with-va.scr", "without-va.ratio.scr")) {
      double steps =
          compared.figures().values().stream()
              .filter(
                  figure ->
                      figure.id().matches(Pattern.quote(bridge) + "[\\w-]+\\." + Pattern.quote(id)))
              .mapToDouble(Figure::value)
              .sum();
      assertThat(steps)
          .as(id)
          .isCloseTo(
              compared.figures().get("sii-2027." + id).value()
                  - compared.figures().get("sii-2016." + id).value(),
              within(1e-6));
    }
    // Fire has no non-proportional cover, so it loses its factor of 80%. The curve of 2027 is not
    // rounded as EIOPA's is, which moves a few euros.
    double catastrophe =
        compared.figures().get("sii-2016.with-va.scr.non-life.catastrophe").value();
    assertThat(compared.figures().get(bridge + "underwriting.without-va.scr.non-life").value())
        .isCloseTo(nonLife(false, catastrophe, 1) - nonLife(false, catastrophe), within(20.0));
    assertThat(compared.figures().get(bridge + "rest.with-va.scr.non-life").value()).isZero();
  }

  @Test
  void aSensitivityMovesReserveRisk() {
    StudyResult stressed =
        Sensitivities.of(
            CASE,
            Regimes.load("sii-2016"),
            Rules.CALCULATOR,
            StressSet.builtIn().only(List.of("rates-up-50bp")),
            WORKERS);
    String id = ".with-va.scr.non-life.premium-reserve";
    assertThat(stressed.figures().get("rates-up-50bp" + id).value())
        .isLessThan(stressed.figures().get("base" + id).value() - 100_000);
  }

  private static double nonLife(boolean withVa, double catastrophe) {
    return nonLife(withVa, catastrophe, 0.8);
  }

  /**
   * Claims bear 5% of expenses. Beta Re owes its cash flows less 50% x PD / (1 - PD) x duration x
   * value, at a PD of 0.05%.
   */
  private static double nonLife(boolean withVa, double catastrophe, double fireFactor) {
    double[] ceded = {9, 8, 6, 4, 3};
    double sensitivity =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(t -> 1e6 * t * ceded[t - 1] * Math.pow(discount(withVa, t), (t + 1.0) / t))
            .sum();
    double motorReserves =
        1.05 * value(withVa, 66, 38, 24, 16, 10)
            - (value(withVa, ceded) - 0.5 * 0.0005 / 0.9995 * sensitivity);
    double motor = deviation(0.8 * 0.10 * 112e6, 0.09 * motorReserves);
    double fire =
        deviation(fireFactor * 0.08 * (56e6 + 4e6 + 0.3 * 2e6), 0.10 * 1.05 * value(withVa, 22, 6));
    double own = 3 * Math.sqrt(motor * motor + fire * fire + 2 * 0.25 * motor * fire);
    double lapse = 0.4 * (27e6 - 22e6);
    return Math.sqrt(
        own * own + catastrophe * catastrophe + 0.5 * own * catastrophe + lapse * lapse);
  }

  private static double deviation(double premiums, double reserves) {
    return Math.sqrt(premiums * premiums + premiums * reserves + reserves * reserves);
  }

  /** Annex IV of the Directive. */
  private static double basic(Result result, double nonLife) {
    double market = result.value("without-va.scr.market");
    double credit = result.value("without-va.scr.default");
    double life = result.value("without-va.scr.life");
    double health = result.value("without-va.scr.health");
    return Math.sqrt(
        market * market
            + credit * credit
            + life * life
            + health * health
            + nonLife * nonLife
            + 0.5
                * (market * (credit + life + health + nonLife)
                    + credit * (life + health)
                    + life * health)
            + credit * nonLife);
  }

  private static double cell(Result result, String address) {
    return new String(QrtCsv.of(result), UTF_8)
        .lines()
        .filter(line -> line.startsWith(address + ","))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
        .findFirst()
        .orElseThrow();
  }
}
