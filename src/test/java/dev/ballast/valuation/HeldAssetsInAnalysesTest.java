package dev.ballast.valuation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.Case;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.testing.BareCase;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The same holdings in the credit spread sensitivity ratio, the sensitivities and the liquidity
 * plan.
 */
class HeldAssetsInAnalysesTest {
  private static final String HEADER =
      "id,class,currency,country,issuer,sector,cqs,market_value,nominal,coupon,frequency,maturity,call_date,duration,spread_duration,in_fund\n";
  private static final String BOND = "B,corporate,EUR,DE,Oak,financial,2,";

  @TempDir Path folder;

  /** A floater has the spread risk of a bond whose duration is its spread duration. */
  @Tag("slow")
  @Test
  void aFloaterCountsInTheCssrAtItsSpreadDuration() {
    assertThat(cssr(BOND + "500000,,,,,,0.25,4,"))
        .isCloseTo(cssr(BOND + "500000,,,,,,4,,"), within(1e-9))
        .isBetween(0.3, 0.6);
  }

  @Tag("slow")
  @Test
  void aBondThatWillBeCalledCountsInTheCssrUntilItsCall() {
    assertThat(cssr(BOND + "600000,500000,10%,1,2048-12-31,2028-12-31,,,"))
        .isCloseTo(cssr(BOND + "600000,500000,10%,1,2028-12-31,,,,"), within(1e-9))
        .isLessThan(0.6);
  }

  /** The bond is priced to its call in a year, and would not be called at wider spreads. */
  @Tag("slow")
  @Test
  void theLiquidityPlanCountsNeitherACallAtWideSpreadsNorDefaultedPayments() {
    StudyResult result =
        analyse(
            BOND + "10150000,10000000,4.5%,1,2045-12-31,2026-12-31,,,",
            "D,corporate,EUR,DE,Elm,financial,6,100000,1000000,5%,1,2026-02-15,,,,",
            "C,cash,EUR,DE,Rowan,,2,300000,,,,,,,,",
            "O,cash,EUR,DE,Rowan,,2,-100000,,,,,,,,");
    assertThat(result.value("liquidity.base.month-0.balance")).isCloseTo(200_000, within(1.0));
    assertThat(result.value("liquidity.base.month-12.in")).isCloseTo(10_450_000, within(1.0));
    assertThat(result.value("liquidity.wider-spreads.month-12.in")).isCloseTo(450_000, within(1.0));
    assertThat(result.value("liquidity.base.month-24.in")).isCloseTo(100_000, withinPercentage(3));
  }

  /**
   * A fall of 10% costs 10% of the fund's net 12m of shares. Its pesos follow the dollar's curve.
   */
  @Test
  void aLeveragedFundAndAStandInCurveFollowTheSensitivities() {
    Case subject =
        subject(
            "F,fund,EUR,LU,Fir,,,10000000,,,,,,,,",
            "E,equity-type-1,EUR,DE,Hazel,,,15000000,,,,,,,,F",
            "S,equity-type-1,EUR,DE,Ivy,,,-3000000,,,,,,,,F",
            "L,loan,USD,US,Juniper,,,-2500000,,,,,,5,,F",
            "M,government,MXN,MX,Mexico,,3,40000000,,,,,,5,,");
    StressSet stresses =
        StressSet.builtIn()
            .with(
                Content.of(
                    "mine.yaml",
                    "stresses: {fall: {equity-change: -10%}, rise: {rates: 100bp}}"
                        .getBytes(UTF_8)))
            .only(List.of("fall", "rise"));
    StudyResult result =
        Sensitivities.of(
            subject,
            Regimes.load("sii-2016"),
            Rules.CALCULATOR,
            stresses,
            new Workers(1, Workers.Progress.NONE));
    String funds = ".with-va.own-funds.eligible-scr";
    assertThat(result.value("fall" + funds) - result.value("base" + funds))
        .isCloseTo(-1_200_000, within(1.0));
    // The loan and the pesos are both 2m euros at a duration of 5, so only the liability of about
    // 0.9m moves.
    assertThat(result.value("rise" + funds) - result.value("base" + funds))
        .isCloseTo(42_000, withinPercentage(5));
  }

  private Case subject(String... rows) {
    return new BareCase(folder)
            .assets(HEADER + String.join("\n", rows) + "\n")
            .market("stand-in-curves: {MXN: USD}")
            .read()
            .toBuilder()
            .spreads(Example.CASE.spreads())
            .build();
  }

  private double cssr(String row) {
    return BareCase.BALLAST.run(subject(row), "sii-2027").value("cssr.EUR");
  }

  private StudyResult analyse(String... rows) {
    return Sensitivities.of(
        subject(rows),
        Regimes.load("sii-2016"),
        Rules.CALCULATOR,
        StressSet.builtIn(),
        new Workers(1, Workers.Progress.NONE));
  }
}
