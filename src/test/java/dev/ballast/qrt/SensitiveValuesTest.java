package dev.ballast.qrt;

import static dev.ballast.testing.FlatBook.asset;
import static dev.ballast.testing.FlatBook.derivative;
import static dev.ballast.testing.FlatBook.equityFuture;
import static dev.ballast.testing.FlatBook.holding;
import static dev.ballast.testing.FlatBook.inDays;
import static dev.ballast.testing.FlatBook.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** S.26.01 shows everything that a shock moves, whether or not it is charged. */
class SensitiveValuesTest {
  @Test
  void bothInterestRowsShowEveryCurrency() {
    // A dollar bond of five years, and a euro liability of ten. The rates move to 3.1% and 3%, or
    // to 1.08% and 1.38%.
    Result result =
        close(
            with(
                holding(bond("USD", 2000), asset("house", AssetClass.PROPERTY, "EUR", 1e8))
                    .cashFlows(List.of(CashFlow.of("policy", Scenario.BASE, 10, 5e5)))));
    double owed = 5e5 / Math.pow(1.02, 10);
    row(
        result,
        "R0120",
        1e6,
        owed,
        1e6 * Math.pow(1.02 / 1.031, 5),
        5e5 / Math.pow(1.03, 10),
        1e6 - 1e6 * Math.pow(1.02 / 1.031, 5));
    row(
        result,
        "R0110",
        1e6,
        owed,
        1e6 * Math.pow(1.02 / 1.0108, 5),
        5e5 / Math.pow(1.0138, 10),
        5e5 / Math.pow(1.0138, 10) - owed);
    row(result, "R0610", 1e6, 0, 1.25e6, 0, 0);
    row(result, "R0620", 1e6, 0, 0.75e6, 0, 0.25e6);
    assertThat(Rules.codes(result)).contains("interest-gain-not-offset");
  }

  @Test
  void unitLinkedAssetsAndLiabilitiesMoveTogether() {
    Case.Builder book =
        holding(
                asset("cash", AssetClass.CASH, "EUR", 1e8),
                asset("house", AssetClass.PROPERTY, "EUR", 1e6).unitLinked(true),
                asset("shares", AssetClass.EQUITY_TYPE_1, "USD", 2e6).unitLinked(true),
                asset("fund", AssetClass.FUND, "EUR", 1e6).unitLinked(true),
                bond("EUR", 1000).unitLinked(true),
                asset("notes", AssetClass.SECURITISATION, "EUR", 1e6)
                    .duration(1.0)
                    .unitLinked(true))
            .groups(
                List.of(Group.of("policy", Line.UNIT_LINKED, "EUR", "IT").withUnitValue(5.1e6)));
    Result result =
        close(with(book, derivative("F", "EUR", 1e5, equityFuture(-4e5, 30)).unitLinked(true)));
    linked(result, "R0300", 1e6, 0.25e6);
    linked(result, "R0210", 1.1e6, 0.39 * (1e6 - 4e5));
    linked(result, "R0250", 1e6, 0.49e6);
    linked(result, "R0410", 1e6, 1e6 * 0.014 * 5 / 1.02);
    linked(result, "R0450", 1e6, 0.166e6);
    linked(result, "R0610", 1e6, -0.25e6);
    linked(result, "R0620", 1e6, 0.25e6);
    ToDoubleFunction<String> cell = Filings.numbers(result);
    assertThat(cell.applyAsDouble("S.26.01 R0120 C0020")).isCloseTo(2.1e6, within(0.01));
    assertThat(cell.applyAsDouble("S.26.01 R0120 C0040"))
        .isLessThan(2.1e6 - 1e6 * (1 - Math.pow(1.02 / 1.031, 5)));
    assertThat(cell.applyAsDouble("S.02.01 R0220 C0010")).isCloseTo(5.1e6, within(0.01));
    assertThat(result.value("with-va.scr.market")).isCloseTo(0, within(0.01));
    assertThat(Rules.codes(result)).doesNotContain("unit-linked-not-shocked");
  }

