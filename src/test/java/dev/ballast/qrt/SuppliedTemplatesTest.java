package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppliedTemplatesTest {
  private static final String HEAD = "template,row,column,key,value\n";

  @TempDir Path folder;

  @Test
  void theLifeExampleIsACompleteAnnualSubmission() {
    Result result = Filings.LIFE_RESULT;
    assertThat(result.submission().lacking()).isEmpty();
    assertThat(Filings.csv(result))
        .containsEntry("S.14.01  C0040 SAVINGS", "61000")
        .containsEntry("S.04.05 R0020 C0020 x93|DE|DE", "14000000");
    assertThat(result.files()).map(Source::file).contains("templates.csv");
    assertThat(Templates.of(result).find("S.29.02").orElseThrow().facts())
        .allMatch(cell -> cell.value().origin().equals("templates.csv"));
  }

  /**
   * Statutory values and the annual templates have no place in a quarter, but the case serves all
   * year.
   */
  @Test
  void theAnnualCellsAreLeftOutOfAQuarterWithANote() {
    Result quarter = Filings.close(Example.CASE, "sii-2016", TemplateSet.QUARTERLY);
    assertThat(Filings.csv(quarter).keySet())
        .noneMatch(
            cell ->
                cell.startsWith("S.14.01")
                    || cell.startsWith("S.23.01 R0770")
                    || cell.matches("S.02.01 .* C0020"));
    assertThat(Rules.codes(quarter)).contains("supplied-cells-unused");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          S.02.01,R0500,C0010,,1               @ Ballast fills this cell itself
          S.22.06,R0020,C0030,,1               @ Ballast fills this cell itself
          S.23.02,R0500,C0010,,1               @ one fact in XBRL with S.
          S.99.01,R0010,C0010,,1               @ no template
          S.29.02,R0011,C0010,,1               @ no such cell
          S.29.02,R0010,C0010,,much            @ not a number
          S.29.02,R0010,C0010,,1.234           @ a point between its thousands
          S.29.02,R0010,C0010,,1,234           @ more values than the header
          S.29.02,R0010,C0010,DE,1             @ has no key
          S.29.04,R0010,C0010,,1               @ Z0010
          S.29.04,R0010,C0010,x999,1           @ x999
          S.09.01,,C0070,first,1               @ whole number
          S.14.01,,C0040,A,1.5                 @ whole number
          S.14.01,,C0030,A,Motor               @ s2c_LB:x45
          S.14.01,,C0010,A,A                   @ this column is a key
          """)
  void aCellThatCannotBeRightIsRefusedWithItsRow(String line, String reason) throws IOException {
    Case subject = supplying("own.csv", (HEAD + line + "\n").getBytes(UTF_8));
    assertThatThrownBy(() -> Filings.close(subject, "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("own.csv, row 2", reason);
  }

  @Tag("slow")
  @Test
  void aCellThatFailsAValidationBlocksTheUploadButNotTheFigures() throws IOException {
    Result result =
        Filings.close(
            supplying(
                "own.csv",
                (HEAD + "S.29.02,R0040,C0010,,171\nS.29.02,R0080,C0010,,140\n").getBytes(UTF_8)),
            "sii-2016");
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).containsExactly("BV145");
    assertThat(result.submission().lacking()).anyMatch(reason -> reason.contains("BV145"));
    assertThat(result.hasErrors()).isFalse();
  }

  @Tag("slow")
  @Test
  void aCloseTakesBackItsOwnOutputsUnchanged() throws IOException {
    Map<String, String> cells = Filings.csv(Filings.LIFE_RESULT);
    for (Map.Entry<String, byte[]> file :
        Map.of(
                "own.csv",
                QrtCsv.of(Filings.LIFE_RESULT),
                "own.xbrl",
                QrtXbrl.of(Filings.LIFE_RESULT))
            .entrySet()) {
      assertThat(Filings.csv(Filings.close(supplying(file.getKey(), file.getValue()), "sii-2016")))
          .as(file.getKey())
          .containsAllEntriesOf(
              cells.entrySet().stream()
                  .filter(
                      cell ->
                          !cell.getKey().startsWith("S.01.01") || !file.getKey().endsWith("xbrl"))
                  .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
  }

  @Tag("slow")
  @Test
  void anInstanceOfAnotherDateIsRefused() throws IOException {
    Case subject =
        supplying(
            "own.xbrl",
            new String(QrtXbrl.of(Filings.LIFE_RESULT), UTF_8)
                .replace("2025-12-31", "2024-12-31")
                .getBytes(UTF_8));
    assertThatThrownBy(() -> Filings.close(subject, "sii-2016"))
        .hasMessageContainingAll("own.xbrl", "2024-12-31");
  }

  @Tag("slow")
  @Test
  void aBlankWorkbookIsFilledAndReadBack() throws IOException {
    Filings.exampleWith(folder, "");
    Path blank = folder.resolve("blank.xlsx");
    assertThat(Command.run("templates", folder, "--out", blank).out())
        .contains("S.14.01", "S.29.04")
        .doesNotContain("S.26.01");
    assertThat(Command.run("templates", folder, "--out", blank).status())
        .as("it is not replaced")
        .isEqualTo(2);
    byte[] filled =
        edited(
            blank,
            workbook -> {
              cell(workbook, "S.29.02", "R0010", "C0010").setCellValue(1.234);
              cell(workbook, "S.06.04", "R0010", "C0010").setCellValue("11%");
              cell(workbook, "S.06.04", "R0030", "C0010").setCellValue("=1+1 <b>");
              cell(workbook, "S.14.01", "", "C0010").setCellValue("A|B");
              cell(workbook, "S.14.01", "", "C0030").setCellValue("Other life [s2c_LB:x93]");
              rowWith(workbook.getSheet("S.29.04"), "Z0010").getCell(2).setCellValue("Life");
              cell(workbook, "S.29.04", "R0010", "C0010").setCellValue(500);
            });
    assertThat(Filings.csv(Filings.close(supplying("own.xlsx", filled), "sii-2016")))
        .containsEntry("S.29.02 R0010 C0010", "1.23")
        .containsEntry("S.06.04 R0010 C0010", "0.11")
        .containsEntry("S.06.04 R0030 C0010", "'=1+1 <b>")
        .containsEntry("S.14.01  C0030 A\\|B", "s2c_LB:x93")
        .containsEntry("S.29.04 R0010 C0010 x60", "500");
    Case noted =
        supplying(
            "own.xlsx",
            edited(
                blank,
                workbook ->
                    workbook.createSheet("Mine").createRow(0).createCell(0).setCellValue(1)));
    assertThat(Filings.close(noted, "sii-2016").findings())
        .anyMatch(
            finding ->
                finding.code().equals("supplied-cells-unused")
                    && finding.message().contains("Mine"));

    Case wrong =
        supplying(
            "own.xlsx",
            edited(
                blank,
                workbook -> cell(workbook, "S.29.02", "R0010", "C0010").setCellValue("n/a")));
    assertThatThrownBy(() -> Filings.close(wrong, "sii-2016"))
        .hasMessageContainingAll("own.xlsx, sheet S.29.02, row 8, column C", "not a number");
    Case stale =
        supplying(
            "own.xlsx",
            edited(
                blank,
                workbook ->
                    workbook.getSheet("About").getRow(3).getCell(1).setCellValue("2024-12-31")));
    assertThatThrownBy(() -> Filings.close(stale, "sii-2016"))
        .hasMessageContainingAll("sheet About", "2024-12-31");
  }

  @Test
  void aWorkbookCannotMakeBallastOpenAFile() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
    Templates templates = Templates.of(Filings.LIFE_RESULT);
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(
                new ByteArrayInputStream(
                    BlankWorkbook.of(
                        templates, BlankWorkbook.forms(templates, List.of("S.06.04")))));
        ZipOutputStream out = new ZipOutputStream(changed)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(in.readAllBytes(), UTF_8)
                .replace(
                    "<sst ", "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><sst ")
                .replace(">2025-12-31<", ">&e;<")
                .getBytes(UTF_8));
      }
    }
    Case subject = supplying("own.xlsx", changed.toByteArray());
    assertThatThrownBy(() -> Filings.close(subject, "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("own.xlsx")
        .hasMessageNotContaining("SECRET");
  }

  private Case supplying(String name, byte[] bytes) throws IOException {
    Path own = Files.createTempDirectory(folder, "case");
    Files.write(own.resolve(name), bytes);
    return Filings.exampleWith(own, "filing:\n  templates: [" + name + "]\n");
  }

  private static byte[] edited(Path file, Consumer<XSSFWorkbook> edit) throws IOException {
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      edit.accept(workbook);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    }
  }

  /** A cell of the sheet's first table. With no row code it is in the first row of a list. */
  private static XSSFCell cell(XSSFWorkbook workbook, String name, String row, String column) {
    XSSFSheet sheet = workbook.getSheet(name);
    XSSFRow codes = rowWith(sheet, "Code");
    int position =
        IntStream.range(2, codes.getLastCellNum())
            .filter(i -> codes.getCell(i).toString().equals(column))
            .findFirst()
            .orElseThrow();
    return (row.isEmpty() ? sheet.getRow(codes.getRowNum() + 1) : rowWith(sheet, row))
        .getCell(position);
  }

  private static XSSFRow rowWith(XSSFSheet sheet, String code) {
    return IntStream.rangeClosed(0, sheet.getLastRowNum())
        .mapToObj(sheet::getRow)
        .filter(row -> row != null && String.valueOf(row.getCell(1)).equals(code))
        .findFirst()
        .orElseThrow();
  }
}
