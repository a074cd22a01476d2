package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.FLOWS;
import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.GROUPS;
import static dev.ballast.capital.underwriting.SmallInsurer.HOME_FLOWS;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.VOLUMES;
import static dev.ballast.capital.underwriting.SmallInsurer.fireCharge;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PremiumReserveTest {
  private static final String CHARGE = "scr.non-life.premium-reserve";

  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer = new SmallInsurer(folder);
  }

  @Test
  void reserveVolumesFollowEachBasis() {
    Result result = insurer.close();
    expect(result, "with-va." + CHARGE, fireCharge(40e6, value(true, 30, 20)));
    expect(result, "without-va." + CHARGE, fireCharge(40e6, value(false, 30, 20)));
    expect(result, "with-va.line.fire-property.claims-provision", value(true, 30, 20));
    expect(result, "with-va.line.fire-property.premium-provision", value(true, 6, 4));
    assertThat(result.fileable()).isTrue();
  }

  @Tag("slow")
  @Test
  void aGroupCountsInTheRegionOfItsCountry() {
    insurer
        .table(
            "liabilities",
            GROUPS
                + "homes,fire-property,EUR,IT,,,30000000\n"
                + "chalets,fire-property,EUR,AT,,,10000000\n")
        .table("cashflows", HOME_FLOWS + "chalets,base,claims,1,5000000,,,\n")
        .table(
            "premium-reserve",
            VOLUMES
                + "fire-property,southern-europe,30000000,28000000,0,0,0,\n"
                + "fire-property,western-europe,10000000,11000000,0,0,0,\n");
    double south = 30e6 + value(true, 30, 20);
    double west = 11e6 + value(true, 5);
    double div = (south * south + west * west) / Math.pow(south + west, 2);
    expect(
        insurer.close(),
        "with-va." + CHARGE,
        fireCharge(40e6, value(true, 35, 20)) * (0.75 + 0.25 * div));

    insurer.table("line-options", "line,diversification\nfire-property,no\n");
    expect(insurer.close(), "with-va." + CHARGE, fireCharge(40e6, value(true, 35, 20)));

    insurer.table(
        "premium-reserve",
        VOLUMES
            + "fire-property,southern-europe,30000000,28000000,0,0,0,\n"
            + "fire-property,oceania,10000000,11000000,0,0,0,\n");
    Refused.by(insurer::close).at("liabilities.csv:3:country", "no row & western-europe");
  }

  /**
   * EIOPA's Q&amp;A 2467: the floor applies to each region for the diversification, but only to the
   * total for the volume.
   */
  @Test
  void aNegativeProvisionInOneRegionLowersTheTotal() {
    insurer.table(
        "premium-reserve",
        VOLUMES
            + "fire-property,southern-europe,700,700,0,0,0,1000\n"
            + "fire-property,western-europe,700,700,0,0,0,1200\n"
            + "fire-property,oceania,700,700,0,0,0,-500\n");
    Result result = insurer.close();
    expect(result, "with-va." + CHARGE + ".fire-property.reserve-volume", 1700);
    assertThat(result.value("with-va." + CHARGE + ".fire-property.div"))
        .isCloseTo((1700.0 * 1700 + 1900 * 1900 + 700 * 700) / (4300 * 4300), within(1e-12));
  }

  @Test
  void aStatedProvisionDoesNotMoveAndSaysSo() {
    Result result =
        insurer
            .table(
                "premium-reserve",
                VOLUMES + "fire-property,southern-europe,40000000,38000000,0,0,0,48000000\n")
            .close();
    expect(result, "with-va." + CHARGE, fireCharge(40e6, 48e6));
    expect(result, "without-va." + CHARGE, fireCharge(40e6, 48e6));
    assertThat(Rules.codes(result)).contains("claims-provision-stated");
    assertThat(result.fileable()).isTrue();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fire-property,southern-europe,,38000000,0,0,0, | volume-missing",
        "fire-property,southern-europe,40000000,,0,0,0, | volume-missing",
        "fire-property,southern-europe,40000,38000,0,0,0, | amount-implausible",
        "fire-property,southern-europe,40000000,38000000,0,0,0,48000 | amount-implausible",
        "fire-property,southern-europe,40000000,38000000,0,0,0,0 | amount-implausible"
      })
  void aMissingOrImplausibleVolumeIsDoubted(String row, String code) {
    assertThat(insurer.table("premium-reserve", VOLUMES + row + "\n").barring())
        .containsExactly(code);
  }

  @Test
  void aLineWithVolumesAloneIsDoubted() {
    insurer.table(
        "premium-reserve",
        VOLUMES
            + "fire-property,southern-europe,40000000,38000000,0,0,0,\n"
            + "assistance,southern-europe,100000,100000,0,0,0,0\n");
    assertThat(insurer.barring()).containsExactly("volumes-without-provisions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assistance,southern-europe,1,1,0,0,0,0 | liabilities.csv:2:line | fire-property & no"
            + " volumes",
        "fire-property,south-europe,1,1,0,0,0,0 | premium-reserve.csv:2:region | southern-europe",
        "other-life,oceania,1,1,0,0,0,0 | premium-reserve.csv:2:line | non-life lines",
        "fire-property,oceania,1,1,0,0,0,;fire-property,oceania,2,2,0,0,0, |"
            + " premium-reserve.csv:3:region | row 2",
        "fire-property,oceania,1,1,0,0,0,;assistance,oceania,1,1,0,0,0, |"
            + " premium-reserve.csv:3:claims_provision | no group of assistance"
      })
  void whatCannotBeCalculatedIsRefusedByName(String rows, String place, String facts) {
    insurer.table("premium-reserve", VOLUMES + rows.replace(';', '\n') + "\n");
    Refused.by(insurer::close).at(place, facts);
  }

  @Test
  void cashFlowsMustNameTheirProvisionInEveryRowOrNone() {
    insurer.table("cashflows", HOME_FLOWS.replace("premium,2", "prem,2"));
    Refused.by(insurer::close).at("cashflows.csv:5:provision", "claims or premium");
    insurer.table("cashflows", FLOWS + "homes,base,,1,30000000,,,\n");
    Refused.by(insurer::close).at("cashflows.csv:2:provision", "homes & claims_provision");
  }

  @Test
  void ownParametersNeedAnApprovalAndShowInTheBasicInformation() {
    insurer.table("line-options", "line,sigma_reserve\nfire-property,5%\n");
    assertThat(insurer.barring()).containsExactly("own-parameters-not-approved");
    Result result = insurer.setting("capital: {own-parameters-approved: 2024-06-30}").close();
    expect(result, "with-va." + CHARGE, fireCharge(40e6, value(true, 30, 20) / 2));
    assertThat(result.fileable()).isTrue();
    assertThat(new String(QrtCsv.of(result), UTF_8)).contains("S.01.02,R0140,C0010,,s2c_AP:x5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sigma_reserve | 9.4 | sigma_reserve | below 100%",
        "sigma_premium_gross,np_factor | 7%,70% | np_factor | only one",
        "sigma_reserve,adc_reserves,adc_attachment,adc_cover | 7%,50,50,10 | sigma_reserve | Keep"
            + " one",
        "adc_attachment,adc_cover | 50,10 | adc_reserves | needed"
      })
  void optionsThatContradictTheLawAreRefused(
      String columns, String values, String column, String facts) {
    insurer.table("line-options", "line," + columns + "\nfire-property," + values + "\n");
    Refused.by(insurer::read).at("line-options.csv:2:" + column, facts);
  }

  @Test
  void aCaseThatGivesTheModuleNeedsNoTablesAndMayKeepFilesOfTheirNames() {
    Stream.of("premium-reserve", "non-life-lapse", "natural-perils", "largest-risks")
        .forEach(table -> insurer.table(table, ""));
    Result result =
        insurer
            .table("given", GIVEN + "scr.non-life,20000000" + REASON)
            .table("vehicles", "plate,driver\nAB123,Anna\n")
            .table("run-off", "year,reserve\n2026,5\n")
            .close();
    expect(result, "with-va.scr.non-life", 20e6);
    assertThat(result.fileable()).isTrue();
  }

  @Test
  void aBrokersCatastropheChargeReplacesItsTables() {
    Result result =
        insurer
            .table("natural-perils", "")
            .table("largest-risks", "")
            .table("given", GIVEN + "scr.non-life.catastrophe,9000000" + REASON)
            .close();
    double own = fireCharge(40e6, value(true, 30, 20));
    expect(result, "with-va.scr.non-life", Math.sqrt(own * own + 81e12 + 0.5 * own * 9e6));
    assertThat(result.fileable()).isTrue();
  }

  private static void expect(Result result, String id, double value) {
    assertThat(result.value(id)).as(id).isCloseTo(value, within(0.01));
  }
}
