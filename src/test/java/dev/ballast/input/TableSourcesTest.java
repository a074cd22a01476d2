package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that make a system's export a table: sources, sums, constants, labels and rates. */
class TableSourcesTest {
  private static final String FLOWS =
      "group,scenario,time,benefits,discretionary,expenses,premiums\n";
  private static final String DEBT = "id,tier,currency,nominal,coupon,frequency,maturity,spread\n";
  private static final String PROPHET =
      """
      OUTPUT_FORMAT, MPF_FORMAT
      NUMLINES,      2
      VARIABLE_TYPES,T1,I,N,N
      !,T,DEATH,SURR
      &,T,DEATH,SURR
      *,12,1.0E+03,20
      *,24,,5
      ##END##
      """;
  private static final String RUN =
      "{file: run.rpt, time-unit: months, columns: {time: T, benefits: [DEATH, SURR]}, constants:"
          + " {group: savings, scenario: base, discretionary: 0, expenses: 0, premiums: 0}}";

  @TempDir Path folder;
  private Exported exported;

  @BeforeEach
  void copy() throws IOException {
    exported = new Exported(folder);
  }

  /** The example's cash flows, followed by this source; returns the source's rows. */
  private Rows<CashFlow> added(String source) throws IOException {
    Rows<CashFlow> all = exported.read("cashflows: [cashflows.csv, " + source + "]").cashFlows();
    assertThat(all.items()).startsWith(Example.CASE.cashFlows().items().toArray(CashFlow[]::new));
    return all.where(flow -> !Example.CASE.cashFlows().items().contains(flow));
  }

