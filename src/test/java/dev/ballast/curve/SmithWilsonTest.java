package dev.ballast.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Refusal;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Shared;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmithWilsonTest {
  private static final SmithWilson.Convergence EURO = new SmithWilson.Convergence(60, 0.05, 0.0001);

  /** EIOPA's euro rates without VA at 31 December 2025: UFR 3.3%, VA 14 bp. */
  private static final double[] DECEMBER_2025 =
      Markets.percent(
          2.076, 2.163, 2.283, 2.386, 2.479, 2.565, 2.651, 2.724, 2.793, 2.863, 2.921, 2.975, 3.033,
          3.076, 3.107, 3.133, 3.156, 3.176, 3.194, 3.209);

  /**
   * EIOPA Q&A 262: the instantaneous forward is tested, not the annual one, which gives 0.127965.
   */
  @Test
  void alphaBringsTheForwardIntensityWithinABasisPoint() {
    SmithWilson fit = SmithWilson.fit(Markets.march2017(), 0.042, EURO);
    assertThat(fit.alpha()).isEqualTo(0.128533);

    // The answer gives ln(1.042) = 0.0411419433 as the target, and 0.0410419447 as what meets it.
    DoubleUnaryOperator logPrice = time -> -time * Math.log1p(fit.spot(time));
    double intensity = (logPrice.applyAsDouble(59.999) - logPrice.applyAsDouble(60.001)) / 0.002;
    assertThat(intensity)
        .isCloseTo(0.0410419447, within(5e-9))
        .isGreaterThan(0.0411419433 - 0.0001);
    assertThat(SmithWilson.fit(Markets.march2017(), 0.042, 0.128532).gap(60)).isGreaterThan(0.0001);
  }

  /** Qb is found without the Wilson function, but the rates before the last are read through it. */
  @Test
  void aFitPassesThroughItsRates() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] rates = random.doubles(1 + random.nextInt(50), 0.01, 0.03).toArray();
      SmithWilson fit = SmithWilson.fit(rates, 0.033, random.nextDouble(0.05, 0.6));
      assertThat(fit.spots(rates.length)).containsExactly(rates, within(1e-9));
    }
  }

  @Test
  void ratesExistAtFractionalTerms() {
    SmithWilson fit = SmithWilson.fit(Markets.march2017(), 0.042, 0.128533);
    assertThat(fit.spot(0.5)).isCloseTo(-0.00364877, within(5e-9));
    assertThat(fit.spot(12.5)).isCloseTo(0.00914026, within(5e-9));
  }

  /** EIOPA's 60-year rates were 2.965% and 3.021%. A refit from rounded rates is within 0.3 bp. */
  @Test
  void theVaFadesBeyondTheLastLiquidPoint() {
    double[] withVa = Arrays.stream(Markets.march2017()).map(rate -> rate + 0.0013).toArray();
    assertThat(SmithWilson.fit(Markets.march2017(), 0.042, EURO).spot(60))
        .isCloseTo(0.02965, within(3e-5));
    assertThat(SmithWilson.fit(withVa, 0.042, EURO).spot(60)).isCloseTo(0.03021, within(3e-5));
    // A parallel shift would give 3.095%, and 160,599.
    assertThat(1_000_000 * Curve.of(year -> 0.03021).discount(60)).isCloseTo(167_670, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.072545, 3.209, 3.283, 3.303, 3.310, 3.307",
    "0.0014, 0.086666, 3.349, 3.405, 3.402, 3.377, 3.347"
  })
  void refitsYearEnd2025(
      double va, double alpha, double y20, double y30, double y40, double y60, double y100) {
    SmithWilson fit =
        SmithWilson.fit(Arrays.stream(DECEMBER_2025).map(rate -> rate + va).toArray(), 0.033, EURO);
    assertThat(fit.alpha()).isEqualTo(alpha);
    assertThat(DoubleStream.of(20, 30, 40, 60, 100).map(fit::spot).toArray())
        .containsExactly(Markets.percent(y20, y30, y40, y60, y100), within(5e-6));
  }

  /** Milliman's 2019 case study, recomputed: 100 due in 30 years at 30 September 2018, VA 13 bp. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0, 0", "13, -1.6653", "32.5, -4.0710", "65, -7.8483"})
  void valuesALongLiabilityAsTheVaRises(double rise, double change) {
    AreaCurves euro = Shared.market("2018-09-30").area("EUR");
    double rate =
        new SmithWilsonStructure(euro, 0.05, 0.0001, false).refit(0.0013 + rise / 10_000).spot(30);
    assertThat(100 * Math.pow(1 + rate, -30)).isCloseTo(53.8999 + change, within(1e-4));
  }

  @Test
  void aToleranceThatNoAlphaMeetsIsRefused() {
    assertThatThrownBy(
            () -> SmithWilson.fit(DECEMBER_2025, 0.033, new SmithWilson.Convergence(60, 0.05, 0)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("alpha");
  }
}
