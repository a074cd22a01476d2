package dev.ballast.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentialsTest {
  /** Both ranges reach past the tables' ends. */
  @Test
  void agreeWithTheLibraryToTheLastBits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double x = random.nextDouble(-20, 20);
      double exp = StrictMath.exp(x);
      assertThat(Exponentials.exp(x)).isCloseTo(exp, within(2 * Math.ulp(exp)));
      double rate = random.nextDouble(-0.6, 0.6);
      assertThat(Exponentials.log1p(rate)).isCloseTo(StrictMath.log1p(rate), within(3e-16));
      assertThat(Exponentials.log1p(x / 100) / StrictMath.log1p(x / 100))
          .isCloseTo(1, within(1e-15));
    }
  }

  @Test
  void discountsAtAnAnnualRate() {
    // 1.05 x 1.05 = 1.1025
    assertThat(Exponentials.discount(0.05, 2)).isCloseTo(1 / 1.1025, within(1e-15));
    assertThat(Exponentials.discount(0, 30)).isEqualTo(1);
    assertThat(Exponentials.discount(Double.NaN, 0)).isEqualTo(1);
  }

  /** The rates and exponents reach past the tables' ends. */
  @Test
  void manyAtOnceAreDiscountedToTheSameLastBit() {
    Random random = new Random(2);
    double[] rates = random.doubles(5000, -0.6, 0.9).toArray();
    double[] times = random.doubles(5000, 0.001, 150).toArray();
    double[] factors = rates.clone();
    Exponentials.discountAll(factors, times, new double[5000], 4999);
    for (int i = 0; i < 4999; i++) {
      assertThat(factors[i]).isEqualTo(Exponentials.discount(rates[i], times[i]));
    }
    assertThat(factors[4999]).isEqualTo(rates[4999]);
  }

  @Test
  void aRateThatIsNoRateGivesNoNumber() {
    assertThat(Exponentials.discount(Double.NaN, 1)).isNaN();
    assertThat(Exponentials.discount(-1.5, 2)).isNaN();
    assertThat(Exponentials.discount(-1, 2)).isInfinite();
  }
}
