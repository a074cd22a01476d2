package dev.ballast.va;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Quote;
import dev.ballast.model.Scenario;
import dev.ballast.model.Sector;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolatilityAdjustmentTest {
  /**
   * The model bonds of two of EIOPA's sets at estimated yields, with their internal rates in bp.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-30, EUR, gov, 47.1079, 10.9971",
    "2026-06-30, EUR, corp, 68.8321, 39.0301",
    "2018-10-31, EUR, gov, 43.3067, 11.4621",
    "2018-10-31, EUR, corp, 79.4532, 49.8596",
    "2018-10-31, IT, gov, 229.3631, 23.2624",
    "2018-10-31, IT, corp, 122.0251, 73.9263"
  })
  void classFiguresAreGapsBetweenInternalRates(
      String date, String portfolio, String part, double spread, double correction)
      throws IOException {
    List<double[]> bonds =
        Files.readAllLines(Shared.path("eiopa/va_example_" + date + ".csv")).stream()
            .filter(line -> line.startsWith(portfolio + "," + part + ","))
            .map(
                line ->
                    Arrays.stream(line.split(",", -1))
                        .skip(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    ToDoubleFunction<ToDoubleFunction<double[]>> rate =
        of ->
            10_000
                * InternalRate.of(
                    bonds.stream()
                        .map(
                            bond ->
                                new InternalRate.Position(bond[0], bond[1], of.applyAsDouble(bond)))
                        .toList());
    double market = rate.applyAsDouble(bond -> bond[3]);
    // The listed rates have seven decimals.
    assertThat(market - rate.applyAsDouble(bond -> bond[2])).isCloseTo(spread, within(0.001));
    assertThat(market - rate.applyAsDouble(bond -> bond[3] - bond[4]))
        .isCloseTo(correction, within(0.001));
  }

  /**
   * Swiss rates are 1%, the euro's 2%. The corporate spread is 150 + 0.5 x (100 - 200) = 100 bp and
   * its LTAS 120 + 0.5 x -80 = 80 bp, so the correction is 50% x 80 + 40% x 20 = 48 bp. The
   * government's is 50% x 10 bp. On weights of a half each, the RCS is (5 + 52) / 2.
   */
  @Test
  void aCurrencyWithoutIndicesDerivesItsSpreadsFromTheEuros() {
    Result result =
        Rules.close(
            swiss(Quote.ofSpread("CH", 5, 0.001), Quote.ofSpread("EUR_Finan_2", 5, 0.015)),
            "sii-2027");
    assertThat(result.value("rcs.CHF")).isCloseTo(0.00285, within(1e-12));
  }

  @Test
  void aYieldIsTakenOverTheBasicRate() {
    Result result =
        Rules.close(
            swiss(Quote.ofYield("CH", 5, 0.011), Quote.ofYield("EUR_Finan_2", 5, 0.035)),
            "sii-2027");
    assertThat(result.value("rcs.CHF")).isCloseTo(0.00285, within(1e-12));
  }

  /** Its own spread of 60 bp is corrected by 30, so the RCS is (5 + 30) / 2. */
  @Test
  void aSpreadInTheCurrencyItselfWins() {
    Result result =
        Rules.close(
            swiss(Quote.ofSpread("CH", 5, 0.001), Quote.ofSpread("CHF_Finan_2", 5, 0.006)),
            "sii-2027");
    assertThat(result.value("rcs.CHF")).isCloseTo(0.00175, within(1e-12));
  }

  @Test
  void everyMissingSpreadIsNamedAtOnce() {
    assertThatThrownBy(() -> Rules.close(swiss(Quote.ofSpread("IT", 5, 0.001)), "sii-2027"))
        .hasMessageContainingAll("no rows for CH", "no rows for EUR_Finan_2");
  }

  @Test
  void thePublishedVaNeedsNoSpreads() {
    Case without = Example.CASE.toBuilder().spreads(List.of()).build();
    assertThat(Rules.close(without, "sii-2016").value("va.EUR.IT")).isEqualTo(0.0014);

    Result partly =
        Rules.close(
            Example.CASE.toBuilder().spreads(List.of(Quote.ofSpread("IT", 5, 0.01))).build(),
            "sii-2016");
    assertThat(partly.figures()).doesNotContainKey("rcs.EUR");
    assertThat(Rules.codes(partly)).contains("comparison-left-out");
  }

  /** Italy had 61 bp in October 2018, and the euro 16. */
  @Tag("slow")
  @Test
  void theIncreaseFollowsTheCountryOfSaleAndItsCurrency() {
    Publication market = Shared.market("2018-10-31");
    List<Group> groups =
        List.of(
            Group.of("a", Line.OTHER_LIFE, "EUR", "IT"),
            Group.of("b", Line.OTHER_LIFE, "EUR", "PL"),
            Group.of("c", Line.OTHER_LIFE, "USD", "IT"));
    Case subject =
        Markets.singlePayment(market, "EUR", "IT", 1, 1e8)
            .exchangeRate("USD", 0.9)
            .groups(groups)
            .cashFlows(
                groups.stream()
                    .map(group -> CashFlow.of(group.name(), Scenario.BASE, 10, 1e6))
                    .toList())
            .build();
    Result result = Rules.close(subject, "sii-2016");
    assertThat(Stream.of("va.EUR.IT", "va.EUR.PL", "va.USD.IT").map(result::value))
        .containsExactly(0.0061, 0.0016, 0.0039);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "eiopa-2020", "sii-2027"})
  void withoutAPublishedVaBothBasesAreEqual(String regime) {
    Publication market =
        Markets.of(Markets.flatArea("EUR", 0.02, 0.001), Markets.flatArea("TW", 0.01, null));
    Result result =
        Rules.close(
            Markets.singlePayment(market, "TWD", "TW", 1e9, 2e9).exchangeRate("EUR", 35).build(),
            regime);
    assertThat(result.value("va.TWD.TW")).isZero();
    assertThat(result.value("with-va.ratio.scr")).isEqualTo(result.value("without-va.ratio.scr"));
    assertThat(result.value("with-va.mcr.absolute-floor")).isEqualTo(4_000_000 * 35);
    assertThat(Rules.codes(result)).contains("no-va-for-currency");
  }

  /**
   * The RCS is 35.3019 bp and the CSSR 0.858235: 85% x 0.858235 x 30 = 21.9, and x 1.05 x 35.3019 =
   * 27.0.
   */
  @ParameterizedTest
  @CsvSource({
    "0.0030, 1, 0.0022, bra-applied",
    "0.0050, 1, 0.0027, bra-capped",
    "0.0030, 2, 0.0026, bra-refused"
  })
  void theBraNeedsTheFourQuartersJustPast(
      double ownRcs, int lastQuarterAgo, double va, String finding) {
    List<Bra.Quarter> history =
        IntStream.of(3, 2, 1, 0)
            .mapToObj(
                back ->
                    new Bra.Quarter(
                        Markets.DATE.minusMonths(3L * (back + lastQuarterAgo)),
                        0.002,
                        0.004,
                        false))
            .toList();
    Result result =
        Rules.close(
            Example.CASE.toBuilder()
                .bra("EUR", Bra.of(LocalDate.of(2025, 1, 1), ownRcs, history))
                .build(),
            "sii-2027");
    assertThat(result.value("va.EUR.IT")).isEqualTo(va);
    assertThat(Rules.codes(result)).contains(finding);
  }

  /** France is in the example's tables only as an issuer, so its macro VA cannot be known. */
  @Test
  void aCountryThatWasCutFromTheTablesStopsTheClose() {
    Case subject =
        Markets.singlePayment(Example.CASE.market(), "EUR", "FR", 1e8, 2e8)
            .spreads(Example.CASE.spreads())
            .build();
    Refused.by(() -> Rules.close(subject, "sii-2027")).stating("model bonds & FR");
    assertThat(Rules.close(subject, "sii-2016").value("va.EUR.FR")).isEqualTo(0.0014);
  }

  /**
   * Rated financials of 30 take on the unrated 20, so corporates and governments weigh the same.
   * With one model bond in each, the own spread is (5 + 52) / 2 bp, as for the reference portfolio.
   * With 150 in governments it is 75% x 5 + 25% x 52.
   */
  @ParameterizedTest
  @CsvSource({"50, 0.00285", "150, 0.001675"})
  void theOwnSpreadIsTheCurrencysCalculationOnTheOwnWeights(double government, double ownRcs) {
    List<Asset> assets =
        List.of(
            swissBond("G", AssetClass.GOVERNMENT, government).build(),
            swissBond("R", AssetClass.COVERED, 30).step(2).build(),
            swissBond("U", AssetClass.LOAN, 20).build());
    Result result = Rules.close(withOwnSpread(assets), "sii-2027");
    assertThat(result.value("own-rcs.CHF")).isCloseTo(ownRcs, within(1e-12));
    assertThat(result.value("bra.CHF")).isCloseTo(ownRcs / 0.00285, within(1e-9));
    assertThat(result.value("portfolio.own.CHF.corporate.Finan_2.duration"))
        .isCloseTo(5, within(1e-9));
  }

  @Test
  void theOwnSpreadNeedsASectorAndARatedBondInIt() {
    assertThatThrownBy(
            () ->
                Rules.close(
                    withOwnSpread(
                        List.of(swissBond("R", AssetClass.LOAN, 1).step(2).sector(null).build())),
                    "sii-2027"))
        .hasMessageContaining("row 1, column sector");
    assertThatThrownBy(
            () ->
                Rules.close(
                    withOwnSpread(List.of(swissBond("U", AssetClass.LOAN, 1).build())), "sii-2027"))
        .hasMessageContaining("row 1, column cqs");
  }

  /**
   * At a zero rate, 600 that cannot be surrendered, and 400 whose lapses cost 10%: 60% x 100% + 40%
   * x 60%.
   */
  @Test
  void ar5ClassesTheGroupsWhereItIsNotStated() {
    Publication market =
        Markets.of(
            Map.of("EUR", Markets.portfolio(0.3, 0.3, "IT")),
            Map.of("EUR", Markets.flat(0.002), "EUR_Finan_2", Markets.flat(0.012)),
            Map.of(),
            Markets.flatArea("EUR", 0, 0.0),
            Markets.flatArea("IT", 0, 0.0));
    Case subject =
        Markets.singlePayment(market, "EUR", "IT", 0, 2000)
            .spreads(
                List.of(Quote.ofSpread("EUR", 5, 0.001), Quote.ofSpread("EUR_Finan_2", 5, 0.015)))
            .groups(
                List.of(
                    Group.of("annuities", Line.OTHER_LIFE, "EUR", "IT"),
                    Group.of("savings", Line.OTHER_LIFE, "EUR", "IT")))
            .cashFlows(
                List.of(
                    CashFlow.of("annuities", Scenario.BASE, 5, 600),
                    CashFlow.of("savings", Scenario.BASE, 5, 400),
                    CashFlow.of("savings", Scenario.LAPSE_UP, 3, 440)))
            .build();
    Result result = Rules.close(subject, "eiopa-2020");
    assertThat(result.value("ar5.EUR")).isCloseTo(0.84, within(1e-12));
    assertThat(result.figure("ar5.EUR").formula()).contains("annuities 100%, savings 60%");
    assertThat(result.figure("ar5.EUR").parameters()).contains("ar5.low-risk");
  }

  private static Asset.Builder swissBond(String id, AssetClass type, double value) {
    return Asset.builder(id, type, "CHF", value)
        .issuer(id, "CH")
        .sector(Sector.FINANCIAL)
        .terms(value, 0, 0, Markets.DATE.plusDays(5 * 365));
  }

  private static Case withOwnSpread(List<Asset> assets) {
    Bra inUse =
        Bra.of(
            LocalDate.of(2025, 1, 1),
            null,
            List.of(new Bra.Quarter(Markets.DATE.minusMonths(3), 0.001, 0.002, true)));
    return swiss(Quote.ofSpread("CH", 5, 0.001), Quote.ofSpread("EUR_Finan_2", 5, 0.015))
        .toBuilder()
        .assets(assets)
        .bra("CHF", inUse)
        .build();
  }

  private static Case swiss(Quote... quotes) {
    Publication market =
        Markets.of(
            Map.of("CHF", Markets.portfolio(0.3, 0.3, "CH")),
            Map.of(
                "CH",
                Markets.flat(0.002),
                "EUR_Finan_2",
                Markets.flat(0.012),
                "BASIC_CH",
                Markets.flat(-0.008)),
            Map.of(),
            Markets.flatArea("EUR", 0.02, 0.0),
            Markets.flatArea("CH", 0.01, 0.0));
    return Markets.singlePayment(market, "CHF", "CH", 1e8, 2e8)
        .exchangeRate("EUR", 0.93)
        .spreads(List.of(quotes))
        .build();
  }
}
