package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.table.CsvText;
import java.util.List;

/** Writes {@code qrt.csv}: one line for each filled cell, for a filing product to read. */
public final class QrtCsv {
  public static final String FILE = "qrt.csv";

  private QrtCsv() {}

  public static byte[] of(Result result) {
    CsvText csv = new CsvText(List.of("template", "row", "column", "key", "value"));
    boolean marked = false;
    for (Template template : Template.all(result)) {
      for (FiledCell cell : template.facts()) {
        DataPoint point = cell.point();
        csv.add(
            template.code(),
            point.row(),
            point.column(),
            cell.key(),
            point.type().isNumber() ? (Object) cell.number() : cell.value().text());
        marked |= cell.value().text().equals(result.status());
      }
    }
    // The public set has no basic information template to show the status, so add a row for it.
    if (!result.fileable() && !marked) {
      csv.add("status", "", "", "", result.status());
    }
    return csv.bytes();
  }
}
