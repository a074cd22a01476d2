package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Rows;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class BondTest {
  private static final Curve ZERO = Curve.of(year -> 0);
  private static final Curve FLAT = Curve.of(year -> 0.03);
  private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

  /** From 31 August 2027 back: 28 February 2027, 31 August 2026 and 28 February 2026. */
  @Test
  void couponDatesStepBackFromMaturityAndClipToTheMonthsEnd() {
    double value =
        DoubleStream.of(59, 243, 424, 608).map(days -> 2 * Math.pow(1.05, -days / 365)).sum()
            + 100 * Math.pow(1.05, -608.0 / 365);
    Bond bond = bond(value, 0.04, 2, LocalDate.of(2027, 8, 31));
    assertThat(bond.payments().value(ZERO, 0.05)).isCloseTo(value, within(1e-12));
    assertThat(bond.spread()).isCloseTo(0.02, within(1e-12));
  }

  @Test
  void aCouponOnTheReferenceDateIsAlreadyPaid() {
    assertThat(bond(100, 0.04, 1, LocalDate.of(2026, 12, 31)).payments().value(ZERO, 0))
        .isEqualTo(104);
  }

  @Test
  void theModifiedDurationOfAZeroIsItsTermOverOnePlusItsYield() {
    assertThat(bond(100 * Math.pow(1.04, -10), 0, 0, DATE.plusDays(3650)).modifiedDuration())
        .isCloseTo(10 / 1.04, within(1e-10));
  }

  @Test
  void theSpreadRepricesAnyBond() {
    Random random = new Random(1);
    Curve curve = Curve.of(year -> -0.005 + 0.0002 * year);
    for (int i = 0; i < 500; i++) {
      double value = 20 + 150 * random.nextDouble();
      Bond bond =
          bond(
              value,
              0.1 * random.nextDouble(),
              1 + random.nextInt(4),
              DATE.plusDays(30 + random.nextInt(30_000)));
      assertThat(bond.payments().value(curve, bond.payments().zSpread(curve, value)))
          .isCloseTo(value, within(1e-9));
    }
  }

  @Test
  void aNegativeCouponIsPaidByTheHolder() {
    assertThat(bond(95, -0.002, 1, LocalDate.of(2027, 12, 31)).payments().value(ZERO, 0))
        .isCloseTo(99.6, within(1e-12));
  }

  /** A perpetuity of 5 at a price of 100 yields 5%, and has a modified duration of 1 / 5%. */
  @Test
  void aPerpetualBondIsNearlyAPerpetuity() {
    Bond bond = bond(100, 0.05, 1, BondTerms.PERPETUAL);
    assertThat(bond.spread()).isCloseTo(0.02, within(1e-4));
    assertThat(bond.modifiedDuration()).isCloseTo(20, within(0.05));
  }

  /** Repayment at 100 tomorrow would lose the holder 3 in a day, so nobody expects it. */
  @Test
  void aCallThatThePriceRulesOutIsPutOff() {
    Bond bond =
        Bond.of(
            asset(103, 0.06, 1, LocalDate.of(2035, 12, 31)).callable(DATE.plusDays(1), 1).build(),
            List.of(),
            DATE,
            FLAT);
    assertThat(bond.spread()).isCloseTo(106.0 / 103 - 1.03, within(1e-10));
    assertThat(bond.payments().value(ZERO, 0)).isCloseTo(106, within(1e-10));
    assertThat(bond.payments(FLAT, 0.05).value(ZERO, 0)).isCloseTo(160, within(1e-10));
  }

  @Test
  void aCallableBondIsWorthItsPriceAndNeverGainsFromWiderSpreads() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      double value = 60 + 70 * random.nextDouble();
      int days = 400 + random.nextInt(12_000);
      Asset.Builder asset =
          asset(value, 0.08 * random.nextDouble(), 1 + random.nextInt(4), DATE.plusDays(days))
              .callable(
                  DATE.plusDays(random.nextInt(days + 300) - 300), 1 + 0.03 * random.nextDouble());
      Bond bond = Bond.of(asset.build(), List.of(), DATE, FLAT);
      assertThat(bond.value(FLAT, 0)).isCloseTo(value, within(1e-7));
      assertThat(bond.value(FLAT, 0.01)).isLessThan(value);
      assertThat(bond.spreadLoss(duration -> 0.01 * duration))
          .isGreaterThan(0.01 * bond.modifiedDuration() - 1e-9);
    }
  }

  @Test
  void aFloaterByDurationsFollowsRatesWithOneAndSpreadsWithTheOther() {
    Bond bond =
        Bond.of(
            Asset.builder("N", AssetClass.CORPORATE, "EUR", 100)
                .duration(0.25)
                .spreadDuration(4.0)
                .build(),
            List.of(),
            DATE,
            FLAT);
    assertThat(100 - bond.value(Curve.of(year -> 0.0301), 0)).isCloseTo(0.0025, within(1e-6));
    assertThat(100 - bond.value(FLAT, 0.0001)).isCloseTo(0.04, within(2e-5));
  }

  /**
   * The list is longer than one core's share. It has debt that is owed, callable, and too long for
   * one batch.
   */
  @Test
  void aRevaluationOfManyBondsGivesEachItsOwnValueToTheLastBit() {
    Random random = new Random(3);
    List<Bond> bonds = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      double value = random.nextDouble(60, 130) * (i % 7 == 0 ? -1 : 1);
      boolean perpetual = i % 1000 == 1;
      Asset.Builder asset =
          asset(
              value,
              i % 5 == 0 ? 0 : 0.05,
              perpetual ? 12 : 1 + i % 2,
              perpetual ? BondTerms.PERPETUAL : DATE.plusDays(random.nextInt(400, 12_000)));
      if (i % 11 == 0) {
        asset.callable(DATE.plusDays(365), 1);
      }
      bonds.add(Bond.of(asset.build(), List.of(), DATE, FLAT));
    }
    Curve steep = Curve.of(year -> 0.01 + year / 4000.0);
    assertThat(Revaluation.of(Rows.inMemory("assets", bonds), steep, 0.002).items())
        .isEqualTo(bonds.stream().map(bond -> bond.value(steep, 0.002)).toList());
  }

  private static Asset.Builder asset(
      double value, double coupon, int frequency, LocalDate maturity) {
    return Asset.builder("A", AssetClass.CORPORATE, "EUR", value)
        .terms(100, coupon, frequency, maturity);
  }

  private static Bond bond(double value, double coupon, int frequency, LocalDate maturity) {
    return Bond.of(asset(value, coupon, frequency, maturity).build(), List.of(), DATE, FLAT);
  }
}
