package dev.ballast.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Permission;
import dev.ballast.model.Refusal;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.report.terminal.Explanation;
import dev.ballast.report.terminal.Summary;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenFiguresTest {
  private static final Result CALCULATED = Rules.close(Example.CASE, "sii-2027");

  /** The square root of 400^2 + 300^2 + 2 x 0.25 x 400 x 300 is that of 310,000. */
  @Test
  void anIdWithoutItsBasisHoldsForBothAndCutsOffWhatLiesBehind() {
    Result result =
        close("scr.market", 400e6, "scr.life", 300e6, "scr.life-net", 300e6, "scr.default", 0);
    assertThat(result.value("with-va.scr.basic"))
        .isCloseTo(1e6 * Math.sqrt(310_000), within(1e-3))
        .isEqualTo(result.value("without-va.scr.basic"));
    assertThat(result.figures()).doesNotContainKeys("with-va.scr.market.equity", "charge.spread");
    assertThat(result.figure("with-va.scr.market").isGiven()).isTrue();
    assertThat(Summary.of(result))
        .containsPattern("Market risk \\(given\\) +400.0 +400.0")
        .contains("scr.market is given as 400,000,000.00");
    assertThat(Explanation.of(result, "with-va.scr.basic", 1))
        .contains("given, not calculated: From the model", "given, row 1");
  }

  @Test
  void aBasisOfItsOwnWins() {
    Result result = close("scr.default", 1e6, "without-va.scr.default", 2e6);
    assertThat(Stream.of("with-va.scr.default", "without-va.scr.default").map(result::value))
        .containsExactly(1e6, 2e6);
  }

  /** 85% x 0.5 x 35.30 bp is 15.0 bp. */
  @Test
  void aReusedCssrNeedsNoRevaluation() {
    Result result = close("cssr.EUR", 0.5);
    assertThat(result.value("va.EUR.IT")).isEqualTo(0.0015);
    assertThat(result.figures()).doesNotContainKey("cssr.EUR.notional-va");
  }

  @Test
  void givenVasNeedNoSpreads() {
    Case subject =
        Example.CASE.toBuilder()
            .spreads(List.of())
            .bra(
                "EUR",
                Bra.of(
                    LocalDate.EPOCH,
                    0.003,
                    List.of(new Bra.Quarter(Markets.DATE.minusMonths(3), 0.001, 0.002, true))))
            .given(given("va.EUR.IT", 0.0026, "va.EUR.DE", 0.0026, "va.USD.US", 0.0047))
            .build();
    assertThat(Rules.close(subject, "sii-2027").value("with-va.scr"))
        .isCloseTo(485_205_172.91, within(0.01));
  }

  /** The cap is 30% of a basic SCR of 647m, and the unit-linked expenses add 25% x 3.1m. */
  @Test
  void aStepInsideTheRulesIsReplacedForTheRulesAfterIt() {
    Result result = close("scr.operational.premium-charge", 50e6);
    assertThat(result.value("with-va.scr.operational")).isEqualTo(50e6 + 775_000);
    assertThat(result.figure("with-va.scr.operational").inputs())
        .contains("with-va.scr.operational.premium-charge");
  }

  /** One figure of each kind, given at its calculated value, is refused or changes nothing. */
  @Tag("slow")
  @Test
  void anyFigureIsEitherTakenOrRefused() {
    List<Figure> kinds =
        CALCULATED.figures().values().stream()
            .collect(
                Collectors.toMap(
                    figure -> figure.rule() + figure.formula().replaceAll("[^a-z]", ""),
                    figure -> figure,
                    (first, second) -> first,
                    TreeMap::new))
            .values()
            .stream()
            .toList();
    assertThat(kinds).hasSizeGreaterThan(100);
    int taken = 0;
    for (Figure figure : kinds) {
      Result result;
      try {
        result = close(figure.id(), figure.value());
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageContaining("cannot be given");
        continue;
      }
      taken++;
      assertThat(result.figures().values()).as(figure.id()).anyMatch(Figure::isGiven);
      assertThat(result.value("with-va.ratio.scr"))
          .as(figure.id())
          .isEqualTo(CALCULATED.value("with-va.ratio.scr"));
      assertThat(Summary.of(result)).contains("[figure-given]");
      assertThat(
              new String(QrtCsv.of(result), UTF_8)
                  .lines()
                  .filter(line -> line.startsWith("S.22.01,"))
                  .map(line -> line.split(",", -1)[1])
                  .distinct())
          .hasSize(11);
    }
    assertThat(taken).isGreaterThan(80);
  }

  @Tag("slow")
  @Test
  void aFigureThatCannotBeTakenIsNeverPassedOver() {
    Refused.by(() -> close("scr.markt", 1)).at("given:1:figure", "'scr.market'");
    assertThatThrownBy(() -> close("curve.EUR.basic", 0.03))
        .hasMessageContaining("cannot be given");
    Refused.by(() -> close("va.EUR.IT", 26)).at("given:1:value", "26");
    assertThat(Rules.codes(close("scr.market", 4e8, "scr.market.equity", 1e8)))
        .contains("given-unused");
    assertThat(Rules.codes(close("scr.life", 4e8))).contains("given-gross-or-net");
  }

  @Test
  void theTableIsReadFromTheCaseFolder(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            Example.copyTo(folder).resolve("given.csv"),
            "figure,value,reason\nva.EUR.IT,20bp,A test\n");
    Result result = Rules.close(Ballast.readCase(folder), "sii-2027");
    assertThat(result.value("va.EUR.IT")).isEqualTo(0.002);
    Trace.assertComplete(result);
    Example.edit(table, "figure,", "In EUR million\nfigure,");
    assertThatThrownBy(() -> Ballast.readCase(folder))
        .hasMessageContaining("given.csv, row 1: this says 'million'");
    Example.edit(table, "In EUR million\n", "");
    Example.edit(table, "A test", "");
    assertThatThrownBy(() -> Ballast.readCase(folder))
        .hasMessageContaining("given.csv, row 2, column reason");
  }

  @ParameterizedTest
  @CsvSource({
    "va.EUR.IT, 0.12",
    "scr.market, 0.4",
    "scr.market, -4e8",
    "risk-margin, -1e8",
    "scr.lac-dt, 5e7",
    "with-va.scr.lac-tp, 9e7",
    "cssr.EUR, 1.5",
    "cssr.EUR, -0.5",
    "scr, -5000",
    "mcr, -5000"
  })
  void aValueOfTheWrongSignOrUnitIsRefused(String id, double value) {
    assertThatThrownBy(() -> close(id, value)).hasMessageContaining("given, row 1, column value");
  }

  @Test
  void givenBasicOwnFundsReachTheTiers() {
    // Less the debt of 82.9 + 124.3 + 20.7 million, plus dividends of 15.5.
    Result result = close("own-funds.basic", 900e6);
    assertThat(result.value("with-va.excess-of-assets")).isCloseTo(687.6e6, within(1e-3));
    assertThat(result.value("with-va.own-funds.unrestricted-tier-1"))
        .isCloseTo(672.1e6, within(1e-3));
  }

  @Test
  void aGivenBraNeedsItsApprovalAndKeepsToItsCap() {
    Case approved =
        Example.CASE.toBuilder()
            .bra("EUR", Bra.of(LocalDate.of(2025, 1, 1), null, List.of()))
            .build();
    Result result =
        Rules.close(approved.toBuilder().given(given("bra.EUR", 0.5)).build(), "sii-2027");
    assertThat(result.value("va.EUR.IT.calculated"))
        .isCloseTo(0.85 * result.value("cssr.EUR") * 0.5 * result.value("rcs.EUR"), within(1e-12));
    assertThat(Rules.codes(result)).contains("bra-given");
    for (Case.Builder refused :
        List.of(
            approved.toBuilder().given(given("bra.EUR", 1.06)),
            Example.CASE.toBuilder().given(given("bra.EUR", 0.5)))) {
      Refused.by(() -> Rules.close(refused.build(), "sii-2027")).stating("bra.EUR & 105%");
    }
  }

  @Test
  void withThePhaseInAFigureIsNeededOnceMore() {
    Case.Builder phased = Example.CASE.toBuilder().set(Permission.PHASE_IN_APPROVED, Markets.DATE);
    assertThat(
            Rules.codes(
                Rules.close(
                    phased.given(given("with-va.best-estimate", 48e8)).build(), "sii-2027")))
        .contains("given-with-phase-in");
    Case both =
        phased
            .given(
                given(
                    "with-va.best-estimate", 48e8, "without-phase-in.with-va.best-estimate", 49e8))
            .build();
    assertThat(Rules.codes(Rules.close(both, "sii-2027"))).doesNotContain("given-with-phase-in");
  }

  private static Result close(Object... idsAndValues) {
    return Rules.close(Example.CASE.toBuilder().given(given(idsAndValues)).build(), "sii-2027");
  }

  private static List<Given> given(Object... idsAndValues) {
    return IntStream.range(0, idsAndValues.length / 2)
        .mapToObj(
            i ->
                Given.of(
                    (String) idsAndValues[2 * i],
                    ((Number) idsAndValues[2 * i + 1]).doubleValue(),
                    "From the model"))
        .toList();
  }
}
