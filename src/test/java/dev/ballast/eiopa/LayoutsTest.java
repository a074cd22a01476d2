package dev.ballast.eiopa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.table.Workbooks;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up workbooks in the layout of EIOPA's first sets, and sets that must be refused. */
class LayoutsTest {
  static final String TERMS = "EIOPA_RFR_20141231_Term_Structures.xlsx";

  @TempDir Path folder;

  @Test
  void theFirstLayoutCodesCountriesByCurrency() throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    members.put("December/" + TERMS, terms("31-12-2014", "LLP"));
    members.put("December/EIOPA_RFR_20141231_VA_portfolios.xlsx", portfolios());
    members.put("__MACOSX/December/._" + TERMS, new byte[] {1});
    members.put("readme.txt", new byte[] {1});
    Publication set = Publications.read(zip("eiopa_rfr_20191231_0_0.zip", members));

    assertThat(set.date()).isEqualTo("2014-12-31");
    assertThat(set.areas()).containsOnlyKeys("EUR", "GB", "LV");
    assertThat(set.area("UK").va()).isEqualTo(0.0029);
    assertThat(set.area("LV").va()).isNull();
    assertThat(set.area("GBP").ufr()).isEqualTo(0.042);
    assertThat(set.portfolios()).containsOnlyKeys("EUR", "GBP", "GB", "LV");
    assertThat(set.portfolios().get("LV").holdings())
        .extracting(ReferencePortfolio.Holding::bond)
        .containsExactly("GB", "Finan_2");
  }

  @Test
  void aRenamedWorkbookIsRefused() throws IOException {
    Files.write(folder.resolve(TERMS), terms("30-11-2014", "LLP"));
    Refused.by(() -> Publications.read(folder)).stating("2014-11-30 & 2014-12-31");
  }

  @Test
  void anUnknownLayoutIsRefused() throws IOException {
    Files.write(folder.resolve(TERMS), terms("31-12-2014", "FSP"));
    Refused.by(() -> Publications.read(folder)).at("sheet RFR_spot_no_VA:5:B", "layout");
  }

  @Test
  void twoMonthsInOneFolderAreRefused() throws IOException {
    Files.write(folder.resolve(TERMS), terms("31-12-2014", "LLP"));
    Files.write(folder.resolve("EIOPA_RFR_20150131_VA_portfolios.xlsx"), portfolios());
    assertThatThrownBy(() -> Publications.read(folder)).hasMessageContaining("mixes workbooks");
  }

  @Test
  void damagedFilesAreRefused() throws IOException {
    byte[] workbook = terms("31-12-2014", "LLP");
    Path zip = zip("set.zip", Map.of(TERMS, workbook));
    byte[] whole = Files.readAllBytes(zip);
    Files.write(zip, Arrays.copyOf(whole, whole.length / 2));
    Refused.by(() -> Publications.read(zip)).at("set.zip", "whole zip");

    Files.write(folder.resolve(TERMS), Arrays.copyOf(workbook, workbook.length / 2));
    Refused.by(() -> Publications.read(folder)).at(TERMS, "readable");
  }

  private Path zip(String name, Map<String, byte[]> members) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return folder.resolve(name);
  }

  static byte[] terms(String date, String llpLabel) {
    return Workbooks.write(
        workbook -> {
          workbook.createSheet("Main_Menu").createRow(0).createCell(0).setCellValue(date);
          for (String name : List.of("RFR_spot_no_VA", "RFR_spot_with_VA")) {
            XSSFSheet sheet = workbook.createSheet(name);
            row(sheet, 3, "", "EUR_31_12_2014_SWP", "GBP_31_12_2014_SWP", "LVL_31_12_2014_SWP");
            row(sheet, 5, llpLabel, 20, 50, 20);
            row(sheet, 6, "Convergence", 40, 40, 40);
            row(sheet, 7, "UFR", 4.2, 4.2, 4.2);
            row(sheet, 8, "alpha_fit", 0.1, 0.1, 0.1);
            row(sheet, 10, "VA", 18, 28.999999999999996, "N/c");
            double on = name.contains("with") ? 1 : 0;
            IntStream.rangeClosed(1, 150)
                .forEach(
                    year ->
                        row(sheet, 10 + year, year, 0.01 + on * 0.0018, 0.02 + on * 0.0029, 0.01));
          }
        });
  }

  static byte[] portfolios() {
    return Workbooks.write(
        workbook -> {
          sheet(workbook, "VA_Weights", "Central Govts", 0.4, "EUR", "GBP", "LVL")
              .forEach(row -> row.createCell(3).setCellValue(0.3));
          for (String suffix : List.of("_Comp", "_Dur")) {
            sheet(workbook, "VA_C_Govts" + suffix, "GBP", 1, "EUR", "GBP");
            sheet(workbook, "VA_N_Govts" + suffix, "GBP", 1, "GBP", "LVL");
            sheet(workbook, "VA_C_Corps" + suffix, "Finan_2", 1, "EUR", "GBP", "LVL");
          }
        });
  }

  private static XSSFSheet sheet(
      XSSFWorkbook workbook, String name, String heading, double value, String... keys) {
    XSSFSheet sheet = workbook.createSheet(name);
    row(sheet, 10, "", heading);
    IntStream.range(0, keys.length).forEach(i -> row(sheet, 11 + i, keys[i], value));
    return sheet;
  }

  /** The values start in column B. */
  private static void row(XSSFSheet sheet, int number, Object... values) {
    Row row = sheet.createRow(number - 1);
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Number value) {
        row.createCell(i + 1).setCellValue(value.doubleValue());
      } else {
        row.createCell(i + 1).setCellValue(values[i].toString());
      }
    }
  }
}
