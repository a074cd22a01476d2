package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the cells hold. Amounts of the example are those of the year-end case's expected figures.
 */
class TemplatesTest {
  private static final ToDoubleFunction<String> LIFE = Filings.numbers(Filings.LIFE_RESULT);

  @Test
  void s2201HoldsBothBasesAndTheirDifference() {
    assertThat(LIFE.applyAsDouble("S.22.01 R0010 C0010")).isCloseTo(5_096_692_481.79, within(0.01));
    assertThat(LIFE.applyAsDouble("S.22.01 R0010 C0070"))
        .isCloseTo(5_163_450_853.35 - 5_096_692_481.79, within(0.02));
    assertThat(LIFE.applyAsDouble("S.22.01 R0020 C0070"))
        .isCloseTo(742_821_374.43 - 791_221_193.80, within(0.02));
    assertThat(LIFE.applyAsDouble("S.22.01 R0030 C0060")).isCloseTo(530_421_374.43, within(0.01));
    assertThat(LIFE.applyAsDouble("S.22.01 R0070 C0040")).isEqualTo(124_300_000);
    assertThat(LIFE.applyAsDouble("S.22.01 R0090 C0100"))
        .isCloseTo(521_192_788.47 - 505_627_207.15, within(0.02));
    assertThat(LIFE.applyAsDouble("S.22.01 R0100 C0080")).isCloseTo(623_881_013.85, within(0.01));
    assertThat(LIFE.applyAsDouble("S.22.01 R0110 C0010")).isCloseTo(126_406_801.79, within(0.01));
    assertThat(LIFE.applyAsDouble("S.22.01 R0120 C0060")).isCloseTo(1.42523341, within(1e-8));
  }

  @Test
  void thePublicS2201ShowsTheImpactsWithoutTheAmountsBehindThem() {
    ToDoubleFunction<String> cell =
        Filings.numbers(Filings.close(Example.CASE, "sii-2016", TemplateSet.PUBLIC));
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0030")).isZero();
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0070"))
        .isCloseTo(5_163_450_853.35 - 5_096_692_481.79, within(0.02));
    assertThat(cell.applyAsDouble("S.22.01 R0090 C0070"))
        .isCloseTo(521_192_788.47 - 505_627_207.15, within(0.02));
  }

  /** The annual set has the most validations, and the others must not stray from it. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "sii-2027"})
  void theQuarterlyAndPublicSetsRepeatTheAnnualAmounts(String regime) {
    Case measures =
        Filings.withMeasures().toBuilder().set(Permission.PHASE_IN_APPROVED, Markets.DATE).build();
    for (Case subject : List.of(measures, Filings.COMPOSITE)) {
      Map<String, String> annual = Filings.csv(Filings.close(subject, regime, TemplateSet.ANNUAL));
      for (TemplateSet set : List.of(TemplateSet.QUARTERLY, TemplateSet.PUBLIC)) {
        Result result = Filings.close(subject, regime, set);
        Map<String, String> cells = Filings.csv(result);
        for (Template template : Templates.of(result).all()) {
          for (DataPoint point :
              template.form().tables().stream()
                  .flatMap(table -> table.points().stream())
                  .toList()) {
            String address = template.code() + " " + point.address();
            // These have no row for the transitional, and take it off the best estimate.
            if (point.type().isNumber()
                && !(subject.equals(measures) && address.matches("S.12.01 R00[39]0.*"))) {
              assertThat(cells.get(address))
                  .as("%s, %s", set, address)
                  .isEqualTo(
                      annual.get(address.replaceFirst("(S.25.01 R0[01].0) C0110", "$1 C0040")));
            }
          }
        }
      }
    }
  }

  @Test
  void thePhaseInIsRemovedBeforeTheVa() {
    ToDoubleFunction<String> cell =
        Filings.numbers(
            Filings.close(
                Example.CASE.toBuilder().set(Permission.PHASE_IN_APPROVED, Markets.DATE).build(),
                "sii-2027"));
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0012")).isCloseTo(4_963_349_239.12, within(0.01));
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0060")).isCloseTo(5_086_733_599.76, within(0.01));
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0014"))
        .isNotZero()
        .isEqualTo(cell.applyAsDouble("S.22.01 R0010 C0054"));
  }

  @Test
  void eachOtherMeasureHasItsOwnStep() {
    ToDoubleFunction<String> cell =
        Filings.numbers(Filings.close(Filings.withMeasures(), "sii-2016"));
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0030")).isEqualTo(50e6);
    assertThat(cell.applyAsDouble("S.22.01 R0010 C0090")).isEqualTo(12e6);
    assertThat(cell.applyAsDouble("S.12.01 R0120 C0020")).isEqualTo(-50e6);
    assertThat(cell.applyAsDouble("S.12.01 R0340 C0150"))
        .isCloseTo(cell.applyAsDouble("S.22.01 R0010 C0060"), within(0.02));
  }

  @Test
  void assetsAndCashFlowsAreTheSumsOfTheirRows() {
    assertThat(LIFE.applyAsDouble("S.02.01 R0140 C0010"))
        .isCloseTo(
            Example.CASE
                .assets()
                .where(asset -> asset.assetClass() == AssetClass.GOVERNMENT && !asset.unitLinked())
                .sum(asset -> asset.marketValue() * (asset.currency().equals("USD") ? 0.8511 : 1)),
            within(0.01));
    Rows<CashFlow> savings =
        Example.CASE
            .cashFlows()
            .where(flow -> flow.group().equals("savings") && flow.scenario() == Scenario.BASE);
    assertThat(LIFE.applyAsDouble("S.13.01 R0010 C0011"))
        .isPositive()
        .isCloseTo(savings.where(flow -> flow.time() <= 1).sum(CashFlow::benefits), within(0.01));
    assertThat(LIFE.applyAsDouble("S.13.01 R0310 C0015"))
        .isCloseTo(
            savings
                .where(flow -> flow.time() > 30 && flow.time() <= 40)
                .sum(CashFlow::discretionary),
            within(0.01));
    assertThat(
            IntStream.rangeClosed(1, 33)
                .mapToDouble(row -> LIFE.applyAsDouble("S.13.01 R%03d0 C0020".formatted(row)))
                .sum())
        .isCloseTo(savings.sum(CashFlow::expenses), within(0.2));
  }

  /** A line's own charge is the life charge of an undertaking that writes nothing else. */
  @Test
  void linesShareTheRiskMarginByTheirOwnCharges() {
    ToDoubleFunction<Line> alone =
        line -> {
          Rows<Group> groups = Example.CASE.groups().where(group -> group.line() == line);
          List<String> names = groups.map(Group::name).items();
          return Rules.close(
                  Example.CASE.toBuilder()
                      .groups(groups)
                      .cashFlows(
                          Example.CASE.cashFlows().where(flow -> names.contains(flow.group())))
                      .build(),
                  "sii-2016")
              .value("without-va.scr.life");
        };
    double all =
        Stream.of(Line.WITH_PROFIT, Line.UNIT_LINKED, Line.OTHER_LIFE).mapToDouble(alone).sum();
    assertThat(LIFE.applyAsDouble("S.12.01 R0100 C0060"))
        .isCloseTo(
            Filings.LIFE_RESULT.value("risk-margin") * alone.applyAsDouble(Line.OTHER_LIFE) / all,
            within(0.01));
  }

