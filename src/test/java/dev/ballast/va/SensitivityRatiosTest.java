package dev.ballast.va;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.model.SmoothedMarket;
import dev.ballast.model.Undertaking;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * A Danish insurer with one bond in euros and one payment in each currency, on curves that are flat
 * at 0.
 */
class SensitivityRatiosTest {
  private static final LocalDate DATE = LocalDate.of(2027, 6, 30);

  /** The notional VAs: 85% of 40 and of 60 bp. */
  private static final double EURO_FALL = 1 - Math.pow(1.0034, -10);

  private static final double KRONE_FALL = 1 - Math.pow(1.0051, -10);

  @Test
  void aJointRatioPoolsTheEuroAndThePeggedCurrency() {
    Result apart = Rules.close(insurer("DK").build(), "sii-2027");
    assertThat(apart.value("cssr.EUR")).isEqualTo(1);
    assertThat(apart.value("cssr.DKK")).isZero();

    Result joint = Rules.close(insurer("DK").elect(Election.JOINT_CSSR).build(), "sii-2027");
    double ratio = 1500 * EURO_FALL / (1000 * EURO_FALL + 1000 * KRONE_FALL);
    assertThat(joint.value("cssr.EUR")).isCloseTo(ratio, within(1e-9));
    assertThat(joint.value("cssr.DKK")).isCloseTo(ratio, within(1e-9));
    assertThat(joint.value("cssr.EUR.pvbp-assets"))
        .isCloseTo(1500 * EURO_FALL / 0.0051, within(1e-6));
    // Each keeps its own spread: 85% x 0.603 x 40 and 60 bp.
    assertThat(List.of(joint.value("va.EUR.DK"), joint.value("va.DKK.DK")))
        .containsExactly(0.0021, 0.0031);

    assertThatThrownBy(
            () -> Rules.close(insurer("IT").elect(Election.JOINT_CSSR).build(), "sii-2027"))
        .hasMessageContaining("pegged to the euro");
  }

  @Test
  void aNegativeSpreadGivesANegativeVaAndSpoilsAJointRatio() {
    Case.Builder subject =
        insurer("DK", -0.006)
            .assets(
                List.of(
                    Asset.builder("A", AssetClass.GOVERNMENT, "DKK", 4800)
                        .issuer("Denmark", "DK")
                        .terms(4800, 0, 0, DATE.plusDays(3650))
                        .build()));
    // The bond is 60% of the payment that it backs: 85% x 0.6 x -60 = -30.6 bp.
    Result apart = Rules.close(subject.build(), "sii-2027");
    assertThat(apart.value("cssr.DKK")).isCloseTo(0.6, within(1e-9));
    assertThat(apart.value("va.DKK.DK")).isEqualTo(-0.0031);
    assertThat(apart.value("with-va.best-estimate.kroner"))
        .isCloseTo(1000 * Math.pow(0.9969, -10), within(1e-6));

    // Pooled, a fall of 33 and a rise of 52 leave no positive PVBP, and so a ratio of 1.
    Result joint = Rules.close(subject.elect(Election.JOINT_CSSR).build(), "sii-2027");
    assertThat(joint.value("cssr.EUR")).isEqualTo(1);
    assertThat(joint.findings())
        .anyMatch(finding -> finding.code().equals("cssr-joint-opposed") && finding.barsFiling());
  }

  @Test
  void aNotionalVaOfZeroLeavesAJointRatioToTheOtherCurrency() {
    Asset bond =
        Asset.builder("A", AssetClass.GOVERNMENT, "EUR", 600)
            .issuer("Germany", "DE")
            .terms(600, 0, 0, DATE.plusDays(3650))
            .build();
    Result joint =
        Rules.close(
            insurer("DK", 0).assets(List.of(bond)).elect(Election.JOINT_CSSR).build(), "sii-2027");
    // Only the euro moves, where the bond is 60% of the payment.
    assertThat(joint.value("cssr.DKK")).isCloseTo(0.6, within(1e-9));
    assertThat(Rules.codes(joint)).doesNotContain("cssr-stand-in-shift", "cssr-joint-opposed");
  }

