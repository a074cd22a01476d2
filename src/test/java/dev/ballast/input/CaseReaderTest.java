package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ballast.Ballast;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Spelling;
import dev.ballast.table.Workbooks;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseReaderTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Example.copyTo(folder);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          case.yaml       | rate: 27.5%          | rate: 27.5          | case.yaml::tax.rate                    | 0% and 100%
          case.yaml       | base-equity          | base-equty          | case.yaml::tax.base-equty              | 'base-equity'
          case.yaml       | tier-3:              | tier-2:             | case.yaml::own-funds.tier-2            | twice
          case.yaml       | tier-3: 20700000     | tier-3: 20,700,000  | case.yaml::own-funds.tier-3            | '20,700,000'
          case.yaml       | tier-3: 20700000     | tier-3: -1          | case.yaml::own-funds.tier-3            | 0 or more
          case.yaml       | tier-3: 20700000     | tier-3:             | case.yaml::own-funds.tier-3            | needed
          case.yaml       | date: 2025-12-31     | date: 2025-11-30    | case.yaml::date                        | 2025-12-31 & 2025-11-30
          case.yaml       | date: 2025-12-31     | date: 31/12/2025    | case.yaml::date                        | '31/12/2025'
          case.yaml       | 7.9%                 | 7.9                 | case.yaml::market.symmetric-adjustment | 790%
          case.yaml       | USD: 0.8511          | GBP: 1.15           | assets.csv:122:currency                | exchange rate & USD
          case.yaml       | eiopa: market        | eiopa: nowhere.zip  | nowhere.zip                            | no such file
          case.yaml       | `# regime: sii-2027` | regime: sii-2028    | case.yaml::regime                      | 'sii-2028'
          case.yaml       | name: Example Life   | name: a: b          | case.yaml:5                            | YAML
          case.yaml       | 129500000            | 999500000           | case.yaml                              | operational.earned-premium-life
          assets.csv      | A0002,               | A0001,              | assets.csv:3:id                        | 'A0001' & row 2
          assets.csv      | 15331698.8           | NaN                 | assets.csv:2:market_value              | 'NaN'
          assets.csv      | 15331698.8           | 15331698,8          | assets.csv:2                           | 15 & 14
          assets.csv      | 2041-08-24           | 2025-12-31          | assets.csv:2:maturity                  | matured
          assets.csv      | 0.5%,1,2029          | 0.5,1,2029          | assets.csv:3:coupon                    | '0.5' & 50%
          assets.csv      | 2.25%,1,             | 2.25%,5,            | assets.csv:2:frequency                 | coupons a year
          assets.csv      | A0001,corporate      | A0001,corprate      | assets.csv:2:class                     | 'corprate' & 'corporate'
          assets.csv      | corporate,EUR,IT     | corporate,XXX,IT    | assets.csv:2:currency                  | curve & XXX
          assets.csv      | corporate,EUR,IT     | corporate,IT,IT     | assets.csv:2:currency                  | 'IT'
          assets.csv      | corporate,EUR,IT     | corporate,EUR,Italy | assets.csv:2:country                   | 'ITALY'
          assets.csv      | financial,3,         | financial,7,        | assets.csv:2:cqs                       | 0 to 6
          assets.csv      | unit_linked          | unit_linkd          | assets.csv::unit_linked                | missing & 'unit_linkd'
          assets.csv      | Financial issuer 8   | "Financial issuer 8 | assets.csv:2                           | values
          liabilities.csv | annuities-de,        | renten,             | liabilities.csv:6:group                | base scenario
          liabilities.csv | with-profit,EUR,IT,, | with-profit,EUR,IT,5, | liabilities.csv:2:unit_value           | unit-linked
          cashflows.csv   | savings,base,0.5     | saving,base,0.5     | cashflows.csv:2:group                  | 'saving' & 'savings'
          cashflows.csv   | savings,base,0.5     | savings,base,2026   | cashflows.csv:2:time                   | 0 to 150
          cashflows.csv   | savings,base,0.5     | savings,pandemic,0.5 | cashflows.csv:2:scenario               | 'pandemic'
          cashflows.csv   | ,premiums            | ,inflows            | cashflows.csv::premiums                | missing
          spreads.csv     | AT,3,                | AT,1,               | spreads.csv:3:maturity                 | AT & twice
          spreads.csv     | AT,1,                | EUR_Bank_2,1,       | spreads.csv:2:bond                     | 'EUR_Bank_2'
          case.yaml       | tier-2: 124300000    | tier-2: 124.300     | case.yaml::own-funds.tier-2            | '124.300' & 124300
          assets.csv      | financial,3,         | financial,A-1,      | assets.csv:2:cqs                       | one credit quality step
          assets.csv      | 15331698.8           | #DIV/0!             | assets.csv:2:market_value              | '#DIV/0!' & spreadsheet
          market/areas.csv | 0.073632,0.0014     | 0.073632,0.005      | ::                                     | curves.csv & with VA & AT & 1 years & 50 bp
          market/curves.csv | EUR,10,0.02863,0.03003 | EUR,10,0.05,0.0514 | ::                                     | curves.csv & basic rate & EUR & 10 years
          market/curves.csv | EUR,7,             | EUR,7.5,            | areas.csv                              | each year
          market/areas.csv | 0.033               | 3.3                 | areas.csv:2:ufr                        | '3.3'
          market/market.yaml | format: 1         | format: 2           | market.yaml::format                    | later release
          """)
  void aFaultIsNamedWithItsPlace(
      String file, String old, String replacement, String place, String facts) throws IOException {
    Example.edit(folder.resolve(file), old, replacement);
    Refused.by(() -> Ballast.readCase(folder)).at(place, facts);
  }

  @Test
  void eachFaultIsListedOnceAndNoneHidesAnother() throws IOException {
    Example.edit(folder.resolve("case.yaml"), "rate: 27.5%", "rate: high");
    Example.edit(folder.resolve("case.yaml"), "eiopa: market", "eiopa: gone.zip");
    Example.edit(
        folder.resolve("assets.csv"),
        "15331698.8,20671000,2.25%,1,2041-08-24",
        "x,20671000,2.25%,1,2020-08-24");
    Example.edit(folder.resolve("liabilities.csv"), "savings,with-profit", "savings,with-loss");
    Example.edit(folder.resolve("cashflows.csv"), "175832315.83", "#N/A");
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> Ballast.readCase(folder));
    assertThat(refusal.problems())
        .extracting(problem -> problem.location().column())
        .containsExactlyInAnyOrder("", "tax.rate", "market_value", "maturity", "line", "benefits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"given.xls", "model_results.xls", "Assets.xlsx"})
  void aTableThatWouldBeIgnoredIsRefused(String name) throws IOException {
    Files.writeString(folder.resolve(name), "");
    assertThatThrownBy(() -> Ballast.readCase(folder)).hasMessageContaining(name);
  }

  @Test
  void anUnknownColumnGetsANoteButABasisIsRefused() throws IOException {
    Path flows = folder.resolve("cashflows.csv");
    Files.writeString(flows, Files.readString(flows).replace("\n", ",remark\n"));
    assertThat(Ballast.readCase(folder).ignoredInputs())
        .containsExactly(new Location("cashflows.csv", 0, "remark"));
    Example.edit(flows, "remark", "basis");
    Refused.by(() -> Ballast.readCase(folder)).at("cashflows.csv:2:basis", "'remark'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) throws IOException {
    for (String name : List.of("case.yaml", "assets.csv")) {
      Path file = folder.resolve(name);
      Files.writeString(
          file,
          "\uFEFF"
              + Files.readString(file).replace("\n", "\r\n").replace("market_value", "Market Value")
              + "\r\n",
          Charset.forName(encoding));
    }
    assertThat(Ballast.readCase(folder).assets().items()).isEqualTo(Example.CASE.assets().items());
  }

  @Test
  void norwayIsACountryAndTheUkIsGb() throws IOException {
    Example.edit(folder.resolve("case.yaml"), "country: IT", "country: NO");
    Example.edit(folder.resolve("assets.csv"), "corporate,EUR,IT", "corporate,eur,uk");
    Case subject = Ballast.readCase(folder);
    assertThat(subject.undertaking().country()).isEqualTo("NO");
    assertThat(subject.assets().get(0).country()).isEqualTo("GB");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWorkbookWithRealDatesAndNumbersReadsLikeTheCsv(boolean datesFrom1904) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("assets.csv"));
    Files.write(
        folder.resolve("list.xlsx"),
        Workbooks.write(
            workbook -> {
              workbook.getCTWorkbook().getWorkbookPr().setDate1904(datesFrom1904);
              workbook.createSheet("Notes");
              XSSFSheet sheet = workbook.createSheet("Assets");
              for (String line : lines) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                String[] cells = line.split(",", -1);
                IntStream.range(0, cells.length).forEach(i -> fill(row.createCell(i), cells[i]));
              }
            }));
    Files.delete(folder.resolve("assets.csv"));
    Example.edit(folder.resolve("case.yaml"), "tax:", "tables: {assets: list.xlsx}\ntax:");
    assertThat(Ballast.readCase(folder).assets().items()).isEqualTo(Example.CASE.assets().items());
  }

  @Test
  void aCaseMayNameParametersButNeverRules() throws IOException {
    Example.edit(folder.resolve("case.yaml"), "# regime: sii-2027", "regime: mine.yaml");
    Files.writeString(folder.resolve("mine.yaml"), "id: mine\nextends: parent.yaml\n");
    Path parent =
        Files.writeString(
            folder.resolve("parent.yaml"),
"""
id: parent
extends: sii-2027
parameters:
  property.shock: {value: 20%, source: s}
""");
    assertThat(Regimes.of(Ballast.readCase(folder)).id()).isEqualTo("mine");

    Files.writeString(
        parent,
        "id: parent\nextends: sii-2027\nrules: {property-risk: common/property-risk.drl}\n");
    assertThatThrownBy(() -> Ballast.readCase(folder)).hasMessageContaining("rules are code");
    assertThat(CaseReader.read(folder, false).regime()).isEmpty();
  }

  private static void fill(Cell cell, String text) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      cell.setCellValue(LocalDate.parse(text));
    } else if (text.matches("[\\d.]+%?")) {
      cell.setCellValue(Spelling.rate(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
  }
}
