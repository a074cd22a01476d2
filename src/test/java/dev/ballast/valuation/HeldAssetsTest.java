package dev.ballast.valuation;

import static dev.ballast.testing.BareCase.charge;
import static dev.ballast.testing.BareCase.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.testing.BareCase;
import dev.ballast.testing.Refused;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of holding that a real book has, from their rows to their charges. */
class HeldAssetsTest {
  private static final Offset<Double> EURO = within(1.0);
  private static final String TERMS =
      "id,class,currency,country,issuer,cqs,market_value,nominal,coupon,frequency,maturity";
  private static final String LIST =
      "id,cic,currency,country,issuer,cqs,market_value,duration,maturity";

  @TempDir Path folder;

  /** The issuer would not call at par a bond that a BBB shock has taken far below it. */
  @Tag("slow")
  @Test
  void aCallableBondExtendsInTheSpreadShock() {
    String bond = "B,corporate,EUR,DE,Oak,3,10200000,10000000,4.5%,1,";
    double toCall = charge(close(TERMS, bond + "2028-12-31"), "spread");
    double toMaturity = charge(close(TERMS, bond + "2048-12-31"), "spread");
    Result callable = close(TERMS + ",call_date,call_price", bond + "2048-12-31,2028-12-31,100");
    assertThat(charge(callable, "spread"))
        .isGreaterThan(2 * toCall)
        .isLessThanOrEqualTo(toMaturity + 1);
    assertThat(codes(callable)).contains("callable-to-worst");
  }

  /** A coupon of 12% is worth refinancing after any shock. */
  @Tag("slow")
  @Test
  void aBondThatIsSureToBeCalledIsOneThatMaturesThen() {
    String bond = "B,corporate,EUR,DE,Oak,1,12700000,10000000,12%,1,";
    Result bullet = close(TERMS, bond + "2028-12-31");
    for (String maturity : List.of("2048-12-31", "perpetual", "9999-12-31", "31/12/9999", "")) {
      Result callable = close(TERMS + ",call_date", bond + maturity + ",2028-12-31");
      for (String risk : List.of("spread", "interest-up", "interest-down")) {
        assertThat(charge(callable, risk))
            .as(maturity + risk)
            .isCloseTo(charge(bullet, risk), EURO);
      }
    }
  }

  @Test
  void aCallPriceMayBeWrittenInThreeWays() {
    for (String price : List.of("101.5", "101.5%", "1.015")) {
      Case subject =
          new BareCase(folder)
              .assets(
                  TERMS
                      + ",call_date,call_price\n"
                      + "B,corporate,EUR,DE,Oak,1,100,100,3%,1,2040-01-01,2030-01-01,"
                      + price)
              .read();
      assertThat(subject.assets().get(0).call().price()).isCloseTo(1.015, within(1e-12));
    }
  }

  /** 10m x (1.4% x 5 + 0.7% x 1): a step 2 bond at its stated spread duration of 6. */
  @Test
  void aStatedSpreadDurationOverridesTheTerms() {
    assertThat(
            charge(
                close(
                    TERMS + ",spread_duration",
                    "B,corporate,EUR,DE,Oak,2,10000000,10000000,3%,1,2045-12-31,6"),
                "spread"))
        .isCloseTo(770_000, EURO);
  }

  @Test
  void anIndexRatioScalesThePayments() {
    Result linked =
        close(
            TERMS + ",index_ratio",
            "B,government,EUR,FR,France,1,12000000,10000000,0.7%,1,2036-07-25,1.25");
    Result scaled =
        close(TERMS, "B,government,EUR,FR,France,1,12000000,12500000,0.7%,1,2036-07-25");
    assertThat(charge(linked, "interest-up")).isCloseTo(charge(scaled, "interest-up"), EURO);
    assertThat(codes(linked)).contains("inflation-not-projected");
  }

