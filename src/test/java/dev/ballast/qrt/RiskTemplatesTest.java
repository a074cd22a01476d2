package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Given;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.Shared;
import dev.ballast.testing.WorkedCases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** S.26.02 to S.26.06 and S.27.01. The worked insurers' figures are from their expected.csv. */
class RiskTemplatesTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void operationalRiskShowsEachStep() {
    Result result = Filings.close(Filings.COMPOSITE, "sii-2016", TemplateSet.ANNUAL);
    ToDoubleFunction<String> cell = Filings.numbers(result);
    // 4% x 40m + 3% x (210m + 210m - 1.2 x 160m); life premiums grew by less than 20%.
    near(cell, "S.26.06 R0260 C0020", 8_440_000);
    double onProvisions =
        0.0045 * cell.applyAsDouble("S.12.01 R0030 C0150")
            + 0.03 * cell.applyAsDouble("S.17.01 R0260 C0180");
    near(cell, "S.26.06 R0300 C0020", onProvisions);
    near(cell, "S.26.06 R0310 C0020", 0.3 * cell.applyAsDouble("S.25.01 R0100 C0040"));
    near(cell, "S.26.06 R0320 C0020", onProvisions);
  }

  @Test
  void counterpartiesAreRankedByTheirLoss() {
    Result result = Filings.close(Filings.COMPOSITE, "sii-2016", TemplateSet.ANNUAL);
    assertThat(Filings.csv(result))
        .containsEntry("S.26.02 R0110 C0020", "Bank Five")
        .containsEntry("S.26.02 R0110 C0050", "45000000")
        .containsEntry("S.26.02 R0110 C0060", "0.0005")
        .containsEntry("S.26.02 R0140 C0020", "Bank Two")
        .containsEntry("S.26.02 R0140 C0050", "2400000")
        .containsEntry("S.26.02 R0310 C0050", "1000000")
        // Receivables of 18m, and mortgages of 20m - 80% x 21m.
        .containsEntry("S.26.02 R0320 C0050", "21200000")
        .doesNotContainKey("S.26.02 R0150 C0020");
    // Last year's losses on mortgages are not their loss given default.
    assertThat(unknown(result, "S.26.02")).containsExactly("R0500 C0090", "R0510 C0090");
  }

  @Test
  void theLifeExampleLeavesNothingUnknown() {
    for (String template : List.of("S.26.02", "S.26.06", "S.12.02")) {
      assertThat(unknown(Filings.LIFE_RESULT, template)).as(template).isEmpty();
    }
  }

  @Tag("slow")
  @Test
  void underwritingRiskShowsVolumesOwnParametersAndShocks() throws IOException {
    Result result = Filings.close(worked("borealis"), "sii-2016");
    ToDoubleFunction<String> cell = Filings.numbers(result);
    near(cell, "S.26.05 R0300 C0100", 99_630_656.71);
    near(cell, "S.26.05 R0700 C0160", 147_685_370.36);
    near(cell, "S.26.04 R1700 C0270", 78_983_086.52);
    near(cell, "S.26.04 R1700 C0280", 91_113_316.97);
    // Provisions of 24m and 4m would be 31m and 8.5m if every policy ended, and 40% do.
    near(cell, "S.26.05 R0400 C0120", 28e6);
    near(cell, "S.26.05 R0400 C0140", 28e6 + 0.4 * 11.5e6);
    assertThat(Filings.csv(result))
        .containsEntry("S.26.05 R0140 C0020", "0.118")
        .containsEntry("S.26.05 R0140 C0030", "s2c_AP:x19")
        .containsEntry("S.26.05 R0130 C0040", "0.71")
        .doesNotContainKeys("S.26.05 R0130 C0020", "S.26.05 R0100 C0090");
    assertThat(unknown(result, "S.26.04")).isEmpty();
    assertThat(unknown(result, "S.26.05")).isEmpty();
  }

  @Tag("slow")
  @Test
  void catastrophesShowTheirExposuresAndReinsurance() throws IOException {
    Result result = Filings.close(worked("borealis"), "sii-2016");
    ToDoubleFunction<String> cell = Filings.numbers(result);
    // Danish windstorm, scenario A: of 80% and 40% of the specified loss, a layer pays what is
    // above
    // 10m. Reinstating its whole limit of 25m costs 3m.
    double specified = 33_034_546.31;
    double paid = 1.2 * specified - 2 * 10e6;
    near(cell, "S.27.01 R0440 C0090", 1.2 * specified);
    near(cell, "S.27.01 R0440 C0100", paid);
    near(cell, "S.27.01 R0440 C0110", 3e6 * paid / 25e6);
    near(cell, "S.27.01 R0440 C0120", 22_356_974.67);
    // Subsidence: 0.05% x (6.3 x 900m + 4.8 x 600m + 6 x 1,100m).
    near(cell, "S.27.01 R1950 C0410", 7_575_000);
    // The largest net credit losses are the retailer's 12m - 3m and the shipyard's 9.5m - 2m.
    near(cell, "S.27.01 R2900 C0990", 120e6);
    near(cell, "S.27.01 R2910 C1040", 7.5e6);
    near(cell, "S.27.01 R2920 C1020", 5e6);
    // A vessel and a platform are independent.
    near(cell, "S.27.01 R2420 C0760", Math.hypot(14e6, 45e6));
    // A pandemic in Germany: 40% x 80,000 x (1% x 8,000 + 20% x 120). In Denmark: 0.0075% of the
    // income protected.
    near(cell, "S.27.01 R4210 C1510", 3_328_000);
    near(cell, "S.27.01 R4160 C1510", 0.000075 * 55_000 * 300_000);
    near(cell, "S.27.01 R3760 C1330", 420_000);
    near(cell, "S.27.01 R0210 C0030", 86_823_855.98);
    assertThat(Filings.csv(result))
        .containsEntry("S.27.01 R0440 C0080", "s2c_RT:x134")
        .containsEntry("S.27.01 R2200 C0650", "launch")
        .containsEntry("S.27.01 R2740 C0910", "5")
        .doesNotContainKeys("S.27.01 R0400 C0120", "S.27.01 R2710 C0900");
    assertThat(unknown(result, "S.27.01"))
        .contains("R2200 C0580", "R2500 C0790")
        .doesNotContain("R0400 C0120");
  }

  @Tag("slow")
  @Test
  void vehiclesAreSplitAtTheLimitOfTheLaw() throws IOException {
    // 60,000 vehicles have a limit of 25m, which is above 24m but not above 32.4m.
    Case alpina = worked("alpina");
    near(Filings.numbers(Filings.close(alpina, "sii-2016")), "S.27.01 R2100 C0520", 105_000);
    near(Filings.numbers(Filings.close(alpina, "sii-2027")), "S.27.01 R2100 C0520", 45_000);
  }

  @Test
  void aConcentrationInAnotherCountryHasAnOpenRow() {
    Case subject =
        Filings.COMPOSITE.toBuilder()
            .rows(
                CaseTable.HEALTH_CATASTROPHE,
                List.of(
                    new HealthExposure(
                        CatastropheRisk.CONCENTRATION,
                        "US",
                        HealthExposure.Event.DEATH,
                        200,
                        150_000)))
            .build();
    Result result = Filings.close(subject, "sii-2016", TemplateSet.ANNUAL);
    // 10% of 200 persons die.
    near(Filings.numbers(result), "S.27.01 R4010 C1400 US", 3e6);
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "scr.operational, S.26.06, R0340 C0020, R0200 C0020",
    "scr.operational.premium-charge, S.26.06, R0260 C0020, R0220 C0020",
    "scr.default.type-1, S.26.02, R0100 C0080, R0110 C0050",
    "scr.non-life.premium-reserve.motor-liability.volume, S.26.05, R0100 C0090, R0100 C0060",
    "scr.non-life.catastrophe.natural.earthquake, S.27.01, R1250 C0200, R0940 C0200",
    "scr.non-life.catastrophe.natural.earthquake.IT, S.27.01, R0940 C0200, R0940 C0170"
  })
  void aGivenFigureHidesItsParts(String id, String template, String total, String part) {
    Result result =
        Filings.close(
            Filings.COMPOSITE.toBuilder().given(List.of(Given.of(id, 7e6, "a test"))).build(),
            "sii-2016",
            TemplateSet.ANNUAL);
    near(Filings.numbers(result), template + " " + total, 7e6);
    assertThat(unknown(result, template)).contains(part);
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"alpina, sii-2016", "alpina, sii-2027", "borealis, sii-2016", "borealis, sii-2027"})
  void theWorkedInsurersPassEveryBlockingValidation(String name, String regime) throws IOException {
    Result result = Filings.close(worked(name), regime);
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isEmpty();
    assertThat(result.figures().keySet()).allMatch(Catalogue::knows);
  }

  @Tag("slow")
  @Test
  void securitisationsAreSplitByKind() {
    Asset position =
        Asset.builder("RMBS", AssetClass.SECURITISATION, "EUR", 10e6)
            .issuer("Trust", "IT")
            .duration(2.0)
            .build();
    Case subject =
        Filings.COMPOSITE.toBuilder()
            .assets(
                Stream.concat(Filings.COMPOSITE.assets().items().stream(), Stream.of(position))
                    .toList())
            .build();
    Result result = Filings.close(subject, "sii-2016", TemplateSet.ANNUAL);
    // An unrated position that is not STS loses everything.
    near(Filings.numbers(result), "S.26.01 R0481 C0080", 10e6);
    assertThat(Filings.csv(result)).doesNotContainKey("S.26.01 R0461 C0080");
  }

  @Tag("slow")
  @Test
  void thePublicSetNamesTheOwnParameters() throws IOException {
    Map<String, String> cells =
        Filings.csv(Filings.close(worked("borealis"), "sii-2016", TemplateSet.PUBLIC));
    assertThat(cells.get("S.25.01 R0050 C0090"))
        .contains("gross premium risk", "non-proportional", "reserve risk");
    assertThat(cells).doesNotContainKey("S.25.01 R0040 C0090");
  }

  private Case worked(String name) throws IOException {
    return WorkedCases.write(Shared.path("underwriting/cases/" + name), folder);
  }

  static List<String> unknown(Result result, String template) {
    return Templates.of(result)
        .find(template)
        .orElseThrow()
        .where(CellValue.Footing.UNKNOWN)
        .stream()
        .map(FiledCell::place)
        .toList();
  }

  static void near(ToDoubleFunction<String> cells, String address, double expected) {
    assertThat(cells.applyAsDouble(address)).as(address).isCloseTo(expected, within(0.05));
  }
}
