package dev.ballast.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Quality;
import dev.ballast.model.Series;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A composite that gives its non-life and health charges, against arithmetic on EIOPA's published
 * curve with VA.
 */
class CompositeTest {
  private static final Case CASE = Ballast.readCase(Example.GIVEN_COMPOSITE);
  private static final Result RESULT = Rules.close(CASE, "sii-2016");
  private static final Series RATES = CASE.market().area("IT").withVa();

  private static final double ANNUITIES = 26e6 * annuity(20);
  private static final double PROTECTION = 3e6 * annuity(10);
  private static final double MOTOR = 1.05 * value(90, 50, 30, 20, 10);
  private static final double HOMES = 1.05 * value(40, 10);
  private static final double MEDICAL = 1.05 * value(12);

  /** Less 50% x PD / (1 - PD) x duration x value, at 0.01% for AA- and 0.05% for A. */
  private static final double ALPHA =
      0.4 * (PROTECTION - 0.5 * 0.0001 / 0.9999 * sensitivity(3, 3, 3, 3, 3, 3, 3, 3, 3, 3));

  private static final double BETA =
      value(9, 8, 6, 4, 3) - 0.5 * 0.0005 / 0.9995 * sensitivity(9, 8, 6, 4, 3);

  @Test
  void nonLifeProvisionsAndRecoverablesTakeTheVa() {
    expect("best-estimate.motor", MOTOR);
    expect("best-estimate", ANNUITIES + PROTECTION + MOTOR + HOMES + MEDICAL);
    expect("recoverables", ALPHA + BETA);
    assertThat(RESULT.value("without-va.best-estimate.motor")).isGreaterThan(MOTOR + 4e5);
    assertThat(RESULT.value("without-va.recoverables")).isGreaterThan(ALPHA + BETA + 1e5);
    assertThat(RESULT.fileable()).isTrue();
  }

  @Test
  void theBalanceSheetAddsUp() {
    // The fund counts once, and the dollar bond is 30.5 million at 0.8511.
    double assets =
        1e6
            * (153
                + 206
                + 118
                + 60
                + 50
                + 25.2
                + 26
                + 30.5 * 0.8511
                + 41
                + 12
                + 10
                + 20
                + 30
                + 24
                + 10
                + 35
                + 45
                + 18
                + 1);
    double before =
        assets
            + 0.2e6
            + ALPHA
            + BETA
            + 8e6
            - 21e6
            - RESULT.value("subordinated-debt.tier-2")
            - RESULT.value("with-va.technical-provisions");
    expect("excess-of-assets", before - 0.3 * (before - 150e6));
    // 2.2 million each 30 June to 2033, at the basic rate of about 2.7% + 2.5%, with half a year
    // accrued.
    assertThat(RESULT.value("subordinated-debt.tier-2")).isBetween(41.7e6, 42.1e6);
    expect(
        "own-funds.reconciliation-reserve", RESULT.value("with-va.excess-of-assets") - 6e6 - 70e6);
  }

  @Test
  void aQuotaShareLowersTheLifeChargeAndBringsDefaultRisk() {
    expect("scr.life.mortality", 0.6 * 1.8e6 * annuity(10));
    double longevity = 1.5e6 * annuity(20);
    double catastrophe = 0.0015 * 2400e6 * annuity(1);
    double with =
        life(
            0.6 * 1.8e6 * annuity(10),
            longevity,
            0.2e6 * (annuity(20) + 0.6 * annuity(10)),
            0.6 * catastrophe);
    double without =
        life(1.8e6 * annuity(10), longevity, 0.2e6 * (annuity(20) + annuity(10)), catastrophe);
    expect("scr.life", with);
    double alpha = 0.5 * (ALPHA + 0.5 * (without - with));
    double beta = 0.5 * (BETA + 0.5 * 12e6) - 0.5 * 4e6;
    expect("reinsurer.Alpha Re.loss-given-default", alpha);
    expect("reinsurer.Beta Re.loss-given-default", beta);

    // Alpha Re is at 0.01%; Beta Re, the bank and the forward's counterparty at 0.05%.
    double p = 0.0001;
    double q = 0.0005;
    double atQ = beta + 45e6 + 2.4e6;
    double variance =
        between(p, p) * alpha * alpha
            + 2 * between(p, q) * alpha * atQ
            + between(q, q) * atQ * atQ
            + 1.5 * p * (1 - p) / (2.5 - p) * alpha * alpha
            + 1.5 * q * (1 - q) / (2.5 - q) * (beta * beta + 45e6 * 45e6 + 2.4e6 * 2.4e6);
    double one = 3 * Math.sqrt(variance);
    // The mortgages lose 20 - 80% x 21 million.
    double two = 0.9 * 1e6 + 0.15 * (18e6 + 3.2e6);
    expect("scr.default", Math.sqrt(one * one + 1.5 * one * two + two * two));
  }

