package dev.ballast.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.StoredCase;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each kind of slip is named by its place, and a doubt bars filing until it is mended or accepted.
 */
class DoubtsTest {
  private static final String REASON = "The custodian has confirmed this price in writing.";

  @TempDir Path folder;

  @BeforeEach
  void copyTheComposite() throws IOException {
    Example.copy(Path.of("examples", "life-2025", "market"), folder.resolve("life-2025/market"));
    folder = Example.copy(Example.GIVEN_COMPOSITE, folder.resolve("case"));
    Example.edit(folder.resolve("case.yaml"), "../../../../../examples/", "../");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          assets.csv | 26000000,25000000,3.75% | 26000000,25000000,0.1875 | bond-price-implausible | row 8 & CORP-2031 & step 2
          assets.csv | 41000000,40000000 | 41000000,40000 | bond-price-implausible | COVERED-2030 & below
          assets.csv | 2031-05-10,, | 2031-05-10,,1.2 | duration-differs | CORP-2031 & 1.2
          assets.csv | SUBSIDIARY, | Subtotal, | total-row | Subtotal
          assets.csv | Bank Five,A,45000000 | Bank Five,A,-45000000 | sign-implausible | CASH
          assets.csv | Retailer Ten,A,24000000 | Retailer Ten,A,24000000000 | amount-implausible | SHARES & 24,000,000,000
          assets.csv | ,in_fund, | ,held through, | column-not-read | held through & in_fund
          assets.csv | ,guarantor, | ,Public guarantor (ISO), | column-not-read | guarantor
          liabilities.csv | 55000000 | 55000 | amount-implausible | homes & 55,000
          given.csv | 9000000 | 9000000000 | amount-implausible | scr.health
          cashflows.csv | medical,base,1, | medical,base,9, | times-implausible | medical & 9 years
          cashflows.csv | protection,mortality,1, | protection,mortality,11, | rows-missing | protection & mortality & 0 and 2
          cashflows.csv | annuities,base,7, | annuities,base,21, | rows-missing | annuities & 6 and 8
          cashflows.csv | motor,base,5,10000000,0,500000 | motor,base,4,20000000,0,1000000 | rows-repeated | motor
          subordinated-debt.csv | 40000000 | 40000 | amount-implausible | T2-2033
          case.yaml | USD: 0.8511 | USD: 1.17 | exchange-rate-implausible | market.fx.USD & upside down
          case.yaml | USD: 0.8511 | USD: 85.11 | exchange-rate-implausible | market.fx.USD
          case.yaml | other-liabilities: 21000000 | other-liabilities: 21000 | amount-implausible | balance-sheet.other-liabilities
          case.yaml | rate: 30% | rate: 0.3% | amount-implausible | tax.rate
          case.yaml | 7.9% | 0.079% | amount-implausible | market.symmetric-adjustment
          case.yaml | The mix of risks is stable over the run-off. | xxxx | reason-missing | risk-margin-run-off
          given.csv | From the non-life model | tbd | reason-missing | given.csv & row 3
          """)
  void aSlipBarsFilingAndIsNamed(String file, String right, String wrong, String code, String facts)
      throws IOException {
    Example.edit(folder.resolve(file), right, wrong);
    assertThat(barring(close(), code)).contains(facts.split(" & ", -1));
  }

  @Test
  void aSumOfRowsIsFoundWhateverItIsCalled() throws IOException {
    // 1,234,567.89 + 2,345,678.91 = 3,580,246.80
    append(
        "assets.csv",
        cash("C1", "1234567.89") + cash("C2", "2345678.91") + cash("C3", "3580246.80"));
    assertThat(barring(close(), "total-row")).contains("C3", "2 other rows");
  }

  @Test
  void aRunThatWasExportedTwiceIsNamed() throws IOException {
    append(
        "cashflows.csv",
        Files.readAllLines(folder.resolve("cashflows.csv")).stream()
            .filter(row -> row.startsWith("protection,base,"))
            .map(row -> row.replace("base", "lapse-mass") + "\n")
            .collect(Collectors.joining()));
    assertThat(barring(close(), "scenario-copied")).contains("lapse-mass", "base");
  }

  @Test
  void aRunOrAColumnThatTheSettingsLeaveOutIsNamed() throws IOException {
    String run =
        """
        PRODUCT,T,DEATH_OUTGO,MAT_OUTGO,SURR_OUTGO,TOT_OUTGO,TOT_EXP
        homes,3,100,200,300,600,50
        """;
    Files.writeString(folder.resolve("run1.csv"), run);
    Files.writeString(folder.resolve("run2.csv"), run.replace("100", "150"));
    append(
        "case.yaml",
        """
        tables:
          cashflows:
            - file: run1.csv
              columns: {group: PRODUCT, time: T, benefits: [DEATH_OUTGO, MAT_OUTGO]}
              constants: {scenario: base, discretionary: 0, expenses: 0, premiums: 0}
            - cashflows.csv
        """);
    Result result = close();
    assertThat(barring(result, "table-not-read")).contains("run2.csv", "cashflows");
    assertThat(barring(result, "column-not-read")).contains("[SURR_OUTGO, TOT_EXP]");
  }

  @Test
  void roundAmountsThatHappenToAddUpAreNoTotal() throws IOException {
    append("assets.csv", cash("C1", "1000000") + cash("C2", "2000000") + cash("C3", "3000000"));
    assertThat(close().fileable()).isTrue();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{places: [CORP-2031], reason: " + REASON + "}",
        "[{places: CORP-2031, reason: " + REASON + "}]",
        "The issuer of CORP-2031 is in talks with its creditors."
      })
  void anAcceptanceCoversItsPlaceAndNoLaterOne(String entry) throws IOException {
    Example.edit(folder.resolve("assets.csv"), "26000000,25000000", "13000000,25000000");
    append("case.yaml", "accepted:\n  bond-price-implausible: " + entry + "\n");
    Result accepted = close();
    assertThat(accepted.fileable()).isTrue();
    assertThat(accepted.findings())
        .filteredOn(finding -> finding.code().equals("bond-price-implausible"))
        .singleElement()
        .satisfies(note -> assertThat(note.message()).contains("CORP-2031", "accepts"));

    Example.edit(
        folder.resolve("assets.csv"),
        "CORP-USD,,US21,USD,US,Manufacturer Four,AA,30500000",
        "CORP-203,,US21,USD,US,Manufacturer Four,AA,15000000");
    assertThat(barring(close(), "bond-price-implausible"))
        .contains("[CORP-203]")
        .doesNotContain("CORP-2031");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {places: [CORP-2031], reason: x} | reason-missing
          {places: [CORP-2031], reason: It is ok} | reason-missing
          CORP-2031 checked | reason-missing
          {places: [CORP-2031], reason: To be confirmed later} | reason-missing
          The custodian has confirmed every price. | acceptance-unused
          """)
  void aPlaceholderOrAReasonForNoPlaceAcceptsNothing(String entry, String code) throws IOException {
    Example.edit(folder.resolve("assets.csv"), "26000000,25000000", "13000000,25000000");
    append("case.yaml", "accepted:\n  bond-price-implausible: " + entry + "\n");
    Result result = close();
    assertThat(barring(result, "bond-price-implausible")).contains("CORP-2031");
    assertThat(Rules.codes(result)).contains(code);
  }

