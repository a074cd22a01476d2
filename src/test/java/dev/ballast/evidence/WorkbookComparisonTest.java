package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Workbooks;
import org.junit.jupiter.api.Test;

class WorkbookComparisonTest {
  @Test
  void anotherLayoutHasTheSameValuesButAnotherNumberHasNot() {
    byte[] made = book(12.5, 10);
    assertThat(WorkbookComparison.hasSameParts("a.xlsx", made, book(12.5, 20))).isFalse();
    assertThat(WorkbookComparison.hasSameValues("a.xlsx", made, book(12.5, 20))).isTrue();
    assertThat(WorkbookComparison.hasSameValues("a.xlsx", made, book(12.51, 10))).isFalse();
    assertThat(WorkbookComparison.hasSameValues("a.xlsx", made, new byte[] {1})).isFalse();
  }

  private static byte[] book(double number, int width) {
    return Workbooks.write(
        workbook -> {
          workbook.createSheet("A").createRow(0).createCell(0).setCellValue(number);
          workbook.getSheet("A").setColumnWidth(0, 256 * width);
        });
  }
}
