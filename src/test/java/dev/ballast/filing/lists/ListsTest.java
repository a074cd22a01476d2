package dev.ballast.filing.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The open lists and S.05.01, on edited copies of the composite example. */
class ListsTest {
  private static final Path COMPOSITE = Path.of("examples", "composite-2025");
  private static final String DOLLAR_BOND = "ISIN/XS9999000086";
  private static final String FUND = "ISIN/XS9999000136";
  private static final Result SOUND = close(Ballast.readCase(COMPOSITE), "sii-2016");

  @TempDir private Path root;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "no, sii-2016, S.06.02.01.01",
    "yes, sii-2016, SE.06.02.16.01",
    "no, sii-2027, S.06.02.01.01",
    "yes, sii-2027, SE.06.02.16.01"
  })
  void theExampleIsAWholeQuarterlySubmission(String ecb, String regime, String table)
      throws IOException {
    Path folder = copy();
    Example.edit(folder.resolve("case.yaml"), "# ecb: yes", "ecb: " + ecb);
    Result result = close(Ballast.readCase(folder), regime);
    assertThat(result.submission().lacking()).isEmpty();
    assertThat(validations(result, Submission.State.FAILED)).isEmpty();
    assertThat(validations(result, Submission.State.PASSED))
        .contains("BV137", "BV364", "BV367", "BV368", "BV371", "BV373", "BV376", "BV783", "BV784");
    // 21 rows, less two that look through the fund and two receivables.
    assertThat(rows(result, table)).hasSize(17);
  }

  @Test
  void aBondInDollarsIsListedInEuros() {
    assertThat(row(SOUND, "S.06.02.01.01", DOLLAR_BOND))
        // At 0.8511: a nominal of 30,000,000, a value of 30,500,000, and 407,901 accrued.
        .containsEntry("C0140", "25533000")
        .containsEntry("C0170", "25958550")
        .containsEntry("C0180", "347164.54")
        .containsEntry("C0130", "")
        .containsEntry("C0090", "s2c_LB:x91")
        .containsEntry("C0110", "s2c_GA:IT");
    Map<String, String> bond = row(SOUND, "S.06.02.01.02", DOLLAR_BOND);
    assertThat(bond)
        .containsEntry("C0280", "s2c_CU:USD")
        .containsEntry("C0320", "AA")
        .containsEntry("C0340", "s2c_BR:x23")
        .containsEntry("C0390", "2030-03-15");
    assertThat(Double.parseDouble(bond.get("C0380")))
        .isCloseTo((30_500_000 - 407_901) / 30e6, within(1e-8));
    // 24,000,000 over 1,600,000 shares.
    assertThat(row(SOUND, "S.06.02.01.02", "ISIN/XS9999000169"))
        .containsEntry("C0370", "15")
        .containsEntry("C0380", "")
        .containsEntry("C0310", "s2c_PU:x16");
    assertThat(row(SOUND, "S.06.02.01.02", "CAU/INST/HEAD-OFFICE"))
        .containsEntry("C0200", "")
        .containsEntry("C0270", "");
  }

  @Test
  void aUnitLinkedBondGetsItsDurationAndTheTermsImplyItsInterest() throws IOException {
    Path folder = copy();
    source(
        folder,
        "assets",
        "{id: ZERO, cic: DE11, currency: EUR, country: DE, issuer: Germany, cqs: 0, market_value:"
            + " 810000, nominal: 1000000, coupon: 0, frequency: 1, maturity: 2027-12-31,"
            + " unit_linked: yes}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(row(result, "S.06.02.01.01", "CAU/INST/ZERO"))
        .containsEntry("C0180", "0")
        .containsEntry("C0090", "s2c_LB:x119")
        .containsEntry("C0060", "s2c_PU:x3");
    Map<String, String> bond = row(result, "S.06.02.01.02", "CAU/INST/ZERO");
    // 0.81 for 1 in two years yields 1/0.9 - 1, so the modified duration is 2 x 0.9.
    assertThat(Double.parseDouble(bond.get("C0360"))).isCloseTo(1.8, within(0.002));
    assertThat(bond).containsEntry("C0380", "0.81");
    assertThat(validations(result, Submission.State.PASSED)).contains("BV733", "BV367");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1600000,|,many,|row 17, column quantity|C0130",
        ",2023-09-30,|,soon,|row 12, column issue_date|EC0381",
        ",offices,|,castle,|row 19, column property_type|C0296",
        ",9999000203EXAMPL0796,|,9999000203EXAMPL0797,|row 9, column issuer_code|C0210",
        ",Home loans,|,,|row 13, column name|C0190",
        ",XS9999000029,|,XS9999000011,|row 3, column name|C0190"
      })
  void aBadDescriptionIsAGapAndMovesNoFigure(String sound, String bad, String place, String code)
      throws IOException {
    Path folder = copy();
    Example.edit(folder.resolve("case.yaml"), "# ecb: yes", "ecb: yes");
    Example.edit(folder.resolve("assets.csv"), sound, bad);
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(result.submission().lacking())
        .anySatisfy(gap -> assertThat(gap).contains("assets.csv, " + place, code));
    SOUND
        .figures()
        .forEach((id, figure) -> assertThat(value(result, id)).as(id).isEqualTo(figure.value()));
  }

  @Test
  void aDescriptionCannotSettleHowAnAmountIsRead() throws IOException {
    Path folder = copy();
    Files.writeString(
        folder.resolve("more.csv"),
        """
        id;cic;currency;country;issuer;cqs;market_value;quantity;name;name
        MORE;IT31;EUR;IT;Other;;1250.5;10,5;One;Two
        """);
    append(
        folder, "tables: {assets: [assets.csv, {file: more.csv, constants: {custodian: Vault}}]}");
    Map<String, String> row =
        row(close(Ballast.readCase(folder), "sii-2016"), "S.06.02.01.01", "CAU/INST/MORE");
    assertThat(row)
        .containsEntry("C0170", "1250.5")
        .containsEntry("C0130", "10.5")
        .containsEntry("C0120", "Vault");
  }

  @Tag("slow")
  @Test
  void aListInTheTemplatesLayoutIsCarriedThrough() throws IOException {
    Path folder = copy();
    Files.writeString(
        folder.resolve("positions.csv"),
        """
        C0040,C0050,C0060,C0090,C0100,C0110,C0120,C0121,C0130,C0140,C0150,C0160,C0170,C0180
        037833100,2,1 - Life,2,9,GERMANY,Vault,None,,800,1,790,820,20
        037833100,2,Non-life [split applicable],2,s2c_CG:x22,s2c_GA:FR,Vault,None,,200,1,190,205,5
        """);
    Files.writeString(
        folder.resolve("instruments.csv"),
        """
        C0040,C0190,C0200,C0230,C0270,C0280,C0290,C0293,C0295,C0300,C0340,C0360,C0390
        037833100,Note 2030,Maker,C28.1.1 - Manufacture of engines,US,USD,US21,2,5,1,3b,3.5,2030-01-31
        """);
    append(
        folder,
        "tables: {assets: [assets.csv, {file: positions.csv, unit: 1000}, instruments.csv]}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(
            rows(result, "S.06.02.01.01").stream()
                .filter(row -> "CUSIP/037833100".equals(row.get("C0040")))
                .map(
                    row ->
                        Stream.of("C0060", "C0100", "C0110", "C0140", "C0170", "C0180")
                            .map(row::get)
                            .toList()))
        .containsExactly(
            List.of("s2c_PU:x10", "s2c_CG:x15", "s2c_GA:DE", "800000", "820000", "20000"),
            List.of("s2c_PU:x13", "s2c_CG:x22", "s2c_GA:FR", "200000", "205000", "5000"));
    assertThat(row(result, "S.06.02.01.02", "CUSIP/037833100"))
        .containsEntry("C0230", "s2c_NC:C2811")
        .containsEntry("C0340", "s2c_BR:x32")
        .containsEntry("C0380", "1")
        .containsEntry("C0360", "3.5");
    assertThat(result.submission().lacking()).isEmpty();
  }

  /** Apple's share is US0378331005. */
  @Test
  void anIsinWithTheWrongCheckDigitIsAGap() throws IOException {
    Path folder = copy();
    source(
        folder,
        "assets",
        "{id: US0378331006, cic: US31, currency: USD, country: US, issuer: Apple, cqs: AA,"
            + " market_value: 1000}");
    assertThat(close(Ballast.readCase(folder), "sii-2016").submission().lacking())
        .anyMatch(gap -> gap.contains("wrong check digit") && gap.contains("US0378331006"));
  }

  @Tag("slow")
  @Test
  void anOverdraftIsALiabilityAndAFundCanBeAParticipation() throws IOException {
    Path folder = copy();
    source(
        folder,
        "assets",
        "{id: OVERDRAFT, cic: XT72, currency: USD, country: IT, issuer: Bank Five, cqs: A,"
            + " market_value: -1000000}, {id: VEHICLE, cic: XT45, currency: EUR, country: IT,"
            + " issuer: Vehicle, cqs: NR, market_value: 3000000, participation: yes}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(new String(QrtCsv.of(result), UTF_8))
        .contains(
            "S.02.01,R0800,C0010,,851100",
            "S.02.01,R0410,C0010,,45000000",
            "S.02.01,R0090,C0010,,13000000");
    assertThat(
            value(result, "with-va.balance-sheet.total-assets")
                - value(result, "with-va.balance-sheet.total-liabilities"))
        .isCloseTo(value(result, "with-va.excess-of-assets"), within(0.01));
    assertThat(rows(result, "S.06.02.01.01")).hasSize(18);
    assertThat(validations(result, Submission.State.PASSED)).contains("BV376", "BV364", "BV371");
  }

  @Tag("slow")
  @Test
  void fundsAreLookedThroughByCategoryCountryAndCurrency() throws IOException {
    Path folder = copy();
    source(
        folder,
        "assets",
        """
        {id: INNER, class: fund, currency: EUR, country: LU, issuer: Inner, cqs: NR, market_value: 1500000, in_fund: BOND-FUND},
        {id: I-1, class: equity-type-1, currency: USD, country: US, issuer: Listed, cqs: NR, market_value: 1000000, in_fund: INNER},
        {id: I-2, class: cash, currency: EUR, country: LU, issuer: Bank Two, cqs: A, market_value: 700000, in_fund: INNER},
        {id: I-3, class: cash, currency: EUR, country: LU, issuer: Bank Two, cqs: A, market_value: -51100, in_fund: INNER}\
        """);
    Result result =
        close(
            Ballast.readCase(folder).toBuilder().templates(TemplateSet.ANNUAL).build(), "sii-2016");
    assertThat(rows(result, "S.06.03.01.01"))
        .allSatisfy(row -> assertThat(row).containsEntry("C0010", FUND))
        .map(
            row ->
                Stream.of("C0030", "C0040", "C0050", "C0060")
                    .map(row::get)
                    .collect(Collectors.joining(" ")))
        .containsExactlyInAnyOrder(
            "s2c_MC:x176 s2c_GA:ES s2c_CU:x1 13000000",
            "s2c_MC:x175 s2c_GA:ES s2c_CU:x1 15000000",
            "s2c_MC:x40 s2c_GA:US s2c_CU:x2 851100",
            "s2c_MC:x186  s2c_CU:x1 700000",
            "s2c_MC:x195 s2c_GA:LU s2c_CU:x1 51100",
            // 30,000,000 - 13,000,000 - 15,000,000 - 1,500,000
            "s2c_MC:x177 s2c_GA:AA s2c_CU:x0 500000");
    assertThat(result.submission().lacking()).noneMatch(gap -> gap.startsWith("S.06.03"));
  }

  @Tag("slow")
  @Test
  void unitLinkedFundsAndNotesCountTowardsTheThresholds() throws IOException {
    Path folder = copy();
    source(
        folder,
        "assets",
        """
        {id: UNITS, cic: LU41, currency: EUR, country: LU, issuer: Manager, cqs: NR, market_value: 400000000, unit_linked: yes},
        {id: NOTE, cic: LU51, class: corporate, currency: EUR, country: LU, issuer: Bank Two, cqs: A, market_value: 70000000, unit_linked: yes}\
        """);
    Case subject = Ballast.readCase(folder);
    // Of 779.4 + 470 million of investments, funds are 430 (over 30%), and structured notes 70
    // (over 5%).
    assertThat(SOUND.submission().duties().get("S.06.03").need())
        .isEqualTo(Submission.Need.NOT_DUE);
    Result result = close(subject, "sii-2016");
    assertThat(result.submission().duties().get("S.06.03").need()).isEqualTo(Submission.Need.DUE);
    assertThat(result.submission().lacking())
        .anySatisfy(gap -> assertThat(gap).contains("S.06.03", "UNITS"));
    assertThat(
            close(subject.toBuilder().templates(TemplateSet.ANNUAL).build(), "sii-2016")
                .submission()
                .duties()
                .get("S.07.01")
                .need())
        .isEqualTo(Submission.Need.DUE);
  }

  @Tag("slow")
  @Test
  void depositsToCedantsAreListedForTheEcb() throws IOException {
    Path folder = copy();
    Example.edit(folder.resolve("case.yaml"), "# ecb: yes", "ecb: yes");
    source(
        folder,
        "assets",
        "{id: CEDANT, class: cedant-deposit, cic: XT75, currency: USD, country: US, issuer: Cedant,"
            + " cqs: A, market_value: 1010000, nominal: 1000000, accrued_interest: 10000, pledged:"
            + " no, valuation_method: alternative, crypto: no}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(rows(result, "E.01.01.16.01"))
        .containsExactly(
            Map.of(
                "EC0010",
                "1",
                "EC0020",
                "s2c_GA:US",
                "EC0030",
                "s2c_CU:USD",
                "EC0040",
                "859611",
                "EC0050",
                "8511",
                "EC0060",
                "851100"));
    assertThat(validations(result, Submission.State.PASSED))
        .contains("EV41", "EV42", "EV43", "EV44", "BV375");
    assertThat(result.submission().lacking()).isEmpty();
  }

  @Tag("slow")
  @Test
  void aSwapIsListedFromItsTerms() throws IOException {
    Path folder = copy();
    source(
        folder,
        "derivatives",
        "{id: SWAP, cic: XTD1, counterparty: Bank Two, cqs: 2, currency: EUR, market_value: -30000,"
            + " type: interest-rate-swap, direction: pay-fixed, notional: 5000000, maturity:"
            + " 2030-12-31, counterparty_code: B2}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(row(result, "S.08.01.01.01", "CAU/INST/SWAP"))
        .containsEntry("C0131", "5000000")
        .containsEntry("C0140", "s2c_MC:x59")
        .containsEntry("C0240", "-30000")
        .containsEntry("C0220", "");
    assertThat(row(result, "S.08.01.01.02", "CAU/INST/SWAP"))
        .containsEntry("C0270", "SC/B2")
        .containsEntry("C0310", "s2c_BR:x24")
        .containsEntry("C0430", "2030-12-31");
    assertThat(validations(result, Submission.State.PASSED)).contains("BV137");
    assertThat(result.submission().lacking())
        .anySatisfy(gap -> assertThat(gap).contains("C0220", "start"));
  }

  @Test
  void aForwardImpliesItsNotionalAndItsRate() throws IOException {
    Path folder = copy();
    source(
        folder,
        "derivatives",
        "{id: FX, cic: XTE2, counterparty: Bank Two, cqs: 2, market_value: 0, type: fx-forward,"
            + " sell_currency: USD, sell_amount: 1000000, buy_currency: EUR, buy_amount: 840000,"
            + " maturity: 2026-09-30}");
    Result result = close(Ballast.readCase(folder), "sii-2016");
    assertThat(row(result, "S.08.01.01.01", "CAU/INST/FX")).containsEntry("C0131", "1000000");
    assertThat(row(result, "S.08.01.01.02", "CAU/INST/FX"))
        .containsEntry("C0370", "s2c_CU:USD")
        .containsEntry("C0371", "s2c_CU:EUR")
        .containsEntry("C0390", "0.84");
  }

  @Tag("slow")
  @Test
  void assetsWithoutCodesGiveOneGapAndNoList() {
    Result result =
        close(Example.CASE.toBuilder().templates(TemplateSet.QUARTERLY).build(), "sii-2016");
    assertThat(rows(result, "S.06.02.01.01")).isEmpty();
    assertThat(result.submission().lacking()).filteredOn(gap -> gap.contains("S.06.02")).hasSize(1);
  }

  @Tag("slow")
  @Test
  void premiumsClaimsAndExpensesAreNetted() throws IOException {
    Path folder = copy();
    Files.writeString(
        folder.resolve("premiums-claims-expenses.csv"),
        """
        line,business,premiums_written,premiums_earned,claims_incurred,expenses,other_expenses,surrenders
        motor-liability,direct,100,90,60,20,5,
        motor-liability,direct,10,10,4,1,,
        motor-liability,accepted,30,30,20,6,,
        motor-liability,ceded,25,24,12,3,1,
        non-proportional-property,accepted,7,7,2,1,,
        with-profit,direct,50,50,40,4,-2,15
        life-reinsurance,accepted,8,8,5,1,,
        """);
    Case subject = Ballast.readCase(folder);
    Result result = close(subject, "sii-2016");
    assertThat(
            new String(QrtCsv.of(result), UTF_8)
                .lines()
                .filter(line -> line.startsWith("S.05.01"))
                .map(line -> line.replaceFirst("\\.00$", "")))
        .contains(
            "S.05.01,R0110,C0040,,110",
            "S.05.01,R0120,C0040,,30",
            "S.05.01,R0130,C0160,,7",
            // 110 + 30 - 25, and 7 more in all
            "S.05.01,R0200,C0040,,115",
            "S.05.01,R0200,C0200,,122",
            // 20 + 1 + 6 - 3 + 1, and 5 - 1 of other expenses
            "S.05.01,R0550,C0200,,25",
            "S.05.01,R1300,C0200,,29",
            "S.05.01,R1410,C0280,,8",
            "S.05.01,R1500,C0300,,58",
            "S.05.01,R2600,C0300,,3",
            "S.05.01,R2700,C0300,,15");
    assertThat(result.submission().lacking()).isEmpty();
    // The annual template also wants the expenses by kind.
    assertThat(
            close(subject.toBuilder().templates(TemplateSet.ANNUAL).build(), "sii-2016")
                .submission()
                .lacking())
        .anyMatch(gap -> gap.startsWith("S.05.01"));
    Files.delete(folder.resolve("premiums-claims-expenses.csv"));
    assertThat(close(Ballast.readCase(folder), "sii-2016").submission().lacking())
        .singleElement()
        .asString()
        .contains("premiums-claims-expenses");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "non-proportional-health,direct,1,1,1,,,|business",
        "with-profit,accepted,1,1,1,,,|line",
        "other-motor,direct,1,1,1,,,5|surrenders",
        "other-motor,direct,1,1,1,50,40,|expenses"
      })
  void anAccountThatTheTemplateCannotHoldIsRefused(String row, String column) throws IOException {
    Path folder = copy();
    Files.writeString(
        folder.resolve("premiums-claims-expenses.csv"),
        "line,business,premiums_written,premiums_earned,claims_incurred,expenses,overhead_expenses,surrenders\n"
            + row
            + "\n");
    assertThatThrownBy(() -> close(Ballast.readCase(folder), "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("row 2, column " + column);
  }

  private Path copy() throws IOException {
    Example.copy(Example.FOLDER.resolve("market"), root.resolve("life-2025/market"));
    return Example.copy(COMPOSITE, root.resolve("composite-2025"));
  }

  private static void append(Path folder, String yaml) throws IOException {
    Files.writeString(folder.resolve("case.yaml"), "\n" + yaml + "\n", StandardOpenOption.APPEND);
  }

  private static void source(Path folder, String table, String rows) throws IOException {
    append(
        folder,
        "tables: {%s: [%s.csv, {rows: [%s]}]}".formatted(table, table, rows.replace('\n', ' ')));
  }

  private static Result close(Case subject, String regime) {
    CaseChecks.check(subject);
    return FullClose.run(subject, Regimes.load(regime), Rules.CALCULATOR);
  }

  private static double value(Result result, String id) {
    return result.figures().get(id).value();
  }

  private static List<String> validations(Result result, Submission.State state) {
    return result.submission().validations().stream()
        .filter(each -> each.state() == state)
        .map(Submission.Validation::id)
        .toList();
  }

  private static List<Map<String, String>> rows(Result result, String table) {
    return result.submission().tables().stream()
        .filter(list -> list.table().equals(table))
        .flatMap(
            list ->
                list.rows().stream()
                    .map(
                        row ->
                            IntStream.range(0, row.size())
                                .boxed()
                                .collect(Collectors.toMap(list.columns()::get, row::get))))
        .toList();
  }

  private static Map<String, String> row(Result result, String table, String id) {
    List<Map<String, String>> found =
        rows(result, table).stream().filter(row -> id.equals(row.get("C0040"))).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
