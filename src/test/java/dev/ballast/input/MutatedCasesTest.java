package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.report.terminal.Summary;
import dev.ballast.table.Workbooks;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged case ends in a result or a refusal. */
class MutatedCasesTest {
  @TempDir Path examples;

  @BeforeEach
  void copyTheExamples() throws IOException {
    for (String name :
        List.of("life-2025", "composite-2025", "non-life-2025", "with-profit-2027")) {
      Example.copy(Path.of("examples", name), examples.resolve(name));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "with-profit-2027, with-profit-2027, 20, sii-2027",
    "with-profit-2027, with-profit-2027/market, 20, sii-2027",
    "composite-2025, composite-2025, 20, sii-2016",
    "non-life-2025, non-life-2025, 20, sii-2027",
    "life-2025, life-2025/market, 5, sii-2027",
    "life-2025, life-2025, 5, eiopa-2020"
  })
  void aDamagedTextFile(String example, String folder, int count, String regime)
      throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(examples.resolve(folder))) {
      files = listed.filter(Files::isRegularFile).sorted().toList();
    }
    // Were the sound case refused, so would every damaged one be.
    Rules.close(Ballast.readCase(examples.resolve(example)), regime);
    Trials.run(
        count,
        mutations -> {
          Path file = mutations.oneOf(files);
          byte[] sound = Files.readAllBytes(file);
          try {
            Files.write(file, mutations.text(examples.relativize(file).toString(), sound));
            Case subject = Ballast.readCase(examples.resolve(example));
            Result result = Rules.close(subject, regime);
            assertThat(Summary.of(result)).contains("SCR");
            // The outputs take longer than the close.
            if (mutations.oneIn(5)) {
              assertThat(Ballast.outputs(result)).containsKey("report.html");
            }
          } finally {
            Files.write(file, sound);
          }
        });
  }

  @Tag("slow")
  @Test
  void aDamagedWorkbook() throws IOException {
    Path folder = examples.resolve("with-profit-2027");
    byte[] sound = workbookOf(Files.readAllLines(folder.resolve("assets.csv")));
    Files.delete(folder.resolve("assets.csv"));
    int results =
        Trials.run(
            60,
            mutations -> {
              Files.write(
                  folder.resolve("assets.xlsx"),
                  mutations.oneIn(4)
                      ? mutations.bytes(sound)
                      : mutations.workbook(
                          sound, part -> part.matches(".*(sheet1|workbook|Strings).*")));
              Ballast.readCase(folder);
            });
    assertThat(results).isPositive();
  }

  private static byte[] workbookOf(List<String> lines) {
    return Workbooks.write(
        workbook -> {
          XSSFSheet sheet = workbook.createSheet("assets");
          for (int i = 0; i < lines.size(); i++) {
            Row row = sheet.createRow(i);
            String[] cells = lines.get(i).split(",", -1);
            for (int j = 0; j < cells.length; j++) {
              if (cells[j].matches("[\\d.]+")) {
                row.createCell(j).setCellValue(Double.parseDouble(cells[j]));
              } else if (cells[j].matches("[\\d-]{10}")) {
                row.createCell(j).setCellValue(LocalDate.parse(cells[j]));
              } else {
                row.createCell(j).setCellValue(cells[j]);
              }
            }
          }
          sheet.addMergedRegion(CellRangeAddress.valueOf("Y90:Z90"));
        });
  }
}