  /** 100,000 x 7.5% x the least duration of 1. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "6, 2026-01-01, no",
    "6, 2026-02-15, no",
    "6, 2024-06-30, no",
    "D, 2025-01-01, no",
    "6, 2026-06-30, yes"
  })
  void aDefaultedBondIsWorthItsRecovery(String rating, String maturity, String flag) {
    Result result =
        close(
            TERMS + ",defaulted",
            "B,corporate,EUR,DE,Oak,%s,100000,1000000,5%%,1,%s,%s"
                .formatted(rating, maturity, flag));
    assertThat(charge(result, "spread")).isCloseTo(7_500, EURO);
    assertThat(codes(result))
        .contains("bonds-in-default")
        .doesNotContain("default-not-stated", "rating-against-default");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"A, true", "5, true", "CCC, false", "'', false"})
  void aDefaultPutsABetterRatingInDoubt(String rating, boolean doubted) {
    Result result =
        close(
            TERMS + ",defaulted",
            "B,corporate,EUR,DE,Oak," + rating + ",400000,1000000,5%,1,2030-06-30,yes");
    assertThat(
            result.findings().stream()
                .anyMatch(
                    finding ->
                        finding.code().equals("rating-against-default") && finding.barsFiling()))
        .isEqualTo(doubted);
  }

  @Test
  void aGoodRatingDoesNotExplainAHopelessPrice() {
    assertThat(close(TERMS, "B,corporate,EUR,DE,Oak,1,1000,1000000,5%,1,2026-01-01").findings())
        .anyMatch(finding -> finding.code().equals("default-not-stated") && finding.barsFiling());
  }

  /** 10m x 2.5% x 2.7 as stated. From the maturity it is near the 675,209 that the terms give. */
  @Tag("slow")
  @Test
  void aFloaterWithOnlyItsRateDurationTakesSpreadRiskToMaturity() {
    String note = "N,DE21,EUR,DE,Quince,3,10000000,0.24,";
    Result stated = close(LIST + ",spread_duration", note + ",2.7");
    Result derived = close(LIST, note + "2028-11-30");
    Result shortBond = close(LIST, note);
    assertThat(charge(stated, "spread")).isCloseTo(675_000, EURO);
    assertThat(charge(derived, "spread")).isCloseTo(675_209, withinPercentage(3));
    assertThat(codes(derived)).contains("spread-duration-derived");
    assertThat(charge(derived, "interest-down"))
        .isCloseTo(charge(shortBond, "interest-down"), EURO);
    assertThat(charge(stated, "interest-down")).isCloseTo(charge(shortBond, "interest-down"), EURO);
  }

  /** 1m x 3% x 3 on the unrated loans, and 1m x 1.4% x 1 on each deposit. */
  @Test
  void pooledLoansAndShortDepositsNeedNoIssuer() {
    Result result =
        close(
            LIST,
            "L,XT88,EUR,,,,1000000,3,2029-12-31",
            "D1,XT73,EUR,FR,Rowan,2,1000000,,2026-06-30",
            "D2,XT73,EUR,,,2,1000000,,");
    assertThat(charge(result, "spread")).isCloseTo(118_000, EURO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"XT81", "XT82", "XT85", "XT89"})
  void aLoanThatMayBeToOneCompanyNeedsItsIssuer(String cic) {
    Refused.by(() -> close(LIST, "L," + cic + ",EUR,DE,,,1000000,3,"))
        .at("assets.csv:2:issuer", "concentration");
  }

  /** S.06.02 adds up the mortgages to individuals. One borrower bears 73% of all above 1.5%. */
  @Test
  void mortgagesAreAPoolOnlyWithoutAnIssuer() {
    assertThat(charge(close(LIST, "L,XT84,EUR,,,,1000000,3,"), "concentration")).isZero();
    assertThat(charge(close(LIST, "L,XT84,EUR,DE,Oak,,1000000,3,"), "concentration"))
        .isCloseTo(0.73 * 985_000, EURO);
  }

  @Test
  void individualsAndUnnamedBanksGetTheirSectors() {
    assertThat(
            new BareCase(folder)
                .assets(LIST + "\nL,XT88,EUR,,,,100,3,\nD,XT73,EUR,,,2,100,,")
                .read()
                .assets()
                .items())
        .extracting(Asset::sector)
        .containsExactly(Sector.NON_FINANCIAL, Sector.FINANCIAL);
  }

  /** 100,000 x 7.5% x 1. The list of assets has no duration for what is overdue. */
  @Tag("slow")
  @Test
  void aListedBondThatIsOverdueNeedsNoDuration() {
    assertThat(charge(close(LIST, "B,DE21,EUR,DE,Oak,6,100000,,2023-06-30"), "spread"))
        .isCloseTo(7_500, EURO);
  }

  @Test
  void aDurationThatCannotStandAloneIsRefused() {
    Refused.by(() -> close(LIST + ",margin", "N,DE21,EUR,DE,Oak,2,100,0.2,,1%"))
        .at("assets.csv:2:spread_duration", "");
    Refused.by(() -> close(LIST, "L,XT86,EUR,,,,100,,")).at("assets.csv:2:maturity", "pooled");
  }

  /** The dollars net to 3m, which are 2.4m euros and lose 25%. The bank still owes all 4m. */
  @Test
  void anOverdraftOffsetsCurrencyRiskButNotDefaultRisk() {
    String cash = "C,XT72,USD,US,Rowan,2,4000000,,";
    Result alone = close(LIST, cash);
    Result overdrawn = close(LIST, cash, "O,XT72,USD,US,Rowan,2,-1000000,,");
    assertThat(overdrawn.value("with-va.excess-before-tax"))
        .isCloseTo(alone.value("with-va.excess-before-tax") - 800_000, EURO);
    assertThat(charge(overdrawn, "currency")).isCloseTo(600_000, EURO);
    assertThat(overdrawn.value("with-va.scr.default"))
        .isCloseTo(alone.value("with-va.scr.default"), EURO);
  }

