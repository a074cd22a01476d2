package dev.ballast.input;

import static dev.ballast.testing.BareCase.charge;
import static dev.ballast.testing.BareCase.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import dev.ballast.testing.BareCase;
import dev.ballast.testing.Command;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Shared;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Funds from TPT files. The undertaking holds 10m euros of a fund of 100m, unless a test says. */
class LookThroughTest {
  private static final Offset<Double> EURO = within(1.0);
  private static final String HEADER =
      "id,class,currency,country,issuer,cqs,market_value,unit_linked\n";
  private static final String FUND = HEADER + "F,fund,EUR,LU,Fir,,10000000,no\n";
  private static final String SHARES = "12=DE31 14=E 21=EUR 46=Hazel 52=DE 26=";
  private static final String CASH = "12=XT72 14=C 21=EUR 46=Juniper 59=2 26=";

  @TempDir Path folder;

  /** 10m x 120% x 39%, and 10m x 5% x 3% x 1 on the unrated bond. */
  @Test
  void liabilitiesLetTheHoldingsExceedTheFund() {
    Result result =
        fund(
                SHARES + "1.2",
                "12=DE21 14=B 19=5000000 21=EUR 22=5000000 26=0.05 32=FIXED 33=2.5 38=1"
                    + " 39=2026-12-31 46=Oak 59=9",
                CASH + "-0.24",
                "12=XT79 14=FEE 21=EUR 26=-0.02",
                "12=XT79 14=DUE 21=EUR 26=0.01")
            .close();
    assertThat(charge(result, "equity")).isCloseTo(4_680_000, EURO);
    assertThat(charge(result, "spread")).isCloseTo(15_000, EURO);
    // 15% of the receivable of 100,000.
    assertThat(result.value("with-va.scr.default")).isCloseTo(15_000, EURO);
    assertThat(codes(result))
        .contains("fund-bonds-unrated")
        .doesNotContain("funds-not-looked-through");
    assertThat(result.files()).anyMatch(source -> source.file().equals("tpt.csv"));
  }

  /** The bond without a guarantee is charged 5m x 2.5% x 1, and the other one nothing. */
  @Test
  void aStateGuaranteeRemovesTheChargeAndIsNamed() {
    String bond =
        "12=DE21 19=50000000 21=EUR 22=50000000 26=0.5 32=FIXED 33=2.5 38=1 39=2026-12-31 46=Oak"
            + " 52=DE 59=3 ";
    Result result = fund(bond + "14=PLAIN 57=N", bond + "14=BACKED 57=Y").close();
    assertThat(charge(result, "spread")).isCloseTo(125_000, EURO);
    assertThat(result.findings())
        .filteredOn(finding -> finding.code().equals("guarantee-recognised"))
        .singleElement()
        .satisfies(
            note ->
                assertThat(note.message()).contains("tpt.csv", "row 3").doesNotContain("row 2"));
  }

  @Test
  void theTermsOfBondsAreReadWithTheirTraps() {
    String bond = "12=US21 19=20000000 21=USD 22=25000000 26=0.1 46=Oak 52=US ";
    Rows<Asset> assets =
        fund(
                bond + "14=SMALL 32=Fixed 33=0.125 38=2 39=2030-06-30T00:00:00 41=1",
                bond + "14=ZERO 32=Fixed 33=0 38=0 39=2030-06-30 41=107.37",
                bond + "14=FRN 32=FLOATING 33=4.1 37=0.55 38=4 39=2029-06-30 90=0.16 92=0.16",
                bond
                    + "14=HYBRID 32=VARIABLE 33=2.75 37=3 38=1 39=9999-12-31 42=Cal 43=2028-09-05"
                    + " 45=101.375 90=2.6",
                bond + "14=PUT 32=Fixed 33=1 38=1 39=2035-06-30 42=Put 43=2028-09-05",
                bond + "14=LINKER 32=Inflation_linked 33=0.1 38=1 39=2035-06-30 90=9.4",
                bond + "14=LOST 33=6 38=2 39=2019-07-03 40=Defaulted",
                "12=CN31 14=OFFSHORE 21=CNH 26=0.3 46=Elm")
            .read()
            .assets();
    // The holding is 1m euros, or 1.25m dollars, at a price of 125.
    LocalDate june = LocalDate.of(2030, 6, 30);
    assertThat(assets.get(1).marketValue()).isCloseTo(1_250_000, EURO);
    assertThat(assets.get(1).terms()).isEqualTo(new BondTerms(1_000_000, 0.00125, 2, june, null));
    assertThat(assets.get(2).terms().nominal()).isCloseTo(1_073_700, EURO);
    assertThat(assets.get(3).terms().margin()).isCloseTo(0.0055, within(1e-12));
    assertThat(assets.get(3).spreadDuration()).isNull();
    assertThat(assets.get(4).terms().margin()).isNull();
    assertThat(assets.get(4).maturity()).isEqualTo(BondTerms.PERPETUAL);
    assertThat(assets.get(4).call().price()).isCloseTo(1.01375, within(1e-12));
    assertThat(assets.get(5).call()).isNull();
    assertThat(assets.get(6).duration()).isEqualTo(9.4);
    assertThat(assets.get(7).isInDefault()).isTrue();
    assertThat(assets.get(8).currency()).isEqualTo("CNY");
  }

