package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.GROUPS;
import static dev.ballast.capital.underwriting.SmallInsurer.HOME_FLOWS;
import static dev.ballast.capital.underwriting.SmallInsurer.PERILS;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.TREATIES;
import static dev.ballast.capital.underwriting.SmallInsurer.VOLUMES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.testing.Refused;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that would lower a charge, each of which must be refused or keep the result pro-forma. */
class UnderwritingSlipsTest {
  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer = new SmallInsurer(folder);
  }

  @Test
  void theCaseWithoutASlipCanBeFiled() {
    assertThat(insurer.barring()).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "line-options | line,sigma_reserve;fire-property,0.07% | amount-implausible",
        "line-options | line,np_factor;fire-property,0.8% | amount-implausible",
        "line-options | line,adc_reserves,adc_attachment,adc_cover;fire-property,50000,50000,9000 |"
            + " amount-implausible",
        "natural-perils |"
            + " peril,country,zone,property,onshore_property,motor;hail,BE,1,5000000000,,;flood,BE,1,5000000,,"
            + " | amount-implausible",
        "natural-perils |"
            + " peril,country,zone,property,onshore_property,motor,greatest_loss;hail,LU,1,5000000000,,,15000"
            + " | amount-implausible",
        "natural-perils |"
            + " peril,country,zone,property,onshore_property,motor;hail,LU,1,5000000000,,;hail,LU,1,5000000000,,"
            + " | rows-repeated",
        "catastrophe-reinsurance | risk,country,retention,limit;hail,LU,500, | amount-implausible",
        "catastrophe-reinsurance |"
            + " risk,country,quota_share,retention,limit;hail,LU,30%,,;hail,LU,30%,, |"
            + " rows-repeated",
        "largest-risks |"
            + " risk,name,sum_insured,insured_value;fire,Mill,2400000,;vessel,Ada,12000000,6000 |"
            + " amount-implausible",
        "vehicles | policy_limit,vehicles;6070,1000 | amount-implausible",
        "cashflows |"
            + " group,scenario,provision,time,benefits,discretionary,expenses,premiums;homes,base,premium,1,36000000,,,;homes,base,premium,2,24000000,,,"
            + " | amount-implausible",
        "non-life-lapse | group,line,provision,provision_if_discontinued;care,medical-expense,1,2 |"
            + " exposure-missing",
        "run-off | driver,time,value;reserve.fire-property,0,48000000 | amount-implausible",
        "run-off | driver,time,value;premium.fire-property,0,10000 | amount-implausible",
        "given |"
            + " figure,value,reason;scr.non-life.premium-reserve.fire-property.reserve-sigma,2%,Our"
            + " own study | parameter-given",
        "given | figure,value,reason;scr.non-life.premium-reserve.fire-property.adc-factor,0.3,Our"
            + " own study | parameter-given",
        "given | figure,value,reason;scr.non-life.premium-reserve.fire-property.div,0,Our own study"
            + " | parameter-given"
      })
  void aSlipIsDoubted(String table, String rows, String code) {
    if (table.equals("run-off")) {
      insurer.setting("capital: {projected-risk-margin: yes}");
    }
    assertThat(insurer.table(table, rows.replace(';', '\n') + "\n").barring()).contains(code);
  }

  @Test
  void equalPoliciesInAListOfPoliciesAreNoRepetition() {
    insurer.table(
        "natural-perils",
        PERILS + "hail,LU,1,2000000000,,\n".repeat(2) + "hail,LU,1,1000000000,,\n");
    assertThat(insurer.barring()).isEmpty();
  }

  @Test
  void aBranchWithoutSumsInsuredIsDoubted() {
    insurer
        .table(
            "liabilities",
            GROUPS
                + "homes,fire-property,EUR,IT,,,30000000\nfarms,fire-property,EUR,LU,,,10000000\n")
        .table("cashflows", HOME_FLOWS + "farms,base,claims,1,3000000,,,\n");
    assertThat(insurer.close().findings())
        .filteredOn(finding -> finding.code().equals("exposure-missing"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("fire-property in IT"));
  }

  @Test
  void aTreatyOnMonacoCoversNothingBecauseItsSumsCountAsFrench() {
    insurer
        .table("natural-perils", PERILS + "hail,MC,,5000000000,,\n")
        .table("catastrophe-reinsurance", TREATIES + "hail,MC,25%,,,,,\n");
    assertThat(insurer.barring()).contains("cover-without-exposure");
  }

  @Test
  void aChargeThatIsGivenOnOneBasisIsNotZeroOnTheOther() {
    insurer.table(
        "given", GIVEN + "with-va.scr.non-life.catastrophe.man-made.motor,9000000" + REASON);
    Refused.by(insurer::close).at("vehicles", "insured vehicles");
    insurer
        .table("natural-perils", "")
        .table("largest-risks", "")
        .table("given", GIVEN + "with-va.scr.non-life.catastrophe,9000000" + REASON);
    assertThatThrownBy(insurer::close).hasMessageContaining("not given for every basis");
  }

  @Test
  void aRegionsVolumeCannotBeGiven() {
    insurer
        .table(
            "premium-reserve",
            VOLUMES
                + "fire-property,southern-europe,40000000,38000000,0,0,0,\n"
                + "fire-property,western-europe,1000000,1000000,0,0,0,0\n")
        .table(
            "given",
            GIVEN
                + "scr.non-life.premium-reserve.fire-property.southern-europe.reserve-volume,900000000"
                + REASON);
    Refused.by(insurer::close).at("given.csv:2:figure", "cannot be given");
  }

  @Test
  void withoutLiabilitiesAPartThatIsNotGivenIsNamed() {
    Stream.of(
            "liabilities",
            "cashflows",
            "premium-reserve",
            "non-life-lapse",
            "natural-perils",
            "largest-risks")
        .forEach(table -> insurer.table(table, ""));
    insurer.table(
        "given",
        GIVEN
            + Stream.of(
                    "scr.non-life.catastrophe,9000000",
                    "scr.life,0",
                    "discretionary,0",
                    "scr.health,0",
                    "best-estimate,55000000",
                    "risk-margin,1000000",
                    "scr.market,0",
                    "scr.operational,1000000",
                    "mcr,4000000")
                .map(row -> row + REASON)
                .collect(joining()));
    assertThat(insurer.close().findings())
        .filteredOn(finding -> finding.code().equals("module-not-given"))
        .anySatisfy(
            finding -> assertThat(finding.message()).contains("scr.non-life.premium-reserve"));
  }
}