  /** 15m x 39%. The short position of 1m offsets nothing. */
  @Test
  void aLeveragedFundIsShockedOnAllThatItHolds() {
    Result result =
        close(
            LIST + ",in_fund",
            "F,LU41,EUR,LU,Fir,,10000000,,,",
            "E,DE31,EUR,DE,Hazel,,15000000,,,F",
            "S,FR31,EUR,FR,Ivy,,-1000000,,,F",
            "L,XT72,EUR,LU,Juniper,2,-4000000,,,F");
    assertThat(charge(result, "equity")).isCloseTo(5_850_000, EURO);
  }

  @Test
  void aFundsBorrowingOffsetsInterestRateRiskButNotSpreadRisk() {
    String fund = "F,LU42,USD,LU,Fir,,10000000,,,";
    Result plain = close(LIST + ",in_fund", fund, "B,US21,USD,US,Oak,2,10000000,5,,F");
    Result geared =
        close(
            LIST + ",in_fund",
            fund,
            "B,US21,USD,US,Oak,2,15000000,5,,F",
            "L,XT81,USD,US,Juniper,,-5000000,5,,F");
    assertThat(charge(geared, "interest-up")).isCloseTo(charge(plain, "interest-up"), EURO);
    assertThat(charge(geared, "spread")).isCloseTo(1.5 * charge(plain, "spread"), EURO);
  }

  /**
   * 1m euros x 1.4% x 5 and 1m x 25%, with the interest rate risk of a dollar bond of that value.
   */
  @Test
  void aStandInCurveValuesACurrencyThatHasNone() {
    String peso = LIST + "\nB,MX11,MXN,MX,Mexico,3,20000000,5,";
    Refused.by(() -> new BareCase(folder).assets(peso).read())
        .at("assets.csv:2:currency", "MXN & stand-in-curves");
    Result result = new BareCase(folder).assets(peso).market("stand-in-curves: {MXN: USD}").close();
    assertThat(charge(result, "spread")).isCloseTo(70_000, EURO);
    assertThat(charge(result, "currency")).isCloseTo(250_000, EURO);
    assertThat(charge(result, "interest-up"))
        .isCloseTo(charge(close(LIST, "B,US11,USD,US,America,0,1250000,5,"), "interest-up"), EURO);
    assertThat(codes(result)).contains("stand-in-curve");
  }

  @ParameterizedTest
  @CsvSource({
    "GBP: USD, must be used",
    "MXN: BRL, no curve for BRL",
    "MXN: dollar, not a currency"
  })
  void aStandInMustBeNeededAndPublished(String entry, String facts) {
    Refused.by(
            () ->
                new BareCase(folder)
                    .assets(LIST + "\nC,XT72,EUR,FR,Rowan,2,1,,")
                    .market("stand-in-curves: {" + entry + "}")
                    .read())
        .at("case.yaml", facts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100,100,3%,1,2030-01-01,2031-01-01,,  | call_date
          100,100,3%,1,2030-01-01,,101,         | call_date
          100,100,3%,1,2030-01-01,2029-01-01,1000000, | call_price
          100,100,3%,1,2030-01-01,,,-1          | index_ratio
          100,100,0,1,perpetual,,,              | coupon
          100,100,3%,1,,,,                      | maturity
          100,100,3%,1,2025-06-30,,,            | maturity
          100,100,-0.2%,,2030-01-01,,,          | frequency
          -100,100,3%,1,2030-01-01,,,           | market_value
          """)
  void termsThatCannotBeRightAreRefused(String cells, String column) {
    Refused.by(
            () ->
                close(
                    TERMS + ",call_date,call_price,index_ratio",
                    "B,corporate,EUR,DE,Oak,2," + cells))
        .at("assets.csv:2:" + column, "");
  }

  @Test
  void theTermsOfAUnitLinkedBondAreKeptOnlyIfTheyAreSound() {
    Rows<Asset> assets =
        new BareCase(folder)
            .assets(
                TERMS
                    + ",unit_linked\n"
                    + "A,corporate,EUR,DE,Oak,2,100,100,3%,1,2030-01-01,yes\n"
                    + "B,corporate,EUR,DE,Oak,2,100,n/a,3%,1,never,yes")
            .read()
            .assets();
    assertThat(assets.get(0).terms())
        .isEqualTo(new BondTerms(100, 0.03, 1, LocalDate.of(2030, 1, 1), null));
    assertThat(assets.get(1).terms()).isNull();
  }

  private Result close(String header, String... rows) {
    return new BareCase(folder).assets(header + "\n" + String.join("\n", rows) + "\n").close();
  }
}
