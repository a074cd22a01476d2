package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.LiabilityModel;
import dev.ballast.model.Line;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The with-profit example from no results to a close, with the toy model in the user's place. */
class ModelRoundTripTest {
  private static final Result RESULT = Rules.close(Ballast.readCase(ToyModel.EXAMPLE), "sii-2027");

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void theRunsComeInTwoRoundsAndGiveTheShippedResults() throws IOException {
    Path copy = Example.copy(ToyModel.EXAMPLE, folder.resolve("case"));
    Files.delete(copy.resolve("model-results.csv"));
    Path out = folder.resolve("curves");
    assertThat(ToyModel.round(copy, out))
        .containsExactlyInAnyOrder("without-va.base", "notional-va.base");

    Command early = Command.run("run", copy, "--out", folder.resolve("out"));
    assertThat(early.status()).isEqualTo(2);
    assertThat(early.err()).contains("model-results.csv", "savings with-va.base", "ballast curves");

    // On each basis: nine life scenarios, two of interest, type 1 equity, property and spread. And
    // the base with VA.
    assertThat(ToyModel.round(copy, out))
        .hasSize(2 * 14 + 1)
        .contains("with-va.base", "without-va.interest-down")
        .noneMatch(run -> run.contains("currency") || run.contains("type-2"));
    assertThat(ToyModel.round(copy, out)).isEmpty();
    assertThat(copy.resolve("model-results.csv"))
        .content()
        .isEqualToIgnoringNewLines(
            Files.readAllLines(ToyModel.EXAMPLE.resolve("model-results.csv")).stream()
                .filter(line -> !line.contains(":"))
                .collect(Collectors.joining()));
  }

  @Test
  void theCssrSeesProfitSharing() {
    // 85% x 45 bp = 38.25, rounded.
    double notional = 0.0038;
    assertThat(RESULT.value("cssr.EUR.notional-va")).isEqualTo(notional);
    double assets =
        fall(285e6, 300e6, 731, notional)
            + fall(255e6, 300e6, 1827, notional)
            + fall(120e6, 150e6, 2922, notional)
            + fall(27e6, 30e6, 1096, notional)
            + fall(26e6, 30e6, 1461, notional);
    // Policyholders get back half of what the guarantees fall by.
    double guarantees =
        guaranteed(Scenario.BASE, "basic") - guaranteed(Scenario.BASE, "notional-va");
    double cssr = assets / (0.5 * guarantees);
    assertThat(RESULT.value("cssr.EUR")).isCloseTo(cssr, within(1e-8)).isBetween(0.76, 0.762);

    // Omega = (95 x 72% - 60) / 30 = 0.28. 85% x 0.761 x (45 + 0.28 x (95 - 1.3 x 45)) = 35.7 bp.
    assertThat(RESULT.value("va.EUR.IT.calculated"))
        .isCloseTo(0.85 * cssr * (0.0045 + 0.28 * 0.00365), within(1e-10));
    assertThat(RESULT.value("va.EUR.IT")).isEqualTo(0.0036);
    assertThat(RESULT.value("with-va.best-estimate"))
        .isCloseTo(0.5 * (900e6 + guaranteed(Scenario.BASE, "IT.with-va")), within(0.02));
  }

  @Test
  void netDiffersFromGrossInMarketRisk() {
    // 25% of 160 million; the fund loses 36 of that, and policyholders bear half.
    assertThat(RESULT.value("with-va.scr.market.property")).isCloseTo(40e6, within(0.02));
    assertThat(RESULT.value("with-va.scr.market-net.property"))
        .isCloseTo(40e6 - 18e6, within(0.02));
    // (39% + 3%) of 75 million, less half of the fund's 30.
    assertThat(RESULT.value("with-va.scr.market.equity")).isCloseTo(31.5e6, within(0.02));
    assertThat(RESULT.value("with-va.scr.market-net.equity")).isCloseTo(16.5e6, within(0.02));

    double rise =
        guaranteed(Scenario.BASE, "IT.with-va.down") - guaranteed(Scenario.BASE, "IT.with-va");
    double gain = RESULT.value("assets.fixed-income.EUR.down") - 713e6;
    assertThat(RESULT.value("with-va.scr.market.interest")).isCloseTo(rise - gain, within(0.05));
    assertThat(RESULT.value("with-va.scr.market-net.interest"))
        .isCloseTo(rise - gain + 0.5 * (50e6 - rise), within(0.05));

    double lapse = 0.04 * guaranteed(Scenario.BASE, "IT.with-va");
    assertThat(RESULT.value("with-va.scr.life-net.lapse")).isCloseTo(lapse / 2, within(0.05));
    assertThat(RESULT.value("with-va.scr.lac-tp"))
        .isCloseTo(
            RESULT.value("with-va.scr.basic-net") - RESULT.value("with-va.scr.basic"), within(0.01))
        .isLessThan(-80e6);
    assertThat(Rules.codes(RESULT)).doesNotContain("static-with-profit", "missing-life-scenarios");
  }