  @Tag("slow")
  @Test
  void aUnitLinkedAssetOfAnyClassLosesWhatItWouldAsTheUndertakingsOwn() {
    for (AssetClass kind : AssetClass.values()) {
      for (Integer step : Arrays.asList(2, null)) {
        if (kind.isDebt() || kind.isEquity()) {
          Asset.Builder held =
              asset("A", kind, "USD", 2e6).step(step).duration(kind.isDebt() ? 4.0 : null);
          ToDoubleFunction<String> own = Filings.numbers(close(holding(held).build()));
          ToDoubleFunction<String> linked =
              Filings.numbers(
                  close(
                      holding(held.unitLinked(true))
                          .groups(
                              List.of(
                                  Group.of("policy", Line.UNIT_LINKED, "EUR", "IT")
                                      .withUnitValue(1e6)))
                          .build()));
          for (String row :
              List.of("R0110", "R0120", "R0210", "R0250", "R0410", "R0450", "R0620")) {
            String cell = "S.26.01 " + row + " C0040";
            assertThat(linked.applyAsDouble(cell))
                .as(kind + " at " + step + ", " + row)
                .isCloseTo(own.applyAsDouble(cell), within(0.01));
          }
        }
      }
    }
  }

  @Test
  void aUnitLinkedBondWithoutTermsIsNamed() {
    Case.Builder book =
        holding(
                asset("cash", AssetClass.CASH, "EUR", 1e8),
                asset("bond", AssetClass.CORPORATE, "EUR", 1e6).unitLinked(true))
            .groups(List.of(Group.of("policy", Line.UNIT_LINKED, "EUR", "IT").withUnitValue(1e6)));
    Result result = close(book.build());
    assertThat(Filings.numbers(result).applyAsDouble("S.26.01 R0120 C0020")).isEqualTo(1e6);
    assertThat(Rules.codes(result)).contains("unit-linked-not-shocked");
  }

  @Test
  void aGroupsCurrencyScenarioStandsUnderTheDirectionThatLoses() {
    Case.Builder book =
        holding(
                asset("cash", AssetClass.CASH, "EUR", 1e8),
                asset("house", AssetClass.PROPERTY, "USD", 2e6))
            .cashFlows(
                List.of(
                    CashFlow.of("policy", Scenario.BASE, 1, 1.02e6),
                    CashFlow.of("policy", Scenario.CURRENCY, 1, 0.918e6)));
    Result result = close(book.build());
    row(result, "R0620", 1e6, 1e6, 0.75e6, 0.9e6, 0.15e6);
    assertThat(Filings.csv(result))
        .containsKey("S.26.01 R0610 C0040")
        .doesNotContainKey("S.26.01 R0610 C0070");
  }

  private static Asset.Builder bond(String currency, double thousands) {
    return asset("bond", AssetClass.CORPORATE, currency, thousands * 1000)
        .terms(thousands * 1000 * Math.pow(1.02, 5), 0, 1, inDays(5 * 365));
  }

  private static void linked(Result result, String row, double value, double loss) {
    row(result, row, value, 5.1e6, value - loss, 5.1e6 - loss, 0);
  }

  /**
   * The values are the assets and liabilities before the shock, the two after it, and the gross
   * charge.
   */
  private static void row(Result result, String row, double... values) {
    ToDoubleFunction<String> cell = Filings.numbers(result);
    assertThat(
            Stream.of("C0020", "C0030", "C0040", "C0070", "C0080")
                .mapToDouble(column -> cell.applyAsDouble("S.26.01 " + row + " " + column))
                .toArray())
        .as(row)
        .containsExactly(values, within(0.01));
  }

  private static Result close(Case subject) {
    Result result = Rules.closeInFull(subject, "sii-2016");
    // These four warnings of EIOPA's net one currency's gain against another's loss, which the law
    // does not.
    boolean opposed = Rules.codes(result).contains("interest-gain-not-offset");
    assertThat(result.findings())
        .noneMatch(
            finding ->
                finding.code().equals("validation-failed")
                    && finding.message().contains("S.26.01")
                    && !(opposed && finding.message().matches("BV56[5-8] .*")));
    return result;
  }
}
