package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.PERILS;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.TREATIES;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatastrophesTest {
  private static final String CHARGE = "with-va.scr.non-life.catastrophe";

  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer = new SmallInsurer(folder);
  }

  /** Luxembourg's hail factor is 0.03%, and its two events are 120% of the specified loss. */
  @Test
  void naturalAndManMadeCatastrophesAreIndependent() {
    expect(insurer.close(), CHARGE, Math.hypot(1.2 * 0.0003 * 5e9, 2.4e6));
  }

  @Test
  void aSmallStateCountsWithItsNeighbour() {
    double together =
        insurer
            .table("natural-perils", PERILS + "earthquake,IT,43,3000000000,,\n")
            .close()
            .value(CHARGE + ".natural");
    expect(
        insurer
            .table(
                "natural-perils",
                PERILS + "earthquake,IT,43,1000000000,,\nearthquake,SM,43,2000000000,,\n")
            .close(),
        CHARGE + ".natural",
        together);
  }

  /** Germany's windstorm factor is 0.07%, and its zone 2 has a weight of 0.8. */
  @Test
  void policyLimitsCapAZoneOnlyIfAllItsRowsHaveThem() {
    String header = PERILS.replace("motor", "motor,greatest_loss");
    String loss = CHARGE + ".natural.windstorm.DE.specified-loss";
    expect(
        insurer
            .table(
                "natural-perils",
                header + "windstorm,DE,2,1000000000,,,100000\nwindstorm,DE,2,1000000000,,,700000\n")
            .close(),
        loss,
        800_000);
    expect(
        insurer
            .table(
                "natural-perils",
                header + "windstorm,DE,2,1000000000,,,100000\nwindstorm,DE,2,1000000000,,,\n")
            .close(),
        loss,
        0.0007 * 0.8 * 2e9);
  }

  @Test
  void sumsWithNoZoneNeedAJustificationUnlessTheCountryHasOnlyOne() {
    assertThat(insurer.table("natural-perils", PERILS + "hail,LU,,5000000000,,\n").barring())
        .isEmpty();
    assertThat(insurer.table("natural-perils", PERILS + "hail,BE,,5000000000,,\n").barring())
        .containsExactly("highest-zone-weight");
  }

  @Tag("slow")
  @Test
  void missingCorrelationsAreTakenAsOneAndBarFiling() {
    String loss = CHARGE + ".natural.flood.DK.specified-loss";
    Result first =
        insurer.table("natural-perils", PERILS + "flood,DK,1,1000000000,,\n").close("sii-2027");
    Result second =
        insurer.table("natural-perils", PERILS + "flood,DK,2,1000000000,,\n").close("sii-2027");
    Result both =
        insurer
            .table("natural-perils", PERILS + "flood,DK,1,1000000000,,\nflood,DK,2,1000000000,,\n")
            .close("sii-2027");
    expect(both, loss, first.value(loss) + second.value(loss));
    assertThat(both.findings())
        .anyMatch(
            finding -> finding.code().equals("zone-correlations-missing") && finding.barsFiling());
    assertThat(Rules.codes(first)).doesNotContain("zone-correlations-missing");
  }

  @Tag("slow")
  @Test
  void theGuessedMotorLossOf2027BarsFilingUntilItIsGiven() {
    insurer.table("vehicles", "policy_limit,vehicles\nunlimited,250000\n");
    expect(insurer.close(), CHARGE + ".man-made.motor", 50_000 * 500);
    assertThat(insurer.close("sii-2027").findings())
        .anyMatch(finding -> finding.code().equals("parameter-unknown") && finding.barsFiling());
    insurer.table(
        "given",
        GIVEN + "scr.non-life.catastrophe.man-made.motor.before-reinsurance,30000000" + REASON);
    assertThat(Rules.codes(insurer.close("sii-2027"))).doesNotContain("parameter-unknown");
  }

  @Test
  void aCountrysChargeCanBeGivenWithoutItsSums() {
    Result result =
        insurer
            .table("given", GIVEN + "scr.non-life.catastrophe.natural.hail.BE,1000000" + REASON)
            .close();
    // Belgium and Luxembourg are correlated at 0.25.
    expect(result, CHARGE + ".natural.hail", Math.sqrt(1.8e6 * 1.8e6 + 1e12 + 0.5 * 1.8e6 * 1e6));
    assertThat(result.figures()).doesNotContainKey(CHARGE + ".natural.before-reinsurance");
  }

  @Test
  void theLargestFireIsChosenAfterItsOwnRecoverableAndThenMeetsTheTreaty() {
    insurer
        .table(
            "largest-risks",
"""
risk,name,sum_insured,recoverable
fire,Mill,50000000,47000000
fire,Block,9000000,1000000
""")
        .table("catastrophe-reinsurance", TREATIES + "fire,,25%,,,,,\n");
    expect(insurer.close(), CHARGE + ".man-made.fire", 6e6);
    assertThat(insurer.barring()).containsExactly("reinsurer-unnamed");
  }

  @Test
  void aTreatyOnTheOtherCatastrophesTogetherFollowsTheirAggregation() {
    insurer
        .table("catastrophe-premiums", "risk,premium_next_12m\nother-1,3000000\nother-3,10000000\n")
        .table("catastrophe-reinsurance", TREATIES + "other,,,2000000,2500000,,,\n");
    // The root of 3 x 3 + 4 x 4 is 5 million, of which the layer pays 2.5.
    expect(insurer.close(), CHARGE + ".other", 2.5e6);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"natural-perils", "largest-risks", "non-life-lapse"})
  void aMissingTableIsDoubted(String table) {
    assertThat(insurer.table(table, "").barring()).containsExactly("exposure-missing");
  }

  @Test
  void aTreatyWithNothingToCoverIsDoubted() {
    assertThat(insurer.table("catastrophe-reinsurance", TREATIES + "hail,BE,25%,,,,,\n").barring())
        .contains("cover-without-exposure");
  }

  @Test
  void sumsInsuredInThousandsAreDoubted() {
    assertThat(insurer.table("natural-perils", PERILS + "hail,LU,1,5000000,,\n").barring())
        .containsExactly("amount-implausible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "natural-perils | hail,BE,10,5,, | 2:zone | no zone 10 & It has 9",
        "natural-perils | hail,BE,0,5,, | 2:zone | from 1",
        "natural-perils | hail,BE,1,,, | 2:property | no sum insured",
        "natural-perils | hail,BE,1,-5,, | 2:property | 0 or more",
        "natural-perils | earthquake,CR,1,5,, | 2:country | ISO code & catastrophe-premiums",
        "natural-perils | fire,BE,1,5,, | 2:peril | windstorm",
        "catastrophe-reinsurance | hail,,,5,5,,, | 2:country | several countries",
        "catastrophe-reinsurance | hail,LU,,,5,,, | 2:retention | needs a retention",
        "catastrophe-reinsurance | hail,LU,20,,,,, | 2:quota_share | 100%",
        "catastrophe-reinsurance | hail,LU,,5,10,,,;hail,LU,,14,10,,, | 3:retention | overlaps",
        "catastrophe-reinsurance | hail,LU,,5,10,1,1, | 2:reinstatement_premium | an amount",
        "catastrophe-reinsurance | hail,LU,,5,10,,,Nobody Re | 2:reinsurer | Nobody Re &"
            + " reinsurance table"
      })
  void badRowsAreRefusedByName(String table, String rows, String place, String facts) {
    insurer.table(
        table,
        (table.equals("natural-perils") ? PERILS : TREATIES) + rows.replace(';', '\n') + "\n");
    Refused.by(insurer::close).at(table + ".csv:" + place, facts);
  }

  @Test
  void aCreditRecoverableOnTheWholeSumInsuredIsRefused() {
    insurer.table(
        "largest-risks", "risk,name,sum_insured,recoverable\ncredit,Builder,50000000,25000000\n");
    Refused.by(insurer::close).at("largest-risks.csv:2:recoverable", "10%");
  }

  private static void expect(Result result, String id, double value) {
    assertThat(result.value(id)).as(id).isCloseTo(value, within(0.01));
  }
}