  @Test
  void marketRiskSeesTheHedgeTheParticipationAndTheFundsRest() {
    expect("scr.market.currency", 0.25 * 30.5e6 * 0.8511 - 5e6);
    double one = 0.469 * 24e6;
    double two = 0.22 * 10e6 + 0.569 * 2e6;
    expect("scr.market.equity", Math.sqrt(one * one + 1.5 * one * two + two * two));
  }

  @Test
  void theScrHasNonLifeVolumesAndTheAddOn() {
    // Life has not grown by a fifth; non-life has, by 210 - 1.2 x 160 = 18 million.
    expect("scr.operational.premium-charge", 0.04 * 40e6 + 0.03 * (210e6 + 18e6));
    expect("scr.operational", 0.0045 * (ANNUITIES + PROTECTION) + 0.03 * (MOTOR + HOMES + MEDICAL));
    expect(
        "scr",
        RESULT.value("with-va.scr.basic")
            + RESULT.value("with-va.scr.operational")
            - RESULT.value("with-va.deferred-tax")
            + 5e6);
    expect("own-funds.eligible-scr.tier-2", 0.5 * RESULT.value("with-va.scr"));
  }

  /** Article 38(1)(b) and (i)(iii), on the charges without VA. */
  @Test
  void eachSideGoesToAReferenceUndertakingOfItsOwn() {
    // Receivables bear 90% x 1 + 15% x 18 million, and life has 40 of the 250 million of premiums.
    double lifeDefault = defaults("Alpha Re", 0.0001, 3.6e6 * 40 / 250);
    double life = basic("scr.life");
    double lifeScr =
        Math.sqrt(life * life + 0.5 * life * lifeDefault + lifeDefault * lifeDefault)
            + 0.0045 * (basic("best-estimate.annuities") + basic("best-estimate.protection"));
    double[] lifeOutgo = new double[20];
    Arrays.setAll(lifeOutgo, year -> year < 10 ? 26 + 13 : 26);

    double other = defaults("Beta Re", 0.0005, 3.6e6 * 210 / 250);
    double nonLifeScr =
        Math.sqrt(72e6 * 72e6 + 9e6 * 9e6 + other * other + 72e6 * other + 0.5 * 9e6 * other)
            + 0.03
                * (basic("best-estimate.motor")
                    + basic("best-estimate.homes")
                    + basic("best-estimate.medical"));
    double lifeMargin = margin(lifeScr, lifeOutgo);
    double nonLifeMargin = margin(nonLifeScr, 90 + 40 + 12, 50 + 10, 30, 20, 10);
    expect("risk-margin", lifeMargin + nonLifeMargin);

    Result full = FullClose.run(CASE, Regimes.load("sii-2016"), Rules.CALCULATOR);
    assertThat(full.value("with-va.line.other-life.risk-margin"))
        .isCloseTo(lifeMargin, within(0.01));
    assertThat(full.value("with-va.line.medical-expense.risk-margin"))
        .isCloseTo(nonLifeMargin * 9 / (72 + 9), within(0.01));
  }

  @Test
  void aReinsurerOfBothSidesIsACounterpartyOfEach() {
    List<Cession> treaties =
        List.of(
            Cession.of("protection", "Beta Re", Quality.ofStep(2)).withShare(0.4),
            Cession.of("motor", "Beta Re", Quality.ofStep(2)).withRiskMitigation(12e6));
    Result result =
        Rules.close(CASE.toBuilder().rows(CaseTable.REINSURANCE, treaties).build(), "sii-2016");
    double motor = 0.5 * (result.value("without-va.recoverables.motor.Beta Re") + 0.5 * 12e6);
    assertThat(result.value("without-va.scr.default.reinsurers.non-life"))
        .isCloseTo(3 * motor * Math.sqrt(0.0005 * 0.9995), within(0.01));
  }

