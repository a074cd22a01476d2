package dev.ballast.capital.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.BindingShock;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.Direction;
import dev.ballast.figure.Figure;
import dev.ballast.regime.engine.Decided;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is the square root of x'Cx, with the matrix C of the Regulation. */
class AggregatorTest {
  @ParameterizedTest
  @CsvSource({
    "sii-2016, DOWN, 262.20",
    "sii-2016, UP, 233.13",
    "eiopa-2020, DOWN, 255.24",
    "sii-2027, DOWN, 255.24",
    "sii-2027, UP, 233.13"
  })
  void marketRiskDependsOnTheBindingShock(String regime, Direction direction, double charge) {
    Decided<Correlations> matrix =
        Aggregator.correlations(
            context(regime),
            Aggregation.Level.MARKET,
            question -> question.fact(BindingShock.of(direction)));
    Map<String, Figure> charges =
        charges("interest equity property spread concentration currency", 60, 90, 30, 120, 10, 20);
    assertThat(Aggregator.aggregate(matrix, charges).value()).isCloseTo(charge, within(0.005));
  }

  @Test
  void lifeRiskAndTheBasicScr() {
    double life =
        Aggregator.aggregate(
                context("sii-2016"),
                Aggregation.Level.LIFE,
                charges(
                    "mortality longevity disability expense revision lapse catastrophe",
                    15,
                    60,
                    5,
                    25,
                    0,
                    70,
                    10))
            .value();
    assertThat(life).isCloseTo(120.62, within(0.005));
    // The market charge is the square root of 68,750, which is 262.20.
    assertThat(
            Aggregator.aggregate(
                    context("sii-2016"),
                    Aggregation.Level.BASIC,
                    charges("market default life", Math.sqrt(68_750), 20, life))
                .value())
        .isCloseTo(321.47, within(0.005));
  }

  private static CloseContext context(String regime) {
    return Rules.context(Markets.of(), regime);
  }

  private static Map<String, Figure> charges(String names, double... values) {
    String[] risks = names.split(" ", -1);
    return IntStream.range(0, values.length)
        .boxed()
        .collect(Collectors.toMap(i -> risks[i], i -> Rules.figure(values[i])));
  }
}
