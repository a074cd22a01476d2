package dev.ballast.eiopa;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Sheet;
import dev.ballast.table.Xlsx;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** One of EIOPA's workbooks, checked to have the same date inside as in its file name. */
final class EiopaWorkbook {
  /** Row keys are in column B, and values start in column C of row 11, on nearly every sheet. */
  static final int KEY_COLUMN = 2;

  static final int FIRST_COLUMN = 3;
  static final int HEADER_ROW = 10;
  static final int FIRST_ROW = 11;

  private final Source source;
  private final Xlsx workbook;

  EiopaWorkbook(Content file, LocalDate date) {
    this.source = file.source();
    this.workbook = Xlsx.open(file);
    if (sheetNames().isEmpty()) {
      throw new Refusal(Location.of(file.name()), "has no sheets. Download it again.");
    }
    Sheet first = sheet(sheetNames().get(0));
    String stated = first.text(1, 1).replaceAll("^(\\d\\d)-(\\d\\d)-(\\d{4})$", "$3-$2-$1");
    if (stated.matches("\\d{4}-\\d\\d-\\d\\d") && !stated.equals(date.toString())) {
      throw first.refusal(
          1,
          1,
          "the workbook is of %s, but its name says %s. Use EIOPA's files under their own names."
              .formatted(stated, date));
    }
  }

  List<String> sheetNames() {
    return workbook.sheetNames();
  }

  Sheet sheet(String name) {
    return new Sheet(source, workbook, name);
  }

  Optional<Sheet> find(String name) {
    return sheetNames().contains(name) ? Optional.of(sheet(name)) : Optional.empty();
  }
}
