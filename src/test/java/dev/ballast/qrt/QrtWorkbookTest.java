package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import dev.ballast.testing.Example;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QrtWorkbookTest {
  @Tag("slow")
  @Test
  void everyNumberStandsUnderItsCodesAsInTheCsv() throws IOException {
    for (Result result :
        List.of(Filings.LIFE_RESULT, Filings.close(Filings.COMPOSITE, "sii-2027"))) {
      Map<String, Double> shown = new HashMap<>();
      try (XSSFWorkbook workbook = open(result)) {
        Templates.of(result).all().stream()
            .filter(template -> template.lists().isEmpty())
            .forEach(template -> shown.putAll(numbers(workbook.getSheet(template.code()))));
      }
      Map<String, Double> listed = new HashMap<>();
      Filings.csv(result)
          .forEach(
              (address, value) -> {
                // A code of 9 stands for "no simplification". An open list has no row codes.
                if (value.matches("-?[\\d.]+")
                    && address.matches("\\S+ E?R\\d{4} .*")
                    && !(address.matches("S\\.26.* C0010|S\\.27.* C0001") && value.equals("9"))) {
                  listed.put(address, Double.valueOf(value));
                }
              });
      assertThat(shown).isNotEmpty().isEqualTo(listed);
    }
  }

  @Tag("slow")
  @Test
  void theCoverSaysWhatIsMissingAndEachCellItsFigure(@TempDir Path folder) throws IOException {
    try (XSSFWorkbook workbook =
        open(Filings.close(Ballast.readCase(Example.copyTo(folder)), "sii-2016"))) {
      assertThat(lines(workbook.getSheet("Cover")))
          .anyMatch(line -> line.startsWith("S.02.01.01|Balance sheet|incomplete|C0020|"))
          .anyMatch(line -> line.matches("S.22.01.01\\|.*\\|complete\\|\\|"))
          .anyMatch(line -> line.contains("filing.without-options"))
          .anyMatch(line -> line.startsWith("warning|static-with-profit|yes"));
      assertThat(lines(workbook.getSheet("Validations")))
          .anyMatch(line -> line.startsWith("BV852|error|passed|9"));
      assertThat(lines(workbook.getSheet("Sources")))
          .contains("S.23.01|R0580|C0010||calculated|with-va.scr");
      assertThat(workbook.getSheet("S.23.01").getDataValidations())
          .anyMatch(prompt -> prompt.getPromptBoxText().equals("with-va.scr"));
      assertThat(workbook)
          .allSatisfy(
              sheet ->
                  assertThat(sheet.getRow(2).getCell(0).getStringCellValue())
                      .contains("pro-forma"));
    }
  }

  /** A line of business has six columns in S.13.01, from the sheet's third. */
  @Tag("slow")
  @Test
  void aWideTemplateBreaksBetweenLinesOfBusinessAndEachPageSaysWhoseItIs(@TempDir Path folder)
      throws IOException {
    Example.edit(Example.copyTo(folder).resolve("case.yaml"), "Example Life", "P&C Life");
    try (XSSFWorkbook workbook = open(Filings.close(Ballast.readCase(folder), "sii-2016"))) {
      XSSFSheet flows = workbook.getSheet("S.13.01");
      assertThat(flows.getColumnBreaks()).containsExactly(1 + 12, 1 + 24, 1 + 36);
      assertThat(flows.getFitToPage()).isFalse();
      assertThat(flows.getCTWorksheet().getHeaderFooter().getOddHeader())
          .contains("Projection of future gross cash flows", "P&&C Life  |  2025-12-31  |  EUR");
      assertThat(workbook.getSheet("S.02.01").getCTWorksheet().getHeaderFooter().getOddFooter())
          .contains("P&&C Life  |  2025-12-31", "pro-forma");
    }
  }

  @Tag("slow")
  @Test
  void aUsersTextStaysTextInEveryOutput(@TempDir Path folder) throws Exception {
    String name = "=1+1 <script> <lei> ]]> $1";
    Example.edit(
        Example.copyTo(folder).resolve("case.yaml"), "Example Life", '"' + name + "\\x01\"");
    Result result = Filings.close(Ballast.readCase(folder), "sii-2016");
    try (XSSFWorkbook workbook = open(result)) {
      assertThat(lines(workbook.getSheet("S.01.02")))
          .anyMatch(line -> line.startsWith("Undertaking name|R0010|" + name));
      workbook.forEach(
          sheet ->
              sheet.forEach(
                  row ->
                      assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
    }
    assertThat(Filings.csv(result).get("S.01.02 R0010 C0010")).startsWith("'" + name);
    assertThat(QrtXbrlTest.facts(QrtXbrlTest.parse(QrtXbrl.of(result))))
        .containsValue(name + "\uFFFD");
  }

  @Test
  void aStoredResultGivesTheSameBytes() {
    Result result = Filings.LIFE_RESULT;
    Result stored =
        ResultJson.read(
            Content.of("result.json", ResultJson.write(Filings.close(Example.CASE, "sii-2016"))));
    assertThat(QrtWorkbook.of(Templates.of(stored)))
        .isEqualTo(QrtWorkbook.of(Templates.of(result)));
    assertThat(QrtCsv.of(stored)).isEqualTo(QrtCsv.of(result));
    assertThat(QrtXbrl.of(stored)).isEqualTo(QrtXbrl.of(result));
  }

  private static XSSFWorkbook open(Result result) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(QrtWorkbook.of(Templates.of(result))));
  }

  private static List<String> lines(Sheet sheet) {
    List<String> lines = new ArrayList<>();
    for (Row row : sheet) {
      StringJoiner line = new StringJoiner("|");
      row.forEach(cell -> line.add(cell.toString()));
      lines.add(line.toString());
    }
    return lines;
  }

  /** As a reader finds them: by the row's code and key, and the last column code above. */
  private static Map<String, Double> numbers(Sheet sheet) {
    Map<String, Double> numbers = new HashMap<>();
    Map<Integer, String> columns = new HashMap<>();
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.toString().matches("C\\d{4}")) {
          columns.put(cell.getColumnIndex(), cell.toString());
        } else if (cell.getCellType() == CellType.NUMERIC) {
          String key = columns.containsKey(2) ? "" : row.getCell(2).toString();
          numbers.put(
              (sheet.getSheetName()
                      + " "
                      + row.getCell(1)
                      + " "
                      + columns.get(cell.getColumnIndex())
                      + " "
                      + key)
                  .strip(),
              cell.getNumericCellValue());
        }
      }
    }
    return numbers;
  }
}
