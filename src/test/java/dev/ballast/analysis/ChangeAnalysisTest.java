package dev.ballast.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeAnalysisTest {
  private static final double PAYMENT = 100e6;

  @TempDir Path folder;

  /** One payment in ten years on flat curves, so each best estimate is payment / (1 + rate)^10. */
  @Tag("slow")
  @Test
  void eachStepMovesItsOwnInputAndNoOther() throws IOException {
    Path whatIf =
        Files.writeString(
            folder.resolve("cheap.yaml"),
"""
id: cheap
extends: sii-2016
parameters:
  risk-margin.cost-of-capital: {value: 3%, source: a test}
""");
    ChangeAnalysis.End from = end(insurer(0.02, 0.001, PAYMENT, 120e6).build(), "sii-2016");
    ChangeAnalysis.End to =
        end(
            insurer(0.03, 0.004, 110e6, 150e6).set(Item.OTHER_LIABILITIES, 5e6).build(),
            whatIf.toString());

    ChangeAnalysis analysis = ChangeAnalysis.between(from, to, Rules.CALCULATOR);

    assertThat(analysis.steps())
        .extracting(ChangeAnalysis.Step::name)
        .containsExactly("regime", "curve", "va", "assets", "liabilities", "other");
    double opening = PAYMENT / Math.pow(1.021, 10);
    double curve = PAYMENT / Math.pow(1.031, 10);
    double va = PAYMENT / Math.pow(1.034, 10);
    List<Double> estimate = analysis.path("with-va.best-estimate");
    assertClose(estimate, opening, opening, curve, va, va, 1.1 * va, 1.1 * va);
    List<Double> provisions = analysis.path("with-va.technical-provisions");
    // Half the cost of capital is half the risk margin.
    assertThat(provisions.get(1) - estimate.get(1))
        .isPositive()
        .isCloseTo((provisions.get(0) - estimate.get(0)) / 2, within(0.01));
    // Own funds and provisions together are the building, less the other liabilities.
    List<Double> funds = analysis.path("with-va.own-funds.eligible-scr");
    assertClose(
        IntStream.range(0, 7).mapToObj(i -> funds.get(i) + provisions.get(i)).toList(),
        120e6,
        120e6,
        120e6,
        120e6,
        150e6,
        150e6,
        145e6);
    assertThat(analysis.path("without-va.ratio.scr").get(3))
        .isEqualTo(analysis.path("without-va.ratio.scr").get(2));
    for (String id : analysis.opening().keySet()) {
      assertThat(analysis.path(id))
          .startsWith(from.recorded().value(id))
          .endsWith(to.recorded().value(id));
    }
    assertThat(analysis.notes()).isEmpty();
  }

  /** Under the 2027 rules the CSSR, and so the VA, follows the assets. */
  @Tag("slow")
  @Test
  void whatTheAssetsDoToTheVaIsInTheStepOfTheVa() {
    Case fewerBonds =
        Example.CASE.toBuilder()
            .assets(Example.CASE.assets().where(asset -> !asset.id().endsWith("1")))
            .build();
    ChangeAnalysis.End from = end(Example.CASE, "sii-2027");
    ChangeAnalysis.End to = end(fewerBonds, "sii-2027");
    double before = from.recorded().value("with-va.best-estimate");
    double after = to.recorded().value("with-va.best-estimate");
    assertThat(after).isGreaterThan(before + 1e6);

    List<Double> path =
        ChangeAnalysis.between(from, to, Rules.CALCULATOR).path("with-va.best-estimate");

    assertClose(path, before, before, before, after, after, after, after);
  }

  /** Operational risk is 3% of non-life premiums. */
  @Tag("slow")
  @Test
  void nonLifePremiumsMoveWithTheLiabilities() {
    Case first = insurer(0.02, 0.001, PAYMENT, 120e6).build();
    Case second =
        first.toBuilder()
            .set(Item.EARNED_PREMIUM_NON_LIFE, 100e6)
            .set(Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE, 100e6)
            .build();

    List<Double> scr =
        ChangeAnalysis.between(end(first, "sii-2016"), end(second, "sii-2016"), Rules.CALCULATOR)
            .path("with-va.scr");

    assertThat(scr.get(5)).isGreaterThan(scr.get(4) + 1e6).isEqualTo(scr.get(6));
  }

  @Tag("slow")
  @Test
  void aRegimeStepThatRestsOnEstimatedSpreadsSaysSo() {
    ChangeAnalysis analysis =
        ChangeAnalysis.between(
            end(Example.CASE.toBuilder().spreads(List.of()).build(), "sii-2016"),
            end(Example.CASE, "sii-2027"),
            Rules.CALCULATOR);

    assertThat(analysis.notes())
        .singleElement()
        .asString()
        .contains("'regime'", "estimate", "no spreads");
  }

  @Tag("slow")
  @Test
  void modelResultsAreNeverCarriedToAnotherCurve() {
    Case first = CaseReader.read(Path.of("examples/with-profit-2027"), false);
    Case second =
        first.toBuilder()
            .rows(CaseTable.MODEL_RESULTS, List.of())
            .given(List.of(Given.of("va.EUR.IT", 0.0005, "another VA")))
            .build();

    ChangeAnalysis analysis =
        ChangeAnalysis.between(end(first, "sii-2027"), end(second, "sii-2027"), Rules.CALCULATOR);

    assertThat(analysis.steps())
        .extracting(ChangeAnalysis.Step::name)
        .containsExactly("regime", "curve", "va+assets+liabilities", "other");
    assertThat(analysis.notes()).hasSize(2).allMatch(note -> note.endsWith("were made on."));
  }

  @Tag("slow")
  @Test
  void twoUndertakingsAreNotTakenForOne() {
    ChangeAnalysis analysis =
        ChangeAnalysis.between(
            end(insurer(0.02, 0.001, PAYMENT, 120e6).build(), "sii-2016"),
            end(Example.CASE, "sii-2016"),
            Rules.CALCULATOR);

    assertThat(analysis.notes()).anyMatch(note -> note.contains("different undertakings"));
  }

  @Tag("slow")
  @Test
  void aBondThatMaturedInBetweenStopsNoStep() {
    Case first = Example.CASE;
    LocalDate later = first.date().plusYears(2);
    Case second =
        first.toBuilder()
            .market(first.market().dated(later))
            .assets(
                first
                    .assets()
                    .where(
                        asset -> asset.terms() == null || asset.terms().maturity().isAfter(later)))
            .build();
    assertThat(second.assets().size()).isLessThan(first.assets().size());

    ChangeAnalysis analysis =
        ChangeAnalysis.between(
            end(first, "eiopa-2020"), end(second, "eiopa-2020"), Rules.CALCULATOR);

    assertThat(analysis.steps()).hasSize(6);
  }

  /** The later set has no dollar curve, which the first close's dollar business needs. */
  @Tag("slow")
  @Test
  void aMixThatCannotBeClosedIsMergedWithTheNextStep() {
    Publication both =
        Markets.of(Markets.flatArea("EUR", 0.02, 0.001), Markets.flatArea("US", 0.04, 0.002));
    Case dollars =
        insurer(0.02, 0.001, PAYMENT, 120e6)
            .market(both)
            .exchangeRate("USD", 0.9)
            .groups(List.of(Group.of("policy", Line.OTHER_LIFE, "USD", "US")))
            .build();

    ChangeAnalysis analysis =
        ChangeAnalysis.between(
            end(dollars, "sii-2016"),
            end(insurer(0.02, 0.001, PAYMENT, 120e6).build(), "sii-2016"),
            Rules.CALCULATOR);

    assertThat(analysis.steps())
        .extracting(ChangeAnalysis.Step::name)
        .containsExactly("regime", "curve+va+assets+liabilities", "other");
    assertThat(analysis.notes().get(3)).contains("one close", "va.EUR.DE, va.USD.US");
    assertThat(analysis.notes().subList(0, 3))
        .allMatch(note -> note.contains("merged with the next") && note.contains("USD"));
    double before = 0.9 * PAYMENT / Math.pow(1.042, 10);
    double after = PAYMENT / Math.pow(1.021, 10);
    assertClose(analysis.path("with-va.best-estimate"), before, before, after, after);
  }

  @Test
  void cellsAreComparedAsEachCloseWroteThem() {
    Result result = end(insurer(0.02, 0.001, PAYMENT, 120e6).build(), "sii-2016").recorded();
    Function<String, Differences.Side> side =
        rows ->
            new Differences.Side(
                result,
                Map.of(
                    "qrt.csv",
                    ("template,row,column,key,value\nS.22.01,R0010,C0010,,5\n" + rows)
                        .getBytes(UTF_8)));

    Differences differences =
        Differences.between(
            side.apply("S.22.06,R0030,C0020,USD,1\n"),
            side.apply("S.22.06,R0030,C0020,USD,2\nS.22.06,R0030,C0020,GBP,3\n"));

    assertThat(differences.cells())
        .containsExactly(
            new Differences.Change<>("S.22.06 R0030 C0020 GBP", null, "3"),
            new Differences.Change<>("S.22.06 R0030 C0020 USD", "1", "2"));
    assertThat(differences.figures()).isEmpty();
  }

  private static Case.Builder insurer(double rate, double va, double payment, double building) {
    return Markets.singlePayment(
            Markets.of(Markets.flatArea("EUR", rate, va), Markets.flatArea("DE", rate, va)),
            "EUR",
            "DE",
            payment,
            building)
        .cashFlows(
            List.of(
                CashFlow.of("policy", Scenario.BASE, 10, payment),
                CashFlow.of("policy", Scenario.LONGEVITY, 10, 1.05 * payment)));
  }

  private static ChangeAnalysis.End end(Case subject, String regime) {
    return new ChangeAnalysis.End(subject, Regimes.load(regime), Rules.close(subject, regime));
  }

  private static void assertClose(List<Double> actual, double... expected) {
    assertThat(actual.stream().mapToDouble(value -> value).toArray())
        .containsExactly(expected, within(0.01));
  }
}
