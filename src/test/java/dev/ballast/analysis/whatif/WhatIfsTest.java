package dev.ballast.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Numbers;
import dev.ballast.testing.Analysed;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each expected figure is that of a close of the case with the same change typed into its files.
 */
class WhatIfsTest {
  private static final Path COMPOSITE = Path.of("examples", "composite-2025");
  private static final String BUND =
      "{id: NEW, class: government, currency: EUR, country: DE, issuer: Germany, cqs: 0,"
          + " market_value: 50000000, nominal: 55000000, coupon: 2.5%, frequency: 1, maturity:"
          + " 2054-08-15}";

  @TempDir Path temp;
  private Path typed;

  @BeforeEach
  void copy() throws IOException {
    typed = Example.copy(Example.FOLDER, temp.resolve("typed"));
  }

  private Analysed whatIf(Path subject, String changes) throws IOException {
    return Analysed.by(
        temp.resolve("out"), "what-if", subject, file(changes), "--regime", "sii-2027");
  }

  private Path file(String changes) throws IOException {
    return Files.writeString(
        temp.resolve("changes.yaml"), "what-ifs:\n  it:\n" + changes.indent(4));
  }

  private void edit(String file, String old, String replacement) throws IOException {
    Example.edit(typed.resolve(file), old, replacement);
  }

  private void append(String file, String text) throws IOException {
    Files.writeString(
        typed.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private Result typedClose() {
    return Rules.close(Ballast.readCase(typed), "sii-2027");
  }

  private void useComposite() throws IOException {
    typed = Example.copy(COMPOSITE, temp.resolve("composite"));
    edit("case.yaml", "../life-2025", Example.FOLDER.toAbsolutePath().toString());
  }

  @Tag("slow")
  @Test
  void aSaleAndAPurchaseSettleThroughTheNamedCash() throws IOException {
    Analysed result =
        whatIf(Example.FOLDER, "cash: A0146\nsell: [{id: A0002, share: 50%}]\nbuy: [" + BUND + "]");
    edit("assets.csv", "117541883.81,128351000", "58770941.905,64175500");
    // 59,668,648.42 + 58,770,941.905 - 50,000,000
    edit("assets.csv", "59668648.42", "68439590.325");
    append(
        "assets.csv", "NEW,government,EUR,DE,Germany,,0,50000000,55000000,2.5%,1,2054-08-15,no,\n");
    result.assertIs("it", typedClose());
  }

  @Test
  void anAmountIsSoldInProportionAndTheCashIsSharedByTheBalances() throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "sell: [{class: property, market_value: {below: 100000000}, amount: 14680526.82}]");
    // A tenth of the two smaller buildings.
    edit("assets.csv", "70487979.92", "63439181.928");
    edit("assets.csv", "76317288.28", "68685559.452");
    double factor = 1 + 14680526.82 / (59668648.42 + 52923281.16 + 36397057.53);
    for (String balance : List.of("59668648.42", "52923281.16", "36397057.53")) {
      edit("assets.csv", balance, Numbers.plain(Double.parseDouble(balance) * factor));
    }
    result.assertIs("it", typedClose());
  }