  /**
   * It converts into 80m / 40 shares at 50. With a delta of 0.6 that is 60m, of which a tenth is
   * held.
   */
  @Test
  void aConvertibleIsSplitIntoSharesAndABond() {
    Result result =
        fund("12=DE22 14=CV 19=80000000 21=EUR 22=100000000 26=1 33=0 38=0 39=2026-10-31 46=Oak"
                + " 59=3 61=40 67=DE31 72=50 93=0.6 127=97")
            .close();
    assertThat(charge(result, "equity")).isCloseTo(6e6 * 0.39, EURO);
    assertThat(charge(result, "spread")).isCloseTo(4e6 * 0.025, EURO);
    assertThat(codes(result)).doesNotContain("debt-with-other-risks");
  }

  /** The fund holds 125m dollars of shares, and has sold 75m forward: 4m euros stay open. */
  @Test
  void aForwardsTwoLegsHedgeTheCurrency() {
    String leg = "12=XLE2 16=7 39=2026-01-02 46=Juniper 59=2 65=Y ";
    BareCase hedged =
        fund(
            "12=US31 14=E 21=USD 22=125000000 24=100000000 26=1 46=Elm",
            leg + "14=7_1 19=60000000 21=EUR 22=60000000 24=60000000 26=0.6",
            leg + "14=7_2 19=-75000000 21=USD 22=-75000000 24=-60000000 26=-0.6");
    assertThat(hedged.read().rows(CaseTable.DERIVATIVES).items())
        .singleElement()
        .extracting(Derivative::contract)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 0.01, Double.class)
        .isEqualTo(
            new Contract.FxForward(
                new Contract.Leg("EUR", 6e6),
                new Contract.Leg("USD", 7.5e6),
                LocalDate.of(2026, 1, 2)));
    Result result = hedged.close();
    assertThat(charge(result, "currency")).isCloseTo(1e6, withinPercentage(0.1));
    assertThat(charge(result, "equity")).isCloseTo(3.9e6, EURO);
  }

  /** The future buys 50m of an index, so the holding is exposed to 5m. */
  @Test
  void aFutureCountsAtItsExposure() {
    Result result =
        fund(
                CASH + "1",
                "12=DEA1 14=FUT 18=100 21=EUR 26=0 28=50000000 39=2026-03-20 46=Eurex 59=1")
            .close();
    assertThat(charge(result, "equity")).isCloseTo(5e6 * 0.39, EURO);
  }

  @Test
  void swapsBondFuturesAndOptionsGetTheirTerms() {
    String leg = "12=XLD1 16=S 21=EUR 39=2035-12-31 46=Juniper 59=2 ";
    List<Derivative> derivatives =
        fund(
                CASH + "0.98",
                leg + "14=S1 19=-30000000 26=-0.29 32=Fixed 33=2.4 38=1",
                leg + "14=S2 19=30000000 26=0.3 32=Floating 38=2",
                "12=DEA2 14=BUND 18=-10 21=EUR 26=0 28=20000000 39=2026-03-10 46=Eurex 59=1 86=DE"
                    + " 90=8",
                "12=DEC1 14=PUT 18=1000 20=100 21=EUR 26=0.01 39=2026-12-31 46=Eurex 59=1 60=Put"
                    + " 61=100 72=100")
            .read()
            .rows(CaseTable.DERIVATIVES)
            .items();
    assertThat(derivatives.get(0).contract())
        .isEqualTo(new Contract.Swap(-3e6, 0.024, 1, null, LocalDate.of(2035, 12, 31), null));
    assertThat(derivatives.get(0).marketValue()).isCloseTo(100_000, EURO);
    assertThat(derivatives.get(1).contract())
        .isEqualTo(new Contract.BondFuture(-2e6, null, 8.0, "DE", LocalDate.of(2026, 3, 10)));
    // At a rate of 2.1%, a put at the money that is worth 10 has a volatility of about 28%.
    Contract.EquityOption put = (Contract.EquityOption) derivatives.get(2).contract();
    assertThat(put.quantity()).isCloseTo(10_000, within(1e-6));
    assertThat(put.volatility()).isCloseTo(0.28, within(0.005));
  }

  @Test
  void aDerivativeThatCannotBePricedBarsFilingUntilItIsGiven() {
    BareCase subject =
        fund(CASH + "0.99", "12=XLF1 14=CDS 19=50000000 21=EUR 26=0.01 39=2030-12-20 46=Juniper");
    Result result = subject.close();
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("fund-derivatives-not-shocked")
                    && finding.barsFiling()
                    && finding.message().contains("tpt.csv, row 3")
                    && finding.message().contains("F/CDS"));
    assertThat(charge(result, "equity")).isCloseTo(100_000 * 0.49, EURO);
    result =
        subject
            .file(
                "derivatives.csv",
"""
id,counterparty,cqs,currency,market_value,loss_given_default,spread,in_fund
F/CDS,Juniper,2,EUR,100000,90000,-400000,F
""")
            .close();
    assertThat(codes(result)).doesNotContain("fund-derivatives-not-shocked");
    assertThat(charge(result, "equity")).isCloseTo(0, EURO);
    assertThat(charge(result, "spread")).isCloseTo(500_000, EURO);
  }

  /**
   * The inner fund holds half, all in type 1 shares. The other fund, the note and a gap of 10% are
   * type 2.
   */
  @Test
  void whatIsNotLookedThroughIsType2Equity() {
    Result result =
        fund(
                "12=LU41 14=INNER 21=EUR 26=0.5 46=Ash",
                "12=LU41 14=OTHER 21=EUR 26=0.3 46=Beech",
                "12=XL51 14=NOTE 21=EUR 26=0.1 46=Oak")
            .file("inner.csv", tpt("INNER", SHARES + "1"))
            .tables("look-through: [tpt.csv, inner.csv]")
            .close();
    double one = 5e6 * 0.39;
    double two = 5e6 * 0.49;
    assertThat(charge(result, "equity"))
        .isCloseTo(Math.sqrt(one * one + 1.5 * one * two + two * two), EURO);
    assertThat(codes(result)).contains("funds-not-looked-through", "fund-positions-opaque");
  }

  @Test
  void fundsThatHoldEachOtherAreLookedThroughOnce() {
    Case subject =
        fund("12=LU41 14=G 21=EUR 26=1 46=Ash")
            .file("g.csv", tpt("G", "12=LU41 14=F 21=EUR 26=1 46=Fir"))
            .tables("look-through: [tpt.csv, g.csv]")
            .read();
    assertThat(subject.assets().map(Asset::id).items()).containsExactly("F", "F/G", "F/G/F");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F      | funds/tpt.csv
          ISIN/F | funds
          A1     | {A1: funds/tpt.csv}
          A1     | [{file: funds/tpt.csv, fund: A1}]
          """)
  void aFileFindsItsFundAndIsAmongTheCasesPaths(String id, String entry) {
    Path path =
        new BareCase(folder)
            .assets(HEADER + id + ",fund,USD,LU,Fir,,1000,yes\n")
            .file("funds/tpt.csv", tpt("F", SHARES + "1"))
            .tables("look-through: " + entry)
            .write();
    CaseFolder read = CaseReader.readFolder(path, true);
    Asset shares = read.subject().assets().get(1);
    assertThat(shares.fund()).isEqualTo(id);
    assertThat(shares.marketValue()).isCloseTo(800, within(1e-9));
    assertThat(shares.unitLinked()).isTrue();
    assertThat(read.paths()).contains(folder.resolve("funds/tpt.csv"));
  }

  @Test
  void anIssuerKeepsOneNameAcrossTheFundAndTheOwnAssets() {
    Rows<Asset> assets =
        fund("12=DE31 14=E 21=EUR 26=1 46=HAZEL-AG 49=Other")
            .assets(FUND + "H,equity-type-1,EUR,DE,Hazel AG,,5,no\n")
            .read()
            .assets();
    assertThat(assets.get(2).issuer()).isEqualTo("Hazel AG");
    assertThat(assets.get(2).issuerGroup()).isEqualTo("Hazel AG");
  }

  @Test
  void liabilitiesMayBeMarkedInsteadOfSigned() {
    assertThat(fund(SHARES + "1.1 17b=A", CASH + "0.1 17b=L").read().assets().get(2).marketValue())
        .isCloseTo(-1e6, EURO);
  }

  @Test
  void aFaultIsNamedAtTheFilesOwnRow() {
    Refused.by(() -> fund(SHARES + "60", CASH + "40").read()).at("tpt.csv:2:26_Words", "percent");
    Refused.by(() -> fund(SHARES + "1", SHARES + "1").read()).at("tpt.csv:2:26_Words", "twice");
    Refused.by(() -> fund(SHARES + "0.5", CASH + "half").read()).at("tpt.csv:3:26_Words", "half");
    Refused.by(() -> fund(SHARES + "0.5", "12=JP31 14=J 21=JPY 26=0.5").read())
        .at("tpt.csv:3", "market.fx.JPY");
    Refused.by(() -> fund(SHARES + "1").file("tpt.csv", tpt("G", SHARES + "1")).read())
        .at("tpt.csv:2:1_Words", "'G'");
    Refused.by(
            () ->
                fund(SHARES + "1")
                    .file("b.csv", tpt("F", SHARES + "1"))
                    .tables("look-through: [tpt.csv, b.csv]")
                    .read())
        .at("b.csv:2", "tpt.csv");
    Refused.by(() -> fund(SHARES + "1").tables("look-through: assets.csv").read())
        .at("assets.csv", "not a TPT");
    Refused.by(
            () ->
                fund(SHARES + "1")
                    .assets(
"""
id,class,currency,country,issuer,cqs,market_value,in_fund
F,fund,EUR,LU,Fir,,10,
X,cash,EUR,LU,Bank,,10,F
""")
                    .read())
        .at("assets.csv:2:id", "twice");
  }

  /** 6m x 39%, and 4.02m x 3% x 1. */
  @Test
  void aTptFileMayBeTheAssetsTable() {
    Result result =
        new BareCase(folder)
            .assets(
                tpt(
                        "P",
                        SHARES + "0.6 22=6000000",
                        "12=DE21 14=B 19=4020000 21=EUR 22=4020000 33=2.5 38=1 39=2026-12-31 46=Oak"
                            + " 52=DE 59=9",
                        "12=XT79 14=FEE 21=EUR 22=-20000")
                    .replace("26_Words", "26_Valuation weight"))
            .close();
    assertThat(charge(result, "equity")).isCloseTo(2_340_000, EURO);
    assertThat(charge(result, "spread")).isCloseTo(120_600, EURO);
  }

  /** The sample of version 7 has 30% in listed shares, and its numbers are text. */
  @Test
  void readsAWorkbookOfVersion7() {
    Result result =
        new BareCase(folder)
            .assets(HEADER + "FR0010000001,fund,EUR,FR,Demo,,1000000,no\n")
            .tables("look-through: '" + Shared.path("inputs/tpt-v7-sample.xlsx") + "'")
            .close();
    assertThat(charge(result, "equity")).isCloseTo(117_000, EURO);
    assertThat(codes(result)).doesNotContain("funds-not-looked-through");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"funds", "{F: funds/tpt.csv}", "[../outside]", "{F: {file: ../outside/tpt.csv}}"})
  void aPackHoldsTheFilesAndVerifies(String entry, @TempDir Path out) {
    String file = entry.contains("outside") ? "../outside/tpt.csv" : "funds/tpt.csv";
    Path subject =
        new BareCase(folder.resolve("case"))
            .assets(FUND)
            .file(file, tpt("F", SHARES + "1"))
            .tables("look-through: " + entry)
            .write();
    Path pack = out.resolve("pack.zip");
    Command packed = Command.run("pack", subject, "--out", pack);
    assertThat(packed.status()).as(packed.err()).isLessThan(2);
    Command verify = Command.run("verify", pack);
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
  }

  private BareCase fund(String... positions) {
    return new BareCase(folder)
        .assets(FUND)
        .file("tpt.csv", tpt("F", positions))
        .tables("look-through: tpt.csv");
  }

  /**
   * A TPT file. Each position is written as its columns' numbers and values, as in {@code 12=DE31}.
   */
  private static String tpt(String fund, String... positions) {
    List<Map<String, String>> rows = new ArrayList<>();
    Set<String> numbers = new LinkedHashSet<>();
    for (String position : positions) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (String cell :
          ("1=" + fund + " 4=EUR 5=100000000 6=2025-12-31 " + position).split(" ", -1)) {
        cells.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
      }
      numbers.addAll(cells.keySet());
      rows.add(cells);
    }
    return Stream.concat(
            Stream.of(numbers.stream().map(number -> number + "_Words")),
            rows.stream()
                .map(cells -> numbers.stream().map(number -> cells.getOrDefault(number, ""))))
        .map(cells -> cells.collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }
}