  @Test
  void controlTotalsCatchADroppedRow() throws IOException {
    // The 19 rows outside the fund are 884,200,000 in euros, and 30,500,000 dollars at 0.8511.
    append(
        "case.yaml",
        "control-totals: {assets: 910158550, premiums: 195000000, rows: {assets: 19}, ceded:"
            + " {benefits: 30000000}}\n");
    assertThat(Rules.codes(close())).contains("control-totals-met");

    Example.edit(
        folder.resolve("assets.csv"),
        "SHARES,,IT31,EUR,IT,Retailer Ten,A,24000000,,,,,,,,,,,\n",
        "");
    assertThat(barring(close(), "control-total-differs"))
        .contains("-24,000,000", "[assets.market_value, assets.rows]");
  }

  @Test
  void aControlTotalOfNothingIsRefused() throws IOException {
    append("case.yaml", "control-totals: {cashflows: 5, assets: {price: 1}, rows: {given: 1.5}}\n");
    Refused.by(this::close)
        .at("case.yaml::control-totals.cashflows", "benefits")
        .at("case.yaml::control-totals.assets.price", "not known")
        .at("case.yaml::control-totals.given.rows", "whole");
  }

  @Test
  @Tag("slow")
  void anUnreadTableIsKnownByItsColumnsAndStaysNamedInTheLedgerAndThePack() throws IOException {
    Files.move(folder.resolve("derivatives.csv"), folder.resolve("export 17.csv"));
    Files.writeString(folder.resolve("phone list.csv"), "name,number\nAnna,1\n");
    Result result = close();
    assertThat(barring(result, "table-not-read"))
        .contains("export 17.csv", "derivatives")
        .doesNotContain("phone");
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("files-not-read")
                    && finding.message().contains("phone list.csv"));