  @Test
  void prophetsRowsAreAddedUpAndCompleted() throws IOException {
    exported.write("run.rpt", PROPHET);
    Rows<CashFlow> rows = added(RUN);
    assertThat(rows.items())
        .extracting(CashFlow::group, CashFlow::time, CashFlow::benefits)
        .containsExactly(tuple("savings", 1.0, 1020.0), tuple("savings", 2.0, 5.0));
    assertThat(rows.citation()).startsWith("run.rpt, rows 6-7 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          NUMLINES,      2 ~ NUMLINES,3             ~ run.rpt:2       ~ 3 & 2 rows
          `##END##`        ~ End/!,T,DEATH/*,36,1,1 ~ run.rpt:10      ~ row 8
          *,24             ~ ,24                    ~ run.rpt:7       ~ '*'
          ,20              ~ ,2O                    ~ run.rpt:6:SURR  ~ '2O'
          """,
      quoteCharacter = '`')
  void aDamagedProphetFileIsRefused(String old, String replacement, String place, String facts)
      throws IOException {
    exported.write("run.rpt", PROPHET.replace(old, replacement.replace('/', '\n')));
    Refused.by(() -> added(RUN)).at(place, facts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{MORT: mortality}", "{mortality: [MORT, QX]}"})
  void labelsMayBePairsOrLists(String labels) throws IOException {
    exported.write("run.csv", FLOWS + "savings,MORT,1,7,0,0,0\nsavings,base,1,8,0,0,0\n");
    assertThat(added("{file: run.csv, values: {scenario: " + labels + "}}").items())
        .extracting(CashFlow::scenario)
        .containsExactly(Scenario.MORTALITY, Scenario.BASE);
  }

  @Test
  void aPairOfLabelsMayHaveBallastsWordFirstIfTheOtherIsNoChoice() throws IOException {
    exported.write("run.csv", FLOWS + "savings,MORT,1,7,0,0,0\n");
    assertThat(added("{file: run.csv, values: {scenario: {mortality: MORT}}}").items())
        .extracting(CashFlow::scenario)
        .containsExactly(Scenario.MORTALITY);
  }

  @Test
  void aPairOfLabelsMeansTheSameWhateverTheFileHolds() throws IOException {
    exported.write("run.csv", FLOWS + "savings,longevity,1,7,0,0,0\n");
    assertThat(added("{file: run.csv, values: {scenario: {mortality: longevity}}}").items())
        .extracting(CashFlow::scenario)
        .containsExactly(Scenario.LONGEVITY);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          {file: run.csv, constants: {scenario: base}}          ~ run.csv:1:scenario ~ constant
          {file: run.csv, constants: {senario: base}}           ~ case.yaml          ~ 'scenario'
          {file: run.csv, values: {basis: {a: b}}}              ~ case.yaml          ~ no such column
          {file: run.csv, columns: {time: [a, b]}}              ~ case.yaml          ~ amounts
          {file: run.csv, columns: {benefits: [benefits, X]}}   ~ run.csv:1:benefits ~ 'X'
          {file: run.csv, columns: {benefits: [X, X]}}          ~ case.yaml          ~ twice
          run.csv, ./run.csv                                    ~ case.yaml          ~ count twice
          {file: run.csv, rows: []}                             ~ case.yaml          ~ either
          """)
  void aSettingThatCannotHoldIsRefused(String source, String place, String facts)
      throws IOException {
    exported.write("run.csv", FLOWS + "savings,base,1,8,0,0,0\n");
    Refused.by(() -> added(source)).at(place, facts);
  }

  @Test
  void aProblemNamesTheSheetAndTheRowsId() throws IOException {
    exported.workbook(
        "close.xlsx", "Notes", "x", "Debt", DEBT + "T2,tier-2,EUR,-5,0.05,1,2037-06-30,0.02");
    assertThatThrownBy(() -> exported.read("subordinated-debt: {file: close.xlsx, sheet: debt}"))
        .hasMessageContaining("close.xlsx, sheet Debt, row 2, column nominal (T2)");
  }

  @Test
  void ratesInPercentLeaveAloneThoseThatSayWhatTheyAre() throws IOException {
    exported.write("debt.csv", DEBT + "T2,none,EUR,1000,0.125,1,2037-06-30,220bp\n");
    SubordinatedDebt debt =
        exported
            .read("subordinated-debt: {file: debt.csv, rates-in: percent}")
            .rows(CaseTable.DEBT)
            .get(0);
    assertThat(debt.terms().coupon()).isEqualTo(0.00125);
    assertThat(debt.spread()).isEqualTo(0.022);
  }

  @Test
  void aRunsNumberInAWorkbookMayBeALabel() throws IOException {
    exported.workbook("run.xlsx", "Flows", FLOWS + "savings,2,1,8,0,0,0");
    assertThat(added("{file: run.xlsx, values: {scenario: {2: mortality}}}").get(0).scenario())
        .isEqualTo(Scenario.MORTALITY);
  }

  @Test
  void rowsMayBeTypedIntoTheCase() throws IOException {
    Rows<Given> given =
        exported
            .read(
                """
                given:
                  rows:
                    - {figure: scr.health, value: 9000000, reason: From another model}
                """)
            .given();
    assertThat(given.items()).containsExactly(Given.of("scr.health", 9e6, "From another model"));
    assertThat(given.source().file()).isEqualTo("case.yaml");
    Refused.by(
            () ->
                exported.read(
                    "given: {rows: [{figure: scr.health, value: 900.000, reason: From another"
                        + " model}]}"))
        .at("case.yaml::value", "900000");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "900.000, 72000000",
    "900.000, 1234.56",
    "900.000, 72.500",
    "912.345, 72000000",
    "900.000, 0.275"
  })
  void aPointThatMaySeparateThousandsIsRefused(String amount, String other) throws IOException {
    exported.write(
        "run.csv",
        FLOWS + "savings,base,1," + amount + ",0,0,0\nsavings,base,2," + other + ",0,0,0\n");
    Refused.by(() -> added("run.csv")).at("run.csv:2:benefits", amount + " & decimal-mark");
    assertThat(added("{file: run.csv, decimal-mark: point}").get(0).benefits())
        .isEqualTo(Double.parseDouble(amount));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"900.000, 72000000.000", "900.000, 0.000", "912.345, 1234.5", "912.345, 12"})
  void threeDecimalsAreReadWhereTheTableHasOthers(String amount, String other) throws IOException {
    exported.write(
        "run.csv",
        FLOWS + "savings,base,1.250," + amount + ",0,0,0\nsavings,base,2," + other + ",0,0,0\n");
    assertThat(added("run.csv").get(0))
        .extracting(CashFlow::time, CashFlow::benefits)
        .containsExactly(1.25, Double.parseDouble(amount));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "run.xlsx, EUR thousands",
    "run.xlsx, in 000s",
    "run_kEUR.xlsx, Flows",
    "run (Mio).xlsx, Flows"
  })
  void aNameThatSaysThousandsNeedsAUnit(String file, String sheet) throws IOException {
    exported.workbook(file, sheet, FLOWS + "savings,base,1,8,0,0,0");
    Refused.by(() -> added(file)).at(file, "name & 'unit'");
    assertThat(added("{file: " + file + ", unit: 1000}").get(0).benefits()).isEqualTo(8000);
  }

  @Test
  void aRunsNumberIsNoUnit() throws IOException {
    exported.workbook("MN_run_000.xlsx", "1000 scenarios", FLOWS + "savings,base,1,8,0,0,0");
    assertThat(added("MN_run_000.xlsx").get(0).benefits()).isEqualTo(8);
  }

  @Test
  void aValidFileWithOtherHeadingsIsNotCalledCorrupt() throws IOException {
    exported.write("run.csv", "\"a,b\",\"c\"\n1,2\n");
    Refused.by(() -> added("run.csv")).at("run.csv", "no header & 'columns'");
  }
}
