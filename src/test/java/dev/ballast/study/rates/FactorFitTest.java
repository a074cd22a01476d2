package dev.ballast.study.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.model.Refusal;
import dev.ballast.study.Tally;
import dev.ballast.study.backtest.PublishedVa;
import dev.ballast.testing.Shared;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorFitTest {

  /** Gambaro et al. (2017), Tables 1 to 3, through their formulas 3.3, 3.7 and 3.10. */
  @Test
  void pricesTenYears() {
    assertThat(PriceModel.VASICEK.price(new MeanReverting(-0.0107, 0.1993, 0.0135, 0.0006), 10))
        .isCloseTo(0.970342, within(1e-6));
    assertThat(PriceModel.CIR.price(new MeanReverting(0.0001, 0.4761, 0.0389, 0.1925), 10))
        .isCloseTo(0.745406, within(1e-6));
    assertThat(PriceModel.CONVENIENCE.price(new MeanReverting(-0.0001, 0.4806, 0.0261, 0.0011), 10))
        .isCloseTo(1.229920, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"VASICEK,0.012", "CIR,0.08", "CONVENIENCE,0.012"})
  void findsTheFactorBehindItsOwnPrices(PriceModel model, double volatility) {
    MeanReverting truth = new MeanReverting(0.01, 0.23, 0.035, volatility);
    List<PriceFit.Target> targets =
        IntStream.rangeClosed(1, 30)
            .mapToObj(years -> new PriceFit.Target(years, 0.9 * model.price(truth, years), 0.9))
            .toList();
    MeanReverting found =
        new PriceFit(model, targets, new StatedFactor(null, null, null, volatility)).fit();
    assertThat(new double[] {found.start(), found.speed(), found.level()})
        .containsExactly(new double[] {0.01, 0.23, 0.035}, within(1e-4));
  }

  @Test
  void fitsThePublishedEuroVa() {
    NavigableMap<YearMonth, Double> values = new TreeMap<>();
    PublishedVa.read(Shared.path("studies/history/published-va.csv"))
        .byArea()
        .get("EUR")
        .forEach((date, va) -> values.put(YearMonth.from(date), va * 1e4));
    MeanReverting fit =
        LikelihoodFit.of(
            "VA", values.subMap(YearMonth.of(2015, 11), true, YearMonth.of(2021, 12), true));
    assertThat(new double[] {fit.speed(), fit.level(), fit.volatility()})
        .containsExactly(new double[] {2.9812, 11.0373, 20.3334}, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"1.1,24,does not revert", "-0.5,24,does not revert", "0.5,12,has 11 monthly steps"})
  void refusesASeriesThatItCannotFit(double slope, int months, String message) {
    NavigableMap<YearMonth, Double> values = new TreeMap<>();
    IntStream.range(0, months)
        .forEach(i -> values.put(YearMonth.of(2020, 1).plusMonths(i), Math.pow(slope, i)));
    assertThatThrownBy(() -> LikelihoodFit.of("x", values))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRootAllowsTwinsButNoContradiction() {
    double[][] root =
        CovarianceRoot.of(new double[][] {{4, 4, 1.2}, {4, 4, 1.2}, {1.2, 1.2, 1}}).orElseThrow();
    assertThat(root[1]).containsExactly(2, 0);
    assertThat(root[2]).containsExactly(new double[] {0.6, 0, 0.8}, within(1e-12));
    assertThat(CovarianceRoot.of(new double[][] {{1, 1, 0}, {1, 1, 0.5}, {0, 0.5, 1}})).isEmpty();
    assertThat(CovarianceRoot.of(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}}))
        .isEmpty();
  }

  @Test
  void aTallyGivesBothStandardErrors() {
    Tally first = new Tally(1e9);
    Tally second = new Tally(1e9);
    DoubleStream.of(1, 1, 1, 1, 1, 1).forEach(value -> first.add(1e9 + value));
    DoubleStream.of(1, 9).forEach(value -> second.add(1e9 + value));
    Tally all = Tally.of(List.of(first, second));
    // Seven gaps of -1 and one of 7: squares sum to 56, and fourth powers to 2408.
    assertThat(all.mean()).isEqualTo(1e9 + 2);
    assertThat(all.variance()).isEqualTo(8);
    assertThat(all.meanError()).isEqualTo(1);
    assertThat(all.varianceError()).isCloseTo(Math.sqrt((2408 / 8.0 - 64) / 8), within(1e-12));
  }
}