  @Test
  void oppositeSensitivitiesSpoilAJointRatio() {
    List<CashFlow> flows =
        List.of(
            CashFlow.of("euros", Scenario.BASE, 10, 1000),
            CashFlow.of("kroner", Scenario.BASE, 1, 8000),
            new CashFlow("kroner", Scenario.BASE, 10, 0, 0, 0, 2400, "", ""));
    assertThat(
            Rules.close(
                    insurer("DK").cashFlows(flows).elect(Election.JOINT_CSSR).build(), "sii-2027")
                .findings())
        .anyMatch(finding -> finding.code().equals("cssr-joint-opposed") && finding.barsFiling());
  }

  @Test
  void aJointInterestShockSetsTheGainInEurosAgainstTheLossInKroner() {
    Result apart = Rules.close(insurer("DK").build(), "sii-2027");
    double euros = apart.value("without-va.scr.market.interest-down.EUR");
    double kroner = apart.value("without-va.scr.market.interest-down.DKK");
    // On equal curves, the bond exceeds the payment in euros by half the payment in kroner.
    assertThat(euros).isCloseTo(-kroner / 2, within(1e-9));
    assertThat(apart.value("without-va.scr.market.interest-down")).isEqualTo(kroner);
    Result joint =
        Rules.close(insurer("DK").elect(Election.JOINT_INTEREST_SHOCK).build(), "sii-2027");
    assertThat(joint.value("without-va.scr.market.interest-down"))
        .isCloseTo(kroner / 2, within(1e-9));
  }

  @Test
  void aRatioUnderAYearOldMayBeKept() {
    Result kept =
        Rules.close(
            insurer("DK")
                .reusedCssr("DKK", ReusedCssr.of(0.5, LocalDate.of(2026, 9, 30), "Same book"))
                .build(),
            "sii-2027");
    // 85% x 0.5 x 60 = 25.5 bp.
    assertThat(kept.value("va.DKK.DK")).isEqualTo(0.0026);
    assertThat(kept.figures()).doesNotContainKey("curve.DKK.notional-va");
    assertThat(Rules.codes(kept)).contains("cssr-reused");
    assertThatThrownBy(
            () ->
                Rules.close(
                    insurer("DK")
                        .reusedCssr("DKK", ReusedCssr.of(0.5, DATE.minusYears(1), "Same book"))
                        .build(),
                    "sii-2027"))
        .hasMessageContaining("too old to keep");
    assertThatThrownBy(
            () ->
                Rules.close(
                    insurer("DK").reusedCssr("DKK", ReusedCssr.of(null, null, "Same book")).build(),
                    "sii-2027"))
        .hasMessageContaining("--ledger");
  }

  private static Case.Builder insurer(String home) {
    return insurer(home, 0.006);
  }

  private static Case.Builder insurer(String home, double kroneSpread) {
    Publication market =
        new Publication(
            DATE,
            List.of(),
            List.of(),
            Map.of("EUR", area("EUR"), "DK", area("DK")),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(
                "EUR",
                new PublishedSpread(0.004, null, "a test"),
                "DKK",
                new PublishedSpread(kroneSpread, null, "a test")),
            false);
    Case.Builder builder =
        Case.builder(Undertaking.of("Test Liv", "", home, "EUR"), DATE, market)
            .exchangeRate("DKK", 0.125)
            .set(Permission.VA_APPROVED, DATE)
            .assets(
                List.of(
                    Asset.builder("A", AssetClass.GOVERNMENT, "EUR", 1500)
                        .issuer("Germany", "DE")
                        .terms(1500, 0, 0, DATE.plusDays(3650))
                        .build()))
            .groups(
                List.of(
                    Group.of("euros", Line.OTHER_LIFE, "EUR", "DK"),
                    Group.of("kroner", Line.OTHER_LIFE, "DKK", "DK")))
            .cashFlows(
                List.of(
                    CashFlow.of("euros", Scenario.BASE, 10, 1000),
                    CashFlow.of("kroner", Scenario.BASE, 10, 8000)));
    Case bare = builder.build();
    Arrays.stream(Item.values()).filter(bare::needs).forEach(item -> builder.set(item, 0));
    return builder;
  }

  private static AreaCurves area(String code) {
    Series liquid = Series.yearly(new double[20], "a test");
    return new AreaCurves(
        code,
        code,
        20,
        0,
        0,
        0,
        null,
        liquid,
        liquid,
        null,
        "a test",
        new SmoothedMarket(15, 20, Map.of(20, 1.0), liquid, null, true));
  }
}