  @Test
  void theMcrIsNetOfReinsuranceAndEachSideHasANotionalOne() {
    double life = 0.021 * (ANNUITIES + PROTECTION - ALPHA) + 0.0007 * 2400e6;
    double nonLife =
        0.085 * (MOTOR - BETA)
            + 0.094 * 110e6
            + 0.094 * HOMES
            + 0.075 * 55e6
            + 0.047 * (MEDICAL + 30e6);
    expect("mcr.linear", life + nonLife);
    expect("mcr.absolute-floor", 4e6 + 4e6);
    double scr = RESULT.value("with-va.scr") - 5e6;
    expect("mcr.life", Math.min(life, 0.45 * scr * life / (life + nonLife)));
    expect("mcr.non-life", Math.min(nonLife, 0.45 * (scr * nonLife / (life + nonLife) + 5e6)));

    Result later = Rules.close(CASE, "sii-2027");
    assertThat(later.value("with-va.mcr.linear.medical-expense"))
        .isCloseTo(
            0.054 * later.value("with-va.best-estimate.medical") + 0.047 * 30e6, within(0.01));
  }

  @Test
  void withoutThoseChargesItNeedsVolumes() {
    assertThatThrownBy(() -> Rules.close(CASE.toBuilder().given(List.of()).build(), "sii-2016"))
        .hasMessageContainingAll("row 4, column line", "give scr.non-life", "give scr.health");
  }

  private static void expect(String name, double value) {
    assertThat(RESULT.value("with-va." + name)).as(name).isCloseTo(value, within(0.01));
  }

  private static double basic(String name) {
    return RESULT.value("without-va." + name);
  }

  /** The loss on a single name has the variance p (1 - p). */
  private static double defaults(String reinsurer, double p, double two) {
    double one =
        3 * basic("reinsurer." + reinsurer + ".loss-given-default") * Math.sqrt(p * (1 - p));
    return Math.sqrt(one * one + 1.5 * one * two + two * two);
  }

  /** At 6% of an SCR that follows the value of what is still to be paid at each year's end. */
  private static double margin(double scr, double... outgo) {
    Series rates = CASE.market().area("EUR").basic();
    IntToDoubleFunction discount = t -> t == 0 ? 1 : Math.pow(1 + rates.at(t), -t);
    IntToDoubleFunction left =
        t ->
            IntStream.range(t, outgo.length)
                    .mapToDouble(i -> outgo[i] * discount.applyAsDouble(i + 1))
                    .sum()
                / discount.applyAsDouble(t);
    return IntStream.range(0, outgo.length)
            .mapToDouble(t -> 0.06 * scr * left.applyAsDouble(t) * discount.applyAsDouble(t + 1))
            .sum()
        / left.applyAsDouble(0);
  }

  private static double life(
      double mortality, double longevity, double expense, double catastrophe) {
    return Math.sqrt(
        mortality * mortality
            + longevity * longevity
            + expense * expense
            + catastrophe * catastrophe
            + 0.5 * catastrophe * (mortality + expense)
            + 0.5 * (expense * (mortality + longevity) - mortality * longevity));
  }

  private static double between(double p, double q) {
    return p * (1 - p) * q * (1 - q) / (1.25 * (p + q) - p * q);
  }

  private static double annuity(int years) {
    return IntStream.rangeClosed(1, years).mapToDouble(t -> Math.pow(1 + RATES.at(t), -t)).sum();
  }

  /** Of millions at the end of each year. */
  private static double value(double... millions) {
    return IntStream.rangeClosed(1, millions.length)
        .mapToDouble(t -> 1e6 * millions[t - 1] * Math.pow(1 + RATES.at(t), -t))
        .sum();
  }

  private static double sensitivity(double... millions) {
    return IntStream.rangeClosed(1, millions.length)
        .mapToDouble(t -> 1e6 * t * millions[t - 1] * Math.pow(1 + RATES.at(t), -t - 1))
        .sum();
  }
}
