package dev.ballast.study.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QuickMathTest {
  @Test
  void agreesWithStrictMath() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      double x = random.nextDouble(-10, 10);
      assertThat(QuickMath.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-15));
      assertThat(QuickMath.log1p(x / 50) / StrictMath.log1p(x / 50)).isCloseTo(1, within(1e-15));
    }
    assertThat(QuickMath.exp(Double.NaN)).isNaN();
    assertThat(QuickMath.log1p(-2)).isNaN();
  }
}
