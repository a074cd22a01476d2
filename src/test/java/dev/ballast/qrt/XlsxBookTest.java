package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;

class XlsxBookTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", " spaced ", "a\nb\r\tc", "<&>\"'", "_x0041_", "Łódź \uD83D\uDE00", "007"})
  void anotherProgramReadsATextAsItWasWritten(String text) throws IOException {
    try (XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(book(text, 1)))) {
      assertThat(read.getSheet("S.01.01").getRow(1).getCell(26).getStringCellValue())
          .isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.01, 1e-10, 123456789012.34, 1e17})
  void everyPartFitsItsSchemaAndANumberIsExact(double number) throws IOException {
    try (XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(book("\u0001", number)))) {
      assertThat(read.getSheetAt(0).getRow(0).getCell(0).getNumericCellValue()).isEqualTo(number);
      assertThat(read.getCTWorkbook().validate()).isTrue();
      // POI ships too few schemas to check the style sheet as a whole.
      CTStylesheet styles = read.getStylesSource().getCTStylesheet();
      assertThat(
              List.of(
                  styles.getNumFmts(),
                  styles.getFonts(),
                  styles.getFills(),
                  styles.getBorders(),
                  styles.getCellXfs()))
          .allMatch(part -> part.validate());
      read.forEach(sheet -> assertThat(((XSSFSheet) sheet).getCTWorksheet().validate()).isTrue());
    }
  }

  /** A sheet with all that a sheet can have, and an empty one. */
  private static byte[] book(String text, double number) {
    XlsxBook book = new XlsxBook();
    XlsxStyle style = new Styles(book).value(CellValue.Footing.GIVEN, "#,##0,");
    XlsxSheet sheet = book.sheet("S.01.01");
    sheet.widths(new int[] {10, 20});
    sheet.number(0, 0, number, style);
    sheet.text(1, 26, text, style);
    sheet.heighten(1, 40);
    sheet.merge(2, 0, 1);
    sheet.link(0, 0, "Lists");
    sheet.tooltip(0, 0, "given", text);
    sheet.choices(1, 26, "Lists!$A$1:$A$2");
    sheet.freeze(1, 1);
    sheet.filter(0, 1, 1);
    XlsxPrinting printing = sheet.printing();
    printing.scale(50);
    printing.header(text);
    printing.footer("&P");
    printing.breakAboveRow(1);
    printing.breakBeforeColumn(1);
    printing.repeatRows(0, 0);
    printing.repeatColumnsTo(0);
    printing.area(0, 1, 26);
    XlsxSheet lists = book.sheet("Lists");
    lists.hide();
    // On reading a sheet without widths, POI adds an element that its own schema refuses.
    lists.widths(new int[] {10});
    return book.bytes();
  }
}
