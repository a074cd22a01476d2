package dev.ballast.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void halvesRoundAwayFromZeroInDecimal() {
    // 0.02085 x 0.7 = 0.014595 exactly, but the product of the doubles lies just below it.
    assertThat(Curve.of(year -> 0.02085 * 0.7).rate(1)).isEqualTo(0.01460);
    assertThat(Curve.of(year -> -0.000125).rate(1)).isEqualTo(-0.00013);
    assertThat(Curve.of(year -> 0.0145949).rate(1)).isEqualTo(0.01459);
  }

  @Test
  void theLogarithmOfTheDiscountFactorIsLinear() {
    Curve curve = Curve.of(year -> year == 1 ? 0.01 : 0.02);
    assertThat(curve.discount(0)).isEqualTo(1);
    assertThat(curve.spot(0.25)).isCloseTo(0.01, within(1e-15));
    assertThat(curve.discount(1.5)).isCloseTo(Math.sqrt(1 / 1.01 / (1.02 * 1.02)), within(1e-15));
    assertThat(curve.discount(150)).isCloseTo(Math.pow(1.02, -150), within(1e-15));
  }

  /** 1 = 0.02 / 1.01 + 1.02 / (1 + z)^2. */
  @Test
  void parSwapsAreNotZeroRates() {
    assertThat(Bootstrap.zeroRates(Map.of(1, 0.01, 2, 0.02), 0))
        .containsExactly(new double[] {0.01, 0.02010101}, within(5e-9));
  }
}
