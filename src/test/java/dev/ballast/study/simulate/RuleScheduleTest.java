package dev.ballast.study.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.study.StudyTesting;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.VaRules;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleScheduleTest {
  private static final Range EURO = Range.of(-0.004, 0.012);
  private static final Range COUNTRY = Range.of(-0.01, 0.03);
  private static final ModelPortfolio ITALY = new ModelPortfolio("IT", 0.484, 0.256, List.of());

  @TempDir Path folder;

  private static RuleSchedule.Rule drools(Object regime) {
    VaRules rules = new VaRules(StudyTesting.regimes(regime).get(0), LocalDate.of(2021, 12, 31));
    double ratio = rules.ratio("IT", OwnRatios.NONE);
    return (euro, country) -> {
      VaRules.Adjustment answer = rules.va(ITALY, ratio, euro, country);
      return new double[] {answer.va(), answer.countryPart()};
    };
  }

  /**
   * Compares at seeded random spreads, and gives the share that the schedule passed to the rule.
   */
  private static double compare(RuleSchedule.Rule rule, int points) {
    AtomicInteger asked = new AtomicInteger();
    RuleSchedule schedule =
        RuleSchedule.of(
            (x, y) -> {
              asked.incrementAndGet();
              return rule.at(x, y);
            },
            EURO,
            COUNTRY);
    asked.set(0);
    SplittableRandom random = new SplittableRandom(2027);
    int fired = 0;
    for (int i = 0; i < points; i++) {
      double x = EURO.from() + random.nextDouble() * EURO.width();
      double y = COUNTRY.from() + random.nextDouble() * COUNTRY.width();
      double[] expected = rule.at(x, y);
      double[] found = schedule.at(x, y);
      assertThat(found).containsExactly(expected, within(1e-10));
      assertThat(found[1] > 0).isEqualTo(expected[1] > 0);
      fired += expected[1] > 0 ? 1 : 0;
    }
    assertThat(fired).isBetween(points / 10, points * 9 / 10);
    return (double) asked.get() / points;
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "eiopa-2020", "sii-2027"})
  void agreesWithDroolsWithoutAskingIt(String regime) {
    assertThat(compare(drools(regime), 1000)).isLessThan(0.002);
  }

  @Test
  void leavesTheCliffItselfToTheRules() {
    RuleSchedule schedule = RuleSchedule.of(drools("sii-2016"), EURO, COUNTRY);
    assertThat(schedule.at(0.001, 0.0085)[1]).isZero();
    assertThat(schedule.at(0.001, Math.nextUp(0.0085))[1])
        .isCloseTo(0.65 * (0.0085 - 0.002), within(1e-15));
    assertThat(schedule.at(0.001, 0.5)[1])
        .as("outside its range")
        .isCloseTo(0.65 * (0.5 - 0.002), within(1e-15));
  }

  @Tag("slow")
  @Test
  void followsARuleOfAnotherShape() {
    Path edited =
        StudyTesting.edited(
            folder,
            "sii-2016",
            "va",
            "common/va.drl",
            "$currencyPart + $countryPart,",
            "Math.max(0, Math.min($currencyPart + $countryPart, 0.009)),");
    assertThat(compare(drools(edited), 500)).isLessThan(0.01);
  }

  @Test
  void asksTheRuleWhereNoQuadraticFits() {
    RuleSchedule.Rule curved = (x, y) -> new double[] {x, y > 0.01 ? 0.01 * Math.sqrt(y) : 0};
    assertThat(RuleSchedule.of(curved, EURO, COUNTRY).isWhole()).isFalse();
    assertThat(compare(curved, 20_000)).isGreaterThan(0.3);
  }

  @Tag("slow")
  @Test
  void holdsForAnyThresholdsAndMultiples() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      double start = random.nextDouble(0.002, 0.012);
      double width = random.nextDouble(0.0001, 0.006);
      double multiple = random.nextDouble(0.5, 2.5);
      RuleSchedule.Rule rule =
          (x, y) -> {
            double part =
                Math.max(0, Math.min(1, (y - start) / width)) * Math.max(y - multiple * x, 0);
            return new double[] {x + part, part};
          };
      assertThat(compare(rule, 3000)).as("trial %s", trial).isLessThan(0.01);
    }
  }

  @Test
  void aSeriesStandsInForManyPayments() {
    List<PaymentValues.Term> terms =
        IntStream.rangeClosed(1, 100)
            .mapToObj(
                year -> new PaymentValues.Term(year < 4 ? -5 : 100.0 / year, 0.4 * year, year))
            .toList();
    PaymentValues values =
        new PaymentValues(terms, true, Range.of(-0.05, 0.05), Range.of(-0.005, 0.03));
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 1000; i++) {
      double rate = random.nextDouble(-0.06, 0.06);
      double va = random.nextDouble(-0.01, 0.035);
      double expected =
          terms.stream()
              .mapToDouble(
                  term ->
                      term.value()
                          * Math.exp(-term.first() * rate)
                          * Math.pow(1 + va, -term.second()))
              .sum();
      assertThat(values.at(rate, va)).isCloseTo(expected, within(1e-5));
    }
  }
}
