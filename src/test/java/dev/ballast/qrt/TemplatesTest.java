package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        for (Template template : Template.all(result)) {
          for (DataPoint point : template.form().points().values()) {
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
    Result result = Filings.close(Filings.COMPOSITE, "sii-2016");
    assertThat(Template.all(result))
        .map(Template::code)
        .contains("S.17.01", "S.28.02")
        .doesNotContain("S.28.01");
    assertThat(Filings.csv(result))
        .containsEntry("S.28.02 R0050 C0040", "110000000")
        .containsKey("S.22.06 R0020 C0030 non-life");
    assertThat(Filings.numbers(result).applyAsDouble("S.17.01 R0260 C0050"))
        .isCloseTo(result.value("with-va.best-estimate.motor"), within(0.01));
    Template scr = Template.fill("S.25.01", result);
    assertThat(scr.where(CellValue.Footing.GIVEN))
        .map(FiledCell::place)
        .containsExactly("R0040 C0040", "R0050 C0040");
    assertThat(scr.where(CellValue.Footing.RESTS_ON_GIVEN))
        .map(FiledCell::place)
        .contains("R0220 C0100")
        .doesNotContain("R0010 C0040");
  }

  @Test
  void theSetFollowsTheFinancialYear(@TempDir Path folder) throws IOException {
    assertThat(Filings.LIFE_RESULT.submission().set()).isEqualTo(TemplateSet.ANNUAL);
    Result quarter =
        Filings.close(Filings.exampleWith(folder, "filing:\n  year-end: 03-31\n"), "sii-2016");
    assertThat(Template.all(quarter))
        .map(template -> template.form().variant())
        .containsExactly(
            "S.01.01.02", "S.01.02.01", "S.02.01.02", "S.12.01.02", "S.23.01.02", "S.28.01.01");
    assertThat(Filings.csv(quarter)).containsEntry("S.01.02 R0081 C0010", "2026-03-31");
    assertThat(Command.run("run", folder, "--set", "weekly").err())
        .contains("--set", "annual, quarterly, public");
  }

  @Test
  void givenFiguresAloneFillWhatTheyCanAndNoMore(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: Only Figures, lei: 9999000201EXAMPLE041, country: IT, currency: EUR}
        date: 2025-12-31
        volatility-adjustment: {in-use-since: 2016-01-01}
        own-funds: {share-capital: 100000000}
        """);
    Files.writeString(
        folder.resolve("given.csv"),
        """
        figure,value,reason
        scr.market,400000000,x
        scr.default,0,x
        scr.life,300000000,x
        scr.health,0,x
        scr.non-life,0,x
        scr.operational,20000000,x
        scr.lac-tp,0,x
        scr.lac-dt,-50000000,x
        with-va.excess-of-assets,900000000,x
        without-va.excess-of-assets,880000000,x
        deferred-tax,60000000,x
        provisions.with-profit-guaranteed,4000000000,x
        provisions.with-profit-discretionary,500000000,x
        provisions.unit-linked,0,x
        provisions.other-life,0,x
        capital-at-risk,0,x
        """);
    Result result = Filings.close(Ballast.readCase(folder), "sii-2016");
    assertThat(result.findings())
        .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
        .isEmpty();
    ToDoubleFunction<String> cell = Filings.numbers(result);
    // 400^2 + 300^2 + 2 x 0.25 x 400 x 300 = 310,000; and 3.7% x 4,000 - 5.2% x 500 = 122.
    assertThat(cell.applyAsDouble("S.25.01 R0220 C0100"))
        .isCloseTo(Math.sqrt(310_000) * 1e6 + 20e6 - 50e6, within(0.01));
    assertThat(cell.applyAsDouble("S.28.01 R0300 C0070")).isEqualTo(122e6);
    assertThat(cell.applyAsDouble("S.22.01 R0020 C0070")).isEqualTo(-20e6);
    assertThat(Filings.csv(result).keySet())
        .contains("S.02.01 R1000 C0010", "S.26.01 R0800 C0080")
        .doesNotContain(
            "S.02.01 R0500 C0010",
            "S.22.01 R0010 C0010",
            "S.26.01 R0100 C0080",
            "S.26.01 R0700 C0080",
            "S.01.01 R0220 C0010")
        .noneMatch(address -> address.startsWith("S.12.01") || address.startsWith("S.13.01"));
    assertThat(result.submission().validations())
        .anyMatch(each -> each.id().equals("BV330") && each.state() == Submission.State.NOT_RUN);
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("templates-incomplete")
                    && finding.message().contains("S.13.01"));
    assertThat(Ballast.outputs(result)).containsKeys("qrt.xlsx", "qrt.xbrl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scr",
        "scr.basic",
        "scr.market",
        "scr.market.interest-down",
        "scr.market.equity-type-2",
        "scr.market.spread",
        "charge.spread",
        "scr.life",
        "scr.life.mortality",
        "best-estimate",
        "best-estimate.savings",
        "technical-provisions",
        "risk-margin",
        "assets",
        "deferred-tax",
        "excess-of-assets",
        "own-funds.basic",
        "mcr",
        "mcr.linear"
      })
  void aGivenFigureLeavesNoPartsThatContradictIt(String id) {
    Result calculated = Filings.LIFE_RESULT;
    double value = calculated.value(calculated.figures().containsKey(id) ? id : "with-va." + id);
    Result result =
        Filings.close(
            Example.CASE.toBuilder().given(List.of(Given.of(id, value * 1.02, "a test"))).build(),
            "sii-2016");
    assertThat(result.findings())
        .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
        .isEmpty();
  }

  @Test
  void theCaseStatesWhatBallastCannotKnow(@TempDir Path folder) throws IOException {
    assertThat(Filings.csv(Filings.LIFE_RESULT))
        .doesNotContainKeys("S.23.01 R0770 C0060", "S.02.01 R0500 C0020", "S.12.01 R0030 C0070");
    Result result =
        Filings.close(
            Filings.exampleWith(
                folder,
                """
                filing:
                  language: it
                  accounting-standard: ifrs
                  submission-date: 2026-04-08
                  without-options: [protection]
                  cells:
                    S.23.01 R0770 C0060: 35000000
                    S.02.01 R0380 C0010: 2100000
                    S.01.02 R0280 C0010: s2c_TB:x67
                    S.23.01 R9999 C0060: 1
                """),
            "sii-2016");
    assertThat(result.hasErrors()).isFalse();
    assertThat(Filings.csv(result))
        .containsEntry("S.01.02 R0070 C0010", "s2c_LA:it")
        .containsEntry("S.01.02 R0120 C0010", "s2c_AM:x45")
        .containsEntry("S.01.02 R0080 C0010", "2026-04-08")
        .containsEntry("S.01.02 R0280 C0010", "s2c_TB:x67")
        .containsEntry("S.23.01 R0790 C0060", "35000000")
        .containsEntry("S.02.01 R0420 C0010", "60000000");
    assertThat(Filings.numbers(result).applyAsDouble("S.12.01 R0030 C0070"))
        .isCloseTo(result.value("with-va.best-estimate.protection"), within(0.01));
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("stated-cell-unused") && finding.message().contains("R9999"));
  }

  @Test
  void aStatedPartOfTheGivenAssetsDoesNotComeOffTheOtherAssets(@TempDir Path folder)
      throws IOException {
    Case subject =
        Filings.exampleWith(
                folder,
                "filing:\n  cells: {S.02.01 R0410 C0010: 50000000, S.02.01 R0380 C0010: 2100000}\n")
            .toBuilder()
            .given(List.of(Given.of("assets", 6e9, "a test")))
            .build();
    // 62.1 million less the receivables of 2.1. The cash is among the 6 billion.
    assertThat(Filings.csv(Filings.close(subject, "sii-2016")))
        .containsEntry("S.02.01 R0410 C0010", "50000000")
        .containsEntry("S.02.01 R0420 C0010", "60000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "cells: {S.23.01 R0580 C0010: 5} | Ballast fills this cell itself, from with-va.scr",
        "cells: {S.23.01 R0770 C0060: much} | 'much'",
        "cells: {S.01.02 R0280 C0010: no} | s2c_TB:x70 (No run-off business)",
        "cells: {S.22.06 R0040 C0030: 5} | cannot be stated",
        // The case has 62.1 and 82.9 million of other items, and no ancillary own funds.
        "cells: {S.02.01 R0380 C0010: 70000000} | R0420, which would be left with -7,900,000.00",
        "cells: {S.02.01 R0820 C0010: 90000000} | R0880, which would be left with -7,100,000.00",
        "cells: {S.23.01 R0300 C0040: 1000000} | R0390, which would be left with -1,000,000.00",
        "cells: {R0770: 5} | such as S.23.01 R0770 C0060",
        "without-options: [protecton] | Did you mean 'protection'?",
        "language: Italian | two-letter code",
        "year-end: December | Write it as 12-31",
        "sett: annual | Did you mean 'set'?"
      })
  void aBadFilingSectionIsRefusedWithItsLine(String line, String message, @TempDir Path folder) {
    assertThatThrownBy(
            () ->
                Filings.close(Filings.exampleWith(folder, "filing:\n  " + line + "\n"), "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("case.yaml")
        .hasMessageContaining(message);
  }

  /** The first is the identifier of the Global LEI Foundation. */
  @Test
  void anIdentifiersCheckDigitsMustAgree(@TempDir Path folder) throws IOException {
    assertThat(Lei.isValid("506700GE1G29325QX363")).isTrue();
    assertThat(
            List.of(
                "506700GE1G29325QX364", "506700GE1G29352QX363", "506700ge1g29325qx363", "1", ""))
        .noneMatch(Lei::isValid);
    assertThat(Rules.codes(Filings.LIFE_RESULT)).doesNotContain("lei-invalid");
    Example.edit(Example.copyTo(folder).resolve("case.yaml"), "EXAMPLE041", "EXAMPLE042");
    assertThat(Filings.close(Ballast.readCase(folder), "sii-2016").findings())
        .anyMatch(finding -> finding.code().equals("lei-invalid") && finding.barsFiling());
  }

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