  @Tag("slow")
  @Test
  void aResultOnAnotherCurveIsRefused() throws IOException {
    Example.edit(
        Example.copy(ToyModel.EXAMPLE, folder).resolve("market/risk-corrected-spreads.csv"),
        "IT,95bp",
        "IT,140bp");
    Command run = Command.run("run", folder, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("model-results.csv, row 4, column curve", "fp-")
        .doesNotContain("without-va");
    assertThat(ToyModel.round(folder, folder.resolve("curves")))
        .hasSize(15)
        .allMatch(name -> name.startsWith("with-va."));
    assertThat(Rules.codes(Rules.close(Ballast.readCase(folder), "sii-2027")))
        .contains("model-results-unused");
  }

  @Test
  void aPlugInGivesTheSameClose() throws IOException {
    Path copy = Example.copy(ToyModel.EXAMPLE, folder.resolve("case"));
    Files.delete(copy.resolve("model-results.csv"));
    Path services = Files.createDirectories(folder.resolve("plug-in/META-INF/services"));
    Files.writeString(services.resolve(LiabilityModel.class.getName()), Toy.class.getName());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Case subject;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.resolve("plug-in").toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      subject = Ballast.readCase(copy);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    Result result = Rules.close(subject, "sii-2027");
    assertThat(result.value("with-va.scr")).isCloseTo(RESULT.value("with-va.scr"), within(0.1));
    assertThat(result.figure("model.with-va.base.guaranteed.savings").source())
        .contains("the plug-in Toy 1");
    assertThat(Rules.codes(result)).contains("liability-model");
  }

  @Test
  void aPlugInThatFailsOrAnswersAnotherRunIsRefused() {
    Case bare =
        Ballast.readCase(ToyModel.EXAMPLE).toBuilder()
            .rows(CaseTable.MODEL_RESULTS, List.of())
            .build();
    Map<String, Function<ModelRun, ModelResult>> faults =
        Map.of(
            "failed on savings without-va.base",
                run -> {
                  throw new IllegalStateException("no licence");
                },
            "two numbers", run -> run.result(Double.NaN, 0),
            "on its curve", run -> ModelResult.of("savings", run.name(), "fp-0", 1, 1));
    faults.forEach(
        (message, answer) -> {
          Case subject =
              bare.toBuilder()
                  .liabilityModel(
                      new Toy() {
                        @Override
                        public ModelResult value(Case subject, ModelRun run) {
                          return answer.apply(run);
                        }
                      })
                  .build();
          assertThatThrownBy(() -> Rules.close(subject, "sii-2027"))
              .isInstanceOf(Refusal.class)
              .hasMessageContaining(message);
        });
  }

  /** Found by the service loader in one test. */
  public static class Toy implements LiabilityModel {
    @Override
    public String name() {
      return "Toy 1";
    }

    @Override
    public boolean covers(Case subject, Group group) {
      return group.line() == Line.WITH_PROFIT;
    }

    @Override
    public ModelResult value(Case subject, ModelRun run) {
      return run.result(
          ToyModel.guaranteed(run.scenario(), run.rates()),
          ToyModel.discretionary(run.scenario(), run.rates()));
    }
  }

  private static double guaranteed(Scenario scenario, String curve) {
    return ToyModel.guaranteed(scenario, RESULT.curves().get("curve.EUR." + curve));
  }

  /** Of a zero-coupon bond, when its yield rises by the shift. */
  private static double fall(double price, double nominal, int days, double shift) {
    double years = days / 365.0;
    return price - nominal * Math.pow(Math.pow(nominal / price, 1 / years) + shift, -years);
  }
}