    StoredCase stored = StoredCase.of(CaseReader.readFolder(folder, true));
    assertThat(stored.files().keySet()).noneMatch(name -> name.contains("phone"));
    assertThat(Rules.close(stored.read(), "sii-2016").findings()).isEqualTo(result.findings());
    Path pack = folder.resolveSibling("pack.zip");
    assertThat(Command.run("pack", folder, "--out", pack).err()).isEmpty();
    assertThat(Command.run("verify", pack).status()).isZero();
  }

  @Test
  @Tag("slow")
  void theLastApprovedQuarterShowsWhatIsStaleOrGone() throws IOException {
    Path ledger = folder.resolveSibling("books");
    assertThat(Command.run("ledger", "record", folder, "--by", "Anna", "--ledger", ledger).status())
        .isZero();
    assertThat(Command.run("ledger", "approve", 1, "--by", "Ben", "--ledger", ledger).status())
        .isZero();
    Example.edit(folder.resolve("case.yaml"), "date: 2025-12-31", "date: 2026-03-31");
    Example.edit(
        folder.resolve("../life-2025/market/market.yaml"), "date: 2025-12-31", "date: 2026-03-31");
    Example.edit(folder.resolve("assets.csv"), "153000000", "152500000");
    Example.edit(folder.resolve("case.yaml"), "7.9%", "-7.1%");
    Files.delete(folder.resolve("subordinated-debt.csv"));

    Path out = folder.resolveSibling("out");
    assertThat(Command.run("run", folder, "--ledger", ledger, "--out", out).status()).isZero();
    Result result = ResultJson.read(out);
    assertThat(barring(result, "input-unchanged"))
        .contains("cashflows since 2025-12-31", "market.fx.USD since")
        .doesNotContain("assets since", "reinsurance");
    assertThat(barring(result, "input-moved"))
        .contains("subordinated-debt since", "market.symmetric-adjustment since");
  }

  private Result close() {
    return Rules.close(
        CaseReader.readFolder(folder, false, set -> Example.CASE.market()).subject(), "sii-2016");
  }

  private void append(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text, StandardOpenOption.APPEND);
  }

  private static String cash(String id, String amount) {
    return id + ",cash,,EUR,IT,Bank Two,A," + amount + ",,,,,,,,,,,\n";
  }

  private static String barring(Result result, String code) {
    assertThat(result.findings())
        .filteredOn(Finding::barsFiling)
        .extracting(Finding::code)
        .contains(code);
    return result.findings().stream()
        .filter(finding -> finding.barsFiling() && finding.code().equals(code))
        .map(Finding::message)
        .collect(Collectors.joining(" "));
  }
}
