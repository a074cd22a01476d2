package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class BondTest {
  private static final Curve ZERO = Curve.of(year -> 0);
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

  private static Bond bond(double value, double coupon, int frequency, LocalDate maturity) {
    return Bond.of(
        Asset.builder("A", AssetClass.CORPORATE, "EUR", value)
            .terms(100, coupon, frequency, maturity)
            .build(),
        List.of(),
        DATE,
        Curve.of(year -> 0.03));
  }
}
