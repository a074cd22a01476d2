package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Location;
import dev.ballast.model.Release;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableSettingsTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Example.copyTo(folder);
    Files.writeString(
        folder.resolve("liabilities.csv"),
        "group,line,currency,country,unit_value,capital_at_risk\ng,other-life,EUR,IT,,\n");
  }

  /** Release 0.1.0 closed such cases, and their ledgers and packs must still open. */
  @Test
  void aRecordedCaseIsReadAsItWasEvenIfItIsNowSuspect() throws IOException {
    Files.writeString(
        folder.resolve("flows in thousands.csv"),
"""
group,scenario,time,benefits,discretionary,expenses,premiums
g,base,1,900.000,0,25000,0
""");
    Files.writeString(
        folder.resolve("case.yaml"),
        "tables: {cashflows: flows in thousands.csv}\n",
        StandardOpenOption.APPEND);
    Refused.by(() -> CaseReader.read(folder, false)).stating("thousands");
    assertThat(
            CaseReader.readRecorded(folder.resolve("case.yaml"), Release.of("0.1.0", ""))
                .cashFlows()
                .items())
        .containsExactly(CashFlow.of("g", Scenario.BASE, 1, 900).withExpenses(25_000));
  }

  @Test
  void aFilesOwnColumnsAreNotTakenForThoseAddedSince() throws IOException {
    Files.writeString(
        folder.resolve("cashflows.csv"),
        """
        group,scenario,time,benefits,discretionary,expenses,premiums
        g,base,1,900,0,0,0
        """);
    Files.writeString(
        folder.resolve("assets.csv"),
        """
        id,class,currency,country,issuer,cqs,market_value,rating,issuer_code,issuer_type
        C,cash,EUR,IT,Bank,2,1000,A,17,Corporate
        """);
    Path file = folder.resolve("case.yaml");
    Refused.by(() -> CaseReader.read(folder, false)).at("assets.csv:2:issuer_type", "Corporate");
    assertThat(CaseReader.readRecorded(file, Release.of("0.1.0", "")).assets().size()).isOne();

    Files.writeString(
        file, "tables: {assets: {ignore: [issuer_type]}}\n", StandardOpenOption.APPEND);
    Case subject = CaseReader.read(folder, false);
    assertThat(subject.ignoredInputs())
        .extracting(Location::column)
        .containsExactly("rating", "issuer_code", "issuer_type");
    assertThat(subject.unread()).isEmpty();
  }

  @Test
  void aModelsOwnHeadingsUnitsSignsAndMonths() throws IOException {
    Case subject =
        read(
            "{file: model.txt, columns: {benefits: CLAIMS, time: Month}, unit: 1000, negate:"
                + " [benefits, expenses], time-unit: months}",
            """
            Projection in thousands
            group;scenario;Month;CLAIMS;discretionary;expenses;premiums
            g;Base;6;-1.234,5;;-2;3
            """);
    assertThat(subject.cashFlows().items())
        .containsExactly(
            CashFlow.of("g", Scenario.BASE, 0.5, 1_234_500).withExpenses(2000).withPremiums(3000));
    assertThat(subject.ignoredInputs()).containsExactly(new Location("model.txt", 1, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "'0.5,1.5', '', 0.5, 1.5",
    "'6,18', 'time-unit: months', 0.5, 1.5",
    "'2026,2027', 'timing: middle', 0.5, 1.5",
    "'2026,2027', 'timing: end', 1, 2",
    "'2026,2027', 'timing: start', 0, 1"
  })
  void timesCanRunAcrossTheColumns(String headings, String setting, double first, double second)
      throws IOException {
    Case subject =
        read(
            "{file: model.txt, " + setting + "}",
            "group,scenario,item," + headings + "\ng,base,Benefits,10,20\ng,base,premiums,1,\n");
    assertThat(subject.cashFlows().items())
        .containsExactly(
            CashFlow.of("g", Scenario.BASE, first, 10),
            CashFlow.of("g", Scenario.BASE, second, 20),
            CashFlow.of("g", Scenario.BASE, first, 0).withPremiums(1),
            CashFlow.of("g", Scenario.BASE, second, 0));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2026,2027  |                           | case.yaml::tables.cashflows.timing    | start, middle or end
          2025,2026  | timing: end               | model.txt:2:time                      | 0 to 150
          1,2        | timing: middle            | case.yaml::tables.cashflows.timing    | calendar years
          2027,2028  | timing: middle            | model.txt                             | first & 2026
          2026,2     | timing: middle            | model.txt                             | every column
          1,Total    |                           | model.txt::Total                      | times
          1,1        |                           | model.txt::1                          | twice
          1,2        | unit: 1.000               | case.yaml::tables.cashflows.unit      | '1.000' & 1000
          1,2        | unit: 500                 | case.yaml::tables.cashflows.unit      | power of ten
          1,2        | negate: [premium]         | case.yaml::tables.cashflows.negate[1] | 'premiums'
          1,2        | columns: {basis: Run}     | model.txt::basis                      | 'Run'
          1,2        | units: 1000               | case.yaml::tables.cashflows.units     | 'unit'
          1,2        | sheet: Flows              | model.txt                             | workbook & sheet
          """)
  void aSettingThatCannotHoldIsRefused(
      String headings, String setting, String place, String facts) {
    Refused.by(
            () ->
                read(
                    "{file: model.txt, " + Objects.toString(setting, "") + "}",
                    "group,scenario,item," + headings + "\ng,base,benefits,10,20\n"))
        .at(place, facts);
  }

  @Test
  void aHeadingThatNamesAUnitNeedsOneSet() {
    assertThatThrownBy(
            () ->
                read(
                    "{file: model.txt, columns: {benefits: Claims EUR thousand}}",
"""
group,scenario,time,Claims EUR thousand,discretionary,expenses,premiums
g,base,1,1,,,
"""))
        .hasMessageContaining("column benefits: this says 'thousand'");
  }

  private Case read(String entry, String table) throws IOException {
    Example.edit(folder.resolve("case.yaml"), "tax:", "tables:\n  cashflows: " + entry + "\ntax:");
    Files.writeString(folder.resolve("model.txt"), table);
    return Ballast.readCase(folder);
  }
}