  @Tag("slow")
  @Test
  void aHedgeIsPaidForFromTheCash() throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "cash: A0146\n"
                + "hedge: [{id: S, type: interest-rate-swap, direction: receive-fixed, notional:"
                + " 300000000, currency: EUR, fixed_rate: 3.3%, frequency: 1, maturity: 2045-12-31,"
                + " market_value: 4000000, counterparty: Bank, cqs: A}]");
    edit("assets.csv", "59668648.42", "55668648.42");
    append(
        "derivatives.csv",
        """
        id,type,direction,notional,currency,fixed_rate,frequency,maturity,market_value,counterparty,cqs
        S,interest-rate-swap,receive-fixed,300000000,EUR,3.3%,1,2045-12-31,4000000,Bank,A
        """);
    result.assertIs("it", typedClose());
  }

  @Tag("slow")
  @Test
  void aDividendLeavesTheCashAndTheTaxBasis() throws IOException {
    Analysed result = whatIf(Example.FOLDER, "cash: A0146\ndividend: 40000000");
    edit("assets.csv", "59668648.42", "19668648.42");
    edit("case.yaml", "435000000", "395000000");
    result.assertIs("it", typedClose());
    assertThat(
            result.value("it.with-va.own-funds.basic")
                - result.value("base.with-va.own-funds.basic"))
        .isCloseTo(-40e6, within(0.01));
  }

  @Tag("slow")
  @Test
  void debtAddsToATierThatIsStatedAsOneAmount() throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "cash: A0146\n"
                + "debt: [{id: T2, tier: tier-2, currency: EUR, nominal: 75000000, coupon: 5%,"
                + " frequency: 1, maturity: 2036-06-30}]");
    edit("assets.csv", "59668648.42", "134668648.42");
    edit("case.yaml", "124300000", "199300000");
    result.assertIs("it", typedClose());
    assertThat(result.codes()).contains("debt-terms-unchecked").doesNotContain("table-empty");
  }

  @Tag("slow")
  @Test
  void debtJoinsTheTableOfACaseThatListsIt() throws IOException {
    useComposite();
    Analysed result =
        whatIf(
            COMPOSITE,
            "debt: [{id: T2, tier: tier-2, currency: EUR, nominal: 20000000, coupon: 5%, frequency:"
                + " 1, maturity: 2036-06-30}]");
    edit("assets.csv", "Bank Five,A,45000000", "Bank Five,A,65000000");
    Files.writeString(
        typed.resolve("subordinated-debt.csv"),
        """
        id,tier,currency,nominal,coupon,frequency,issued,maturity,spread,value
        T2-2033,tier-2,EUR,40000000,5.5%,1,2023-06-30,2033-06-30,250bp,
        T2,tier-2,EUR,20000000,5%,1,2025-12-31,2036-06-30,,20000000
        """);
    result.assertIs("it", typedClose());
  }

  @Test
  void aLifeQuotaShareCostsTheBestEstimateThatItTakesAndLowersTheCapitalAtRisk()
      throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "cash: A0146\nquota-share: [{group: protection, reinsurer: Re, cqs: AA, share: 25%}]");
    edit(
        "assets.csv",
        "59668648.42",
        Numbers.plain(59668648.42 - 0.25 * result.value("base.with-va.guaranteed.protection")));
    edit("liabilities.csv", "9000000000", "6750000000");
    append("reinsurance.csv", "group,reinsurer,cqs,share\nprotection,Re,AA,25%\n");
    result.assertIs("it", typedClose());
  }

  @Tag("slow")
  @Test
  void aNonLifeQuotaShareLowersTheNetVolumes() throws IOException {
    useComposite();
    Analysed result =
        whatIf(
            COMPOSITE,
            "quota-share: [{group: medical, reinsurer: Alpha Re, cqs: AA-, share: 50%, price:"
                + " 3000000}]");
    edit("assets.csv", "Bank Five,A,45000000", "Bank Five,A,42000000");
    edit("liabilities.csv", "30000000", "15000000");
    edit("premium-reserve.csv", "31000000,29000000", "15500000,14500000");
    append("reinsurance.csv", "medical,Alpha Re,AA-,50%,,,\n");
    result.assertIs("it", typedClose());
    assertThat(result.codes()).contains("catastrophes-not-ceded");
  }

  @Tag("slow")
  @Test
  void aFundIsSoldWithAllThatItHoldsAndADerivativeIsClosedOut() throws IOException {
    useComposite();
    Analysed result =
        whatIf(COMPOSITE, "sell: [{id: BOND-FUND, share: 100%}, {id: USD-FORWARD, share: 100%}]");
    Path assets = typed.resolve("assets.csv");
    Files.write(
        assets,
        Files.readAllLines(assets).stream().filter(line -> !line.contains("BOND-FUND")).toList());
    edit("assets.csv", "Bank Five,A,45000000", "Bank Five,A,75200000");
    Files.delete(typed.resolve("derivatives.csv"));
    result.assertIs("it", typedClose());
  }

  @Test
  void theChangeInTheRatioIsSplitAtTheBaseCasesVa() throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "sell: [{class: government, term: {to: 5}, amount: 200000000}]\nbuy: ["
                + BUND.replace("50000000, nominal: 55000000", "200000000, nominal: 240000000")
                + "]");
    assertThat(result.value("it.va.EUR.IT")).isGreaterThan(result.value("base.va.EUR.IT"));
    // The trade is at market value, so at an unchanged VA the own funds stay as they are.
    assertThat(result.value("it.change.by-own-funds")).isCloseTo(0, within(1e-9));
    assertThat(result.value("it.change.by-va")).isPositive();
    assertThat(result.sum("it\\.change\\.by-.*"))
        .isCloseTo(
            result.value("it.with-va.ratio.scr") - result.value("base.with-va.ratio.scr"),
            within(1e-12));
  }

  @Tag("slow")
  @Test
  void cashThatIsBoughtKeepsItsAmount() throws IOException {
    Analysed result =
        whatIf(
            Example.FOLDER,
            "sell: [{id: [A0147, A0148], share: 100%}]\n"
                + "buy: [{id: N, class: cash, currency: EUR, country: IT, issuer: Bank 4, cqs: 0,"
                + " market_value: 100000000}]");
    // 59,668,648.42 + 52,923,281.16 + 36,397,057.53 - 100,000,000
    edit("assets.csv", "59668648.42", "48988987.11");
    edit(
        "assets.csv",
        "A0147,cash,EUR,IT,Bank 2,,2,52923281.16,,,,,no,\nA0148,cash,EUR,IT,Bank 3,,3,36397057.53",
        "N,cash,EUR,IT,Bank 4,,0,100000000");
    result.assertIs("it", typedClose());
  }

  @Tag("slow")
  @Test
  void anIdNamesEveryPositionInItsSecurity() throws IOException {
    edit("assets.csv", "A0144,", "A0143 #2,");
    Analysed result = whatIf(typed, "sell: [{id: A0143, share: 100%}]");
    // Only the third building is left, with its shock of 25%.
    assertThat(result.value("it.with-va.scr.market.property"))
        .isCloseTo(0.25 * 101509710.31, within(0.01));
  }

  @Tag("slow")
  @Test
  void aListMayHaveThousandsOfValues() throws IOException {
    String ids = "a0143, ".repeat(20_000) + "A0144";
    String classes = "cash, ".repeat(20_000) + "property";
    Analysed result =
        whatIf(
            Example.FOLDER, "sell: [{id: [" + ids + "], class: [" + classes + "], share: 100%}]");
    // Only the third building is left, with its shock of 25%.
    assertThat(result.value("it.with-va.scr.market.property"))
        .isCloseTo(0.25 * 101509710.31, within(0.01));
  }

  @Tag("slow")
  @Test
  void aQuotaShareHalvesWhatIsLeftAfterAnotherTreaty() throws IOException {
    Analysed result =
        whatIf(
            COMPOSITE, "quota-share: [{group: motor, reinsurer: Alpha Re, cqs: AA-, share: 50%}]");
    assertThat(result.value("it.with-va.ceded.motor.Beta Re"))
        .isCloseTo(result.value("base.with-va.ceded.motor.Beta Re") / 2, withinPercentage(0.5));
    assertThat(result.codes()).contains("other-treaties-scaled");
  }

  @Tag("slow")
  @Test
  void aPurchaseBeyondTheCashIsFlagged() throws IOException {
    assertThat(whatIf(Example.FOLDER, "buy-more: [{class: government, amount: 200000000}]").codes())
        .contains("cash-overdrawn");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sell: [{id: A9999, share: 10%}]                             | line 4 & A9999 & names no holding
          sell: [{issuer: Nobody, share: 10%}]                        | line 4 & names no holding
          sell: [{share: 10%}]                                        | line 4 & names no holding
          sell: [{id: [A0001, A9999], share: 10%}]                    | line 4 & A9999
          sell: [{id: A0001, amount: 16000000}]                       | line 4 & more than is held & 15,331,698.80
          sell: [{id: A0001, share: 50}]                              | line 4 & more than is held
          sell: [{id: A0001, share: 60%}, {id: A0001, share: 60%}]    | line 4 & sell[2] & more than is held
          sell: [{id: A0149, share: 10%}]                             | line 4 & unit-linked
          sell: [{id: A0001}]                                         | line 4 & either a share
          sell: [{clas: property, share: 10%}]                        | line 4 & Did you mean 'class'
          buy: [{id: A0001, class: property, currency: EUR, country: IT, issuer: B, market_value: 1000}] | line 4 & A0001 & too
          buy: [{id: N, class: corporate, currency: EUR, country: IT, issuer: B, market_value: 1000, duration: 3}] | line 4 & cqs
          buy: [{id: N, class: property, currency: EUR, country: IT, issuer: B}] | line 4 & market_value
          buy: [{id: N, class: property, currency: CHF, country: IT, issuer: B, market_value: 1000}] | line 4 & exchange rate
          quota-share: [{group: saving, reinsurer: R, cqs: A, share: 10%}] | line 4 & savings
          quota-share: [{group: savings, reinsurer: R, cqs: A, share: 120%}] | line 4 & share
          dividend: -5                                                | line 4 & above 0
          cash: A0001                                                 | line 4 & not a row of cash
          """)
  void aChangeThatCannotBeMadeIsRefusedWithItsLine(String change, String problem)
      throws IOException {
    Command.run(
            "what-if", Example.FOLDER, file("title: T\n" + change), "--out", temp.resolve("out"))
        .assertRefused("changes.yaml & " + problem);
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Tag("slow")
  @Test
  void aTableOfModelResultsGetsTheRunsThatAnswerATrade() throws IOException {
    Path subject = Example.copy(ToyModel.EXAMPLE, temp.resolve("modelled"));
    String trade =
        "sell: [{class: equity-type-1, share: 50%}]\n"
            + "buy-more: [{class: government, amount: 30000000}]";
    Analysed result = whatIf(subject, trade);
    assertThat(result.has("it.with-va.ratio.scr")).isFalse();
    assertThat(result.codes()).contains("what-if-left-out", "model-runs-needed");
    for (int round = 0; round < 2; round++) {
      assertThat(ToyModel.answer(result.folder(), subject.resolve("model-results.csv")))
          .isNotEmpty()
          .allMatch(run -> run.contains("it@"));
      result = whatIf(subject, trade);
    }
    assertThat(result.has("it.with-va.ratio.scr")).isTrue();
    assertThat(whatIf(subject, trade.replace("50%", "60%")).has("it.with-va.ratio.scr")).isFalse();
    assertThat(whatIf(subject, "dividend: 1000000").has("it.with-va.ratio.scr")).isTrue();
  }
}
