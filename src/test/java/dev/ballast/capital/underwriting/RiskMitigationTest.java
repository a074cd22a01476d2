package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GIVEN;
import static dev.ballast.capital.underwriting.SmallInsurer.REASON;
import static dev.ballast.capital.underwriting.SmallInsurer.TREATIES;
import static dev.ballast.capital.underwriting.SmallInsurer.fireCharge;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Article 196: the non-life charge without a reinsurer, less that with it. */
class RiskMitigationTest {
  private static final String CESSIONS =
      "group,reinsurer,cqs,share,ceded_premium,risk_mitigation\n";
  private static final double HAIL = 1.8e6;
  private static final double FIRE = 2.4e6;

  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void write() {
    insurer = new SmallInsurer(folder);
  }

  @Test
  void withoutAQuotaShareBothVolumesAreGross() {
    Result result = insurer.table("reinsurance", CESSIONS + "homes,Alpha Re,1,20%,,\n").close();
    double gross = value(true, 30, 20);
    // Claims bear their share of the expected loss from default.
    double owed = result.value("with-va.recoverables") * gross / value(true, 36, 24);
    expect(
        result, "with-va.scr.non-life.premium-reserve.fire-property.reserve-volume", gross - owed);
    expect(
        result,
        "with-va.reinsurer.Alpha Re.risk-mitigation",
        module(fireCharge(40e6 / 0.8, gross), HAIL) - module(fireCharge(40e6, gross - owed), HAIL));
  }

  @Test
  void aCatastropheReinsurerThatOwesNothingYetStillBringsDefaultRisk() {
    insurer
        .table(
            "reinsurance",
"""
group,reinsurer,cqs,ceded_premium,owes_nothing
homes,Alpha Re,1,2000000,yes
homes,Beta Re,2,0,yes
""")
        .table(
            "catastrophe-reinsurance",
            TREATIES + "hail,LU,,100000,,,,Alpha Re\nfire,,,2400000,,,,Beta Re\n");
    Result result = insurer.close();
    double reserves = value(true, 30, 20);
    // The layer leaves 100,000 of each of the two events.
    double effect =
        module(fireCharge(42e6, reserves), HAIL) - module(fireCharge(40e6, reserves), 200_000);
    expect(result, "with-va.reinsurer.Alpha Re.risk-mitigation", effect);
    expect(result, "with-va.reinsurer.Alpha Re.loss-given-default", 0.5 * 0.5 * effect);
    expect(result, "with-va.reinsurer.Beta Re.risk-mitigation", 0);
    assertThat(Rules.codes(result)).doesNotContain("reinsurer-unnamed", "ceded-premium-estimated");
  }

  @Test
  void cededCashFlowsShowThePremiumIfNothingElseDoes() {
    insurer
        .table("reinsurance", CESSIONS + "homes,Alpha Re,1,,,\n")
        .table(
            "ceded",
"""
group,reinsurer,scenario,provision,time,benefits,premiums
homes,Alpha Re,base,claims,1,12000000,0
""");
    // The reinsurer pays 12 of the 60 million, so the net premium is four fifths of the gross.
    expect(
        insurer.close(),
        "with-va.reinsurer.Alpha"
            + " Re.without.scr.non-life.premium-reserve.fire-property.premium-volume",
        50e6);
    assertThat(insurer.barring()).contains("ceded-premium-estimated");
  }

  @Test
  void lostCededCashFlowsAreNotTakenForACatastropheTreaty() {
    insurer
        .table("reinsurance", CESSIONS + "homes,Alpha Re,1,,2000000,\n")
        .table("catastrophe-reinsurance", TREATIES + "hail,LU,,100000,,,,Alpha Re\n");
    Refused.by(insurer::close).at("reinsurance.csv:2:share", "ceded table & owes_nothing");
    insurer.table(
        "reinsurance", "group,reinsurer,cqs,share,owes_nothing\nhomes,Alpha Re,1,20%,yes\n");
    Refused.by(insurer::close).at("reinsurance.csv:2:owes_nothing", "quota share");
  }

  @Test
  void aQuotaShareOfNoWrittenPremiumNeedsItsPremiumStated() {
    insurer
        .table("liabilities", SmallInsurer.GROUPS + "homes,fire-property,EUR,IT,,,0\n")
        .table("reinsurance", CESSIONS + "homes,Alpha Re,1,20%,,\n");
    Refused.by(insurer::close).at("reinsurance.csv:2:ceded_premium", "no written premium");
  }

  @Test
  void aStatedEffectIsTakenAsItIs() {
    expect(
        insurer.table("reinsurance", CESSIONS + "homes,Alpha Re,1,20%,,700000\n").close(),
        "with-va.reinsurer.Alpha Re.risk-mitigation",
        700_000);
  }

  @Test
  void aGivenChargeHidesTheEffectOnIt() {
    insurer
        .table("reinsurance", CESSIONS + "homes,Alpha Re,1,20%,,\n")
        .table("given", GIVEN + "scr.non-life.catastrophe,9000000" + REASON);
    assertThat(insurer.barring()).contains("mitigation-partial");
    insurer.table("given", GIVEN + "scr.non-life,9000000" + REASON);
    Refused.by(insurer::close).at("reinsurance.csv:2:risk_mitigation", "scr.non-life is given");
  }

  private static double module(double premiumAndReserve, double hail) {
    double catastrophe = Math.hypot(hail, FIRE);
    return Math.sqrt(
        premiumAndReserve * premiumAndReserve
            + catastrophe * catastrophe
            + 0.5 * premiumAndReserve * catastrophe);
  }

  private static void expect(Result result, String id, double value) {
    assertThat(result.value(id)).as(id).isCloseTo(value, within(0.01));
  }
}
