package dev.ballast.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. Each reads as the right values, or is refused with the cause. */
class TableTest {
  private static final Columns COLUMNS = Columns.required("name", "market_value");
  private static final Layout UNSTATED = new Layout("", Map.of(), null, null, false);

  @TempDir Path folder;

  /** In these tables a slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          name,market_value/a,1234.5                     ~ 1234.5
          name;market_value/a;1.234,5                    ~ 1234.5
          name|Market Value/a|1 234,5                    ~ 1234.5
          NAME;MarketValue/a;1'234.5                     ~ 1234.5
          name,market-value/a,"1,234,567"                ~ 1234567
          name,market_value/a,(1234.5)                   ~ -1234.5
          name;market_value/a;1234,5-                    ~ -1234.5
          name;market_value/a;1,5E+3                     ~ 1500
          sep=;/Assets of Example Life//name;market_value/;/a;12 ~ 12
          name,market_value/a,1.234                      ~ 1.234
          name;market_value/a;1.234/b;2,5                ~ 1234
          name;market_value/a;1.234/b;2.5                ~ 1.234
          name,market_value/a,"1,234"/b,"5,678.9"        ~ 1234
          name,market_value/a,1.234/b,5.678.901          ~ 1234
          name;market_value/a;0,125                      ~ 0.125
          """)
  void aNumberIsReadByItsColumnsConvention(String table, double first) throws IOException {
    assertThat(read(csv(table, '/'), UNSTATED, Field::number).get(0)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          name;market_value/a;1.234                 ~ :2:market_value ~ 1.234 & 1234
          name,market_value/a,"1,234"/b,7           ~ :2:market_value ~ '1,234' & 'decimal-mark'
          name,market_value/"2,5",1.234             ~ :2:market_value ~ '1.234' could
          name;market_value/a;2,5/b;2.5             ~ :3:market_value ~ '2.5' & 'point' & 'comma'
          name;market_value/a;12,34,567             ~ :2:market_value ~ '12,34,567'
          name;market_value/a;$12                   ~ :2:market_value ~ '$12'
          name,market_value/a,12,5                  ~ :2              ~ 3 values & 2
          In EUR thousand/name,market_value/a,12    ~ :1              ~ 'thousand'
          Values (000)/name,market_value/a,12       ~ :1              ~ 'unit'
          name,market_value,Market value/a,1,2      ~ :1              ~ twice
          alpha,beta/1,2                            ~ .csv            ~ no header
          """)
  void whatIsAmbiguousIsRefused(String table, String place, String facts) throws IOException {
    Path file = csv(table, '/');
    Refused.by(() -> read(file, UNSTATED, Field::number)).at(place, facts);
  }

  @Test
  void aStatedConventionSettlesIt() throws IOException {
    Layout layout =
        new Layout(
            "", Map.of("market_value", "Zeitwert"), DecimalMark.COMMA, DateOrder.MONTH_FIRST, true);
    assertThat(read(csv("In EUR thousand!name;Zeitwert!a;1.234", '!'), layout, Field::number))
        .containsExactly(1234.0);
    assertThat(read(csv("name;Zeitwert!a;03/04/2030", '!'), layout, Field::date))
        .containsExactly(LocalDate.of(2030, 3, 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2030-04-03",
        "2030/4/3",
        "20300403",
        "2030-04-03 00:00:00",
        "03.04.2030",
        "3 Apr 2030",
        "03-APR-2030",
        "April 3, 2030",
        "03/04/2030!b;24/12/2030",
        "04/03/2030!b;12/24/2030"
      })
  void theThirdOfApril(String cells) throws IOException {
    assertThat(read(csv("name;market_value!a;" + cells, '!'), UNSTATED, Field::date).get(0))
        .isEqualTo("2030-04-03");
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2030, 2030-04-03 & 2030-03-04",
    "24/12/2030!b;12/24/2030, whole column",
    "03.04.30, not a date",
    "47576, not a date",
    "30.02.2030, not a date"
  })
  void aDateIsNeverGuessed(String cells, String facts) throws IOException {
    Path file = csv("name;market_value!a;" + cells, '!');
    Refused.by(() -> read(file, UNSTATED, Field::date)).at("::market_value", facts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE"})
  void accentsSurviveEachEncoding(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "name\tmarket_value\r\na\tSoci\u00e9t\u00e9 \u20ac\u00a0\r\n",
            Charset.forName(encoding));
    assertThat(read(file, UNSTATED, field -> Optional.of(field.text())))
        .containsExactly("Soci\u00e9t\u00e9 \u20ac");
  }

  @Test
  void aWorkbooksNumberIsNeverAmbiguousButItsTextCanBe() throws IOException {
    assertThat(
            read(
                xlsx(sheet -> sheet.getRow(1).createCell(1).setCellValue(1.234)),
                UNSTATED,
                Field::number))
        .containsExactly(1.234);
    Path text = xlsx(sheet -> sheet.getRow(1).createCell(1).setCellValue("1.234"));
    assertThatThrownBy(() -> read(text, UNSTATED, Field::number)).hasMessageContaining("could be");
  }

  @Test
  void aMergedCellOrAnUncalculatedFormulaIsNotAnEmptyOne() throws IOException {
    Path merged = xlsx(sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("B2:B3")));
    Refused.by(() -> read(merged, UNSTATED, Field::number)).at(":2:market_value", "merged");
    Path formula = xlsx(sheet -> sheet.getRow(1).createCell(1).setCellFormula("1+1"));
    Refused.by(() -> read(formula, UNSTATED, Field::number)).at(":2:market_value", "recalculate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EUR 000",
        "in 1000 EUR",
        "Amounts in EUR 1,000",
        "in Tausend Euro",
        "EUR mn",
        "EUR bn",
        "x 1.000",
        "USD in 000's",
        "in miles de euros",
        "Claims_EUR_thousands",
        "TEUR",
        "EURm",
        "\u20acm",
        "k\u20ac",
        "Mio. \u20ac"
      })
  void theseWordsNameAnotherUnit(String title) {
    assertThat(UnitWords.in(title)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Vermillion Life holdings",
        "Assets at 2025-12-31 in EUR",
        "Run 2000, policy 10001",
        "EUR market value",
        "sep=;"
      })
  void theseDoNot(String title) {
    assertThat(UnitWords.in(title)).isEmpty();
  }

  private Path csv(String table, char lineEnd) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), table.replace(lineEnd, '\n'));
  }

  private Path xlsx(Consumer<XSSFSheet> fill) throws IOException {
    return Files.write(
        folder.resolve("t.xlsx"),
        Workbooks.write(
            workbook -> {
              XSSFSheet sheet = workbook.createSheet();
              sheet.createRow(0).createCell(0).setCellValue("name");
              sheet.getRow(0).createCell(1).setCellValue("market_value");
              sheet.createRow(1).createCell(0).setCellValue("a");
              fill.accept(sheet);
            }));
  }

  private static <T> List<T> read(Path file, Layout layout, Function<Field, Optional<T>> reader) {
    Problems problems = new Problems();
    Rows<T> rows =
        Table.open(Content.of(file), "t", layout, COLUMNS, problems)
            .read(COLUMNS, row -> reader.apply(row.get("market_value")));
    problems.refuseIfAny();
    return rows.items();
  }
}
