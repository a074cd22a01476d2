package dev.ballast.study.drivers;

import static dev.ballast.study.StudyTesting.codes;
import static dev.ballast.study.StudyTesting.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.Refusal;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.drivers.PanelModel.Lags;
import dev.ballast.study.drivers.PanelModel.Regressor;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriversTest {
  @TempDir Path folder;

  private static PanelModel model(
      String dependent,
      int lags,
      String factors,
      String instruments,
      boolean collapsed,
      boolean effects,
      int steps) {
    return new PanelModel(
        dependent,
        lags,
        Stream.of(factors.split(" ", -1)).map(Regressor::parse).toList(),
        Lags.parse(instruments),
        collapsed,
        effects,
        steps);
  }

  private static StudyResult run(
      Path file, String unit, String time, PanelModel model, boolean logs) {
    return Drivers.run(
        PanelData.read(file, unit, time, model.columns(), logs ? model.columns() : List.of()),
        model,
        draft -> {});
  }

  /** Arellano and Bond's (1991) Table 4, as two other implementations estimate it. */
  @ParameterizedTest
  @CsvSource({
    "a1,wage:0-1 capital:0-2 output:0-2,1",
    "a2,wage:0-1 capital:0-2 output:0-2,2",
    "b,wage:0-1 capital output:0-1,2"
  })
  void givesTheEmploymentEquations(String name, String factors, int steps) {
    StudyResult result =
        run(
            Shared.path("studies/panel/EmplUK.csv"),
            "firm",
            "year",
            model("emp", 2, factors, "2-", false, true, steps),
            true);
    compare(name, result);
    assertThat(codes(result)).doesNotContain("too-many-instruments", "few-units");
  }

  @Test
  void givesTheVaEquationAndWarnsOfItsInstruments() {
    StudyResult result =
        run(
            Shared.path("studies/panel/va-panel.csv"),
            "country",
            "date",
            model("va_2020_bp", 1, "gov_spread_bp", "2-4", true, false, 1),
            false);
    compare("va", result);
    assertThat(codes(result)).containsExactly("instruments-rejected", "few-units");
    // Twice the normal tail beyond 0.31066, and exp(-J / 2) for two degrees of freedom.
    assertThat(result.value("test.m2.p")).isCloseTo(0.75606, within(1e-5));
    assertThat(result.value("test.hansen.p")).isCloseTo(Math.exp(-10.54077 / 2), within(1e-6));
  }

  private static void compare(String model, StudyResult result) {
    List<Map<String, String>> expected =
        StudyTesting.rows(StudyTesting.read(Shared.path("studies/panel/expected-gmm.csv"))).stream()
            .filter(row -> row.get("model").equals(model))
            .toList();
    assertThat(expected).hasSize(StudyTesting.rows(result, "coefficients.csv").size() + 5);
    for (Map<String, String> row : expected) {
      String term = row.get("term");
      double estimate = Double.parseDouble(row.get("estimate"));
      if (row.get("std_error").isEmpty()) {
        String id = term.endsWith("s") ? term : "test." + term.replace("_j", "");
        assertThat(result.value(id)).as(term).isCloseTo(estimate, within(1e-4));
      } else {
        assertThat(result.value("coefficient." + term)).as(term).isCloseTo(estimate, within(1e-6));
        assertThat(result.value("coefficient." + term + ".standard-error"))
            .as(term)
            .isCloseTo(Double.parseDouble(row.get("std_error")), within(1e-6));
      }
    }
  }

  /**
   * Quarters of y = 0.5 y(-1) + 2 x + the unit's effect + noise, with a twentieth of the rows gone.
   */
  private Path panel(int units, int quarters, double scale) {
    SplittableRandom random = new SplittableRandom(7);
    StringBuilder text = new StringBuilder("id,when,y,x,fixed\n");
    for (int unit = 0; unit < units; unit++) {
      double effect = random.nextGaussian();
      double y = 2 * effect;
      for (int quarter = 0; quarter < quarters; quarter++) {
        double x = effect + random.nextGaussian();
        y = 0.5 * y + 2 * x + effect + random.nextGaussian();
        if (random.nextInt(20) > 0) {
          text.append(
              "u%s,%s,%s,%s,%s\n"
                  .formatted(
                      unit,
                      YearMonth.of(2000, 3).plusMonths(3L * quarter).atEndOfMonth(),
                      y,
                      x * scale,
                      unit));
        }
      }
    }
    return write(folder, "panel.csv", text.toString());
  }

  @Test
  void findsKnownCoefficientsInAQuarterlyPanelWithGaps() {
    StudyResult result =
        run(panel(400, 9, 1), "id", "when", model("y", 1, "x", "2-", false, false, 2), false);
    StudyTesting.assertNear(result, "coefficient.y.L1", 0.5);
    StudyTesting.assertNear(result, "coefficient.x.L0", 2);
    assertThat(result.value("coefficient.y.L1.standard-error"))
        .as("small enough to test anything")
        .isLessThan(0.05);
    assertThat(result.value("test.m1")).isLessThan(-5);
  }

  @Test
  void aFactorsUnitChangesOnlyItsOwnCoefficient() {
    PanelModel model = model("y", 1, "x", "2-", false, false, 2);
    StudyResult plain = run(panel(60, 7, 1), "id", "when", model, false);
    StudyResult huge = run(panel(60, 7, 1e9), "id", "when", model, false);
    assertThat(huge.value("coefficient.y.L1"))
        .isCloseTo(plain.value("coefficient.y.L1"), within(1e-9));
    assertThat(huge.value("coefficient.x.L0") * 1e9)
        .isCloseTo(plain.value("coefficient.x.L0"), within(1e-9));
  }

  @Test
  void warnsWhenInstrumentsOutnumberUnits() {
    assertThat(
            codes(
                run(
                    panel(10, 9, 1),
                    "id",
                    "when",
                    model("y", 1, "x", "2-", false, false, 1),
                    false)))
        .contains("too-many-instruments");
  }

  @ParameterizedTest
  @CsvSource({
    "9,x fixed,2-,false,told apart",
    "60,x,2-,false,--instrument-lags 2-4 --collapse",
    "2,x,2-,false,two units",
    "9,x,20-21,false,fewer instruments",
    "9,x,1-3,false,start at 2",
    "9,x,4-2,false,range of lags",
    "9,y,2-,false,dependent variable",
    "9,z,2-,false,column z:",
    "9,x,2-,true,logarithm"
  })
  void refusesWhatCannotBeEstimated(
      int quarters, String factors, String instruments, boolean logs, String message) {
    assertThatThrownBy(
            () ->
                run(
                    panel(20, quarters, 1),
                    "id",
                    "when",
                    model("y", 1, factors, instruments, false, false, 1),
                    logs))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
