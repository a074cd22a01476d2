package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Permission;
import dev.ballast.model.Undertaking;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QrtWorkbookTest {
  /**
   * The year-end case's expected figures with and without the VA. An impact is without less with.
   */
  @Test
  void s2201HoldsBothBasesAndTheirDifference() throws IOException {
    Map<String, Double> cells = cells(Rules.close(Example.CASE, "sii-2016"));
    assertThat(cells.get("R0010 C0010")).isCloseTo(5_096_692_481.79, within(0.01));
    assertThat(cells.get("R0010 C0070"))
        .isCloseTo(5_163_450_853.35 - 5_096_692_481.79, within(0.01));
    assertThat(cells.get("R0020 C0070")).isCloseTo(742_821_374.43 - 791_221_193.80, within(0.01));
    assertThat(cells.get("R0030 C0060")).isCloseTo(530_421_374.43, within(0.01));
    assertThat(cells.get("R0070 C0040")).isEqualTo(124_300_000);
    assertThat(cells.get("R0090 C0100")).isCloseTo(521_192_788.47 - 505_627_207.15, within(0.01));
    assertThat(cells.get("R0100 C0080")).isCloseTo(623_881_013.85, within(0.01));
    assertThat(cells.get("R0110 C0010")).isCloseTo(126_406_801.79, within(0.01));
    assertThat(cells.get("R0120 C0060")).isCloseTo(1.42523341, within(1e-8));
    assertThat(Stream.of("C0030", "C0050", "C0090").map(column -> cells.get("R0090 " + column)))
        .containsOnly(0.0);
    assertThat(cells.get("R0060 C0060") + cells.get("R0070 C0060") + cells.get("R0080 C0060"))
        .isCloseTo(cells.get("R0050 C0060"), within(0.01));
  }

  @Test
  void thePhaseInIsRemovedBeforeTheVa() throws IOException {
    Map<String, Double> cells =
        cells(
            Rules.close(
                Example.CASE.toBuilder().set(Permission.PHASE_IN_APPROVED, Markets.DATE).build(),
                "sii-2027"));
    assertThat(cells.get("R0010 C0012")).isCloseTo(4_963_349_239.12, within(0.01));
    assertThat(cells.get("R0010 C0060")).isCloseTo(5_086_733_599.76, within(0.01));
    assertThat(cells.get("R0010 C0014")).isNotZero().isEqualTo(cells.get("R0010 C0054"));
    assertThat(cells.get("R0010 C0014") + cells.get("R0010 C0070"))
        .isCloseTo(cells.get("R0010 C0100"), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"sii-2016, 2.8.2", "sii-2027, 2.10.0"})
  void theCellsAreThoseOfEiopasTaxonomy(String regime, String version) throws IOException {
    List<String> official =
        Files.readAllLines(Shared.path("qrt/datapoints.csv")).stream()
            .filter(line -> line.startsWith(version + ",S.22.01.01,"))
            .map(line -> line.replaceFirst(".*?,(R\\d{4}),(C\\d{4}),.*", "$1 $2"))
            .toList();
    assertThat(cells(Rules.close(Example.CASE, regime)).keySet())
        .containsExactlyInAnyOrderElementsOf(official);
  }

  @Test
  void aUsersTextStaysTextAndEverySheetShowsTheStatus() throws IOException {
    Result real = Rules.close(Example.CASE, "sii-2016");
    Result named =
        new Result(
            Undertaking.of("=1+1 <script>", "", "IT", "EUR"),
            real.date(),
            real.regime(),
            "",
            real.taxonomy(),
            real.figures(),
            real.curves(),
            real.parameters(),
            real.findings(),
            real.files());
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(QrtWorkbook.of(named)))) {
      assertThat(workbook)
          .hasSize(2)
          .allSatisfy(
              sheet -> {
                assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
                assertThat(sheet.getRow(1).getCell(0).getStringCellValue())
                    .startsWith("=1+1 <script>");
                assertThat(sheet.getRow(2).getCell(0).getStringCellValue()).contains("pro-forma");
              });
    }
  }

  private static Map<String, Double> cells(Result result) throws IOException {
    Map<String, Double> cells = new HashMap<>();
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(QrtWorkbook.of(result)))) {
      XSSFSheet sheet = workbook.getSheet("S.22.01");
      for (Row row : sheet) {
        row.forEach(
            cell -> {
              if (cell.getCellType() == CellType.NUMERIC) {
                cells.put(
                    row.getCell(1) + " " + sheet.getRow(5).getCell(cell.getColumnIndex()),
                    cell.getNumericCellValue());
              }
            });
      }
    }
    return cells;
  }
}