  @Test
  void openRowsAreKeyedByCountryAndCurrency() {
    Result before = Filings.LIFE_RESULT;
    assertThat(LIFE.applyAsDouble("S.22.06 R0040 C0040 DE"))
        .isCloseTo(before.value("with-va.best-estimate.annuities-de"), within(0.01));
    assertThat(LIFE.applyAsDouble("S.22.06 R0040 C0050 US/USD"))
        .isCloseTo(before.value("with-va.best-estimate.annuities-usd"), within(0.01));
    assertThat(Filings.csv(Filings.close(Example.CASE, "sii-2027")))
        .containsEntry("S.22.07 R0040 C0048 IT", "0.0026")
        .containsKey("S.22.07 R0020 C0058 USD")
        .doesNotContainKey("S.22.06 R0020 C0030");
  }

  @Test
  void theOwnSpreadIsNotRoundedLikeAnAmount() {
    Result result =
        Filings.close(
            Example.CASE.toBuilder()
                .bra("EUR", Bra.of(Markets.DATE, 0.00304, List.of()))
                .bra("USD", Bra.of(Markets.DATE, 0.0061, List.of()))
                .build(),
            "sii-2027");
    assertThat(Filings.csv(result))
        .containsEntry("S.22.07 R0020 C0046", "0.00304")
        .containsEntry("S.22.07 R0020 C0056 USD", "0.0061");
    assertThat(new String(QrtXbrl.of(result), UTF_8))
        .containsPattern("decimals=\"4\"[^>]*>0\\.00304<");
  }

  @Test
  void aCompositeGetsItsOwnTemplatesAndSeesWhatRestsOnGivenFigures() {
    Result result = Filings.close(Ballast.readCase(Example.GIVEN_COMPOSITE), "sii-2016");
    assertThat(Templates.of(result).all())
        .map(Template::code)
        .contains("S.17.01", "S.28.02")
        .doesNotContain("S.28.01");
    assertThat(Filings.csv(result))
        .containsEntry("S.28.02 R0050 C0040", "110000000")
        .containsKey("S.22.06 R0020 C0030 non-life");
    assertThat(Filings.numbers(result).applyAsDouble("S.17.01 R0260 C0050"))
        .isCloseTo(result.value("with-va.best-estimate.motor"), within(0.01));
    Template scr = Templates.of(result).find("S.25.01").orElseThrow();
    assertThat(scr.where(CellValue.Footing.GIVEN))
        .map(FiledCell::place)
        .containsExactly("R0040 C0040", "R0050 C0040");
    assertThat(scr.where(CellValue.Footing.RESTS_ON_GIVEN))
        .map(FiledCell::place)
        .contains("R0220 C0100")
        .doesNotContain("R0010 C0040");
  }

  @Tag("slow")
  @Test
  void theFurtherFiguresChangeNoneOfThePositionsAndHaveATrace() {
    for (Case subject : List.of(Example.CASE, Filings.COMPOSITE)) {
      Result full = Filings.close(subject, "sii-2016");
      Result lean = Rules.close(subject, "sii-2016");
      assertThat(full.figures()).containsAllEntriesOf(lean.figures());
      assertThat(full.findings()).containsAll(lean.findings());
      assertThat(full.figures().values())
          .allSatisfy(
              figure -> {
                assertThat(figure.formula()).as(figure.id()).isNotBlank();
                assertThat(figure.inputs()).allMatch(full.figures()::containsKey);
                assertThat(figure.inputs().isEmpty() && figure.source().isEmpty())
                    .as(figure.id())
                    .isFalse();
              });
    }
  }
}
