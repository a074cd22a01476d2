package dev.ballast.input;

import dev.ballast.Ballast;
import dev.ballast.model.Case;
import dev.ballast.table.Workbooks;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A copy of the example in which one table is replaced by an export. */
final class Exported {
  private final Path folder;
  private final String settings;

  Exported(Path folder) throws IOException {
    this.folder = Example.copyTo(folder);
    this.settings = Files.readString(folder.resolve("case.yaml"));
  }

  Exported write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** Writes a workbook from pairs of a sheet's name and its comma-separated text. */
  Exported workbook(String name, String... sheets) throws IOException {
    Files.write(
        folder.resolve(name),
        Workbooks.write(
            workbook -> {
              for (int i = 0; i < sheets.length; i += 2) {
                XSSFSheet sheet = workbook.createSheet(sheets[i]);
                List<String> lines = sheets[i + 1].lines().toList();
                for (int number = 0; number < lines.size(); number++) {
                  XSSFRow row = sheet.createRow(number);
                  String[] cells = lines.get(number).split(",", -1);
                  for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                      row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                    } else {
                      row.createCell(column).setCellValue(cells[column]);
                    }
                  }
                }
              }
            }));
    return this;
  }

  /** Reads the case with these entries under {@code tables}. */
  Case read(String tables) throws IOException {
    write("case.yaml", settings + "\ntables:\n" + tables.indent(2));
    return Ballast.readCase(folder);
  }
}
