package dev.ballast.qrt;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.ballast.figure.Result;
import dev.ballast.model.TemplateRows;
import dev.ballast.table.CsvText;
import dev.ballast.table.Output;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyText;
import java.util.List;

/** Writes {@code qrt.csv}: one line for each filled cell, for a filing product to read. */
public final class QrtCsv {
  public static final String FILE = "qrt.csv";

  static final List<String> HEADER = List.of("template", "row", "column", "key", "value");

  /** In place of a template, this marks the last line of a result that is not for filing. */
  static final String STATUS = "status";

  private QrtCsv() {}

  public static byte[] of(Result result) {
    return output(Templates.of(result)).bytes();
  }

  public static Output output(Templates templates) {
    return out -> {
      try (CsvWriter csv = CsvText.writer(out)) {
        csv.writeRecord(HEADER);
        for (Template template : templates.reported()) {
          for (FiledCell cell : template.facts()) {
            write(csv, template, cell.point(), CsvText.guarded(cell.key()), cell.spelt());
          }
          template.lists().forEach(list -> write(csv, template, list));
        }
        if (!templates.result().fileable()) {
          csv.writeRecord(STATUS, "", "", "", templates.result().status());
        }
      }
    };
  }

  private static void write(CsvWriter csv, Template template, TemplateRows list) {
    FormTable table = template.tableOf(list);
    int keys = table.keys().size();
    List<DataPoint> points =
        list.columns().stream()
            .skip(keys)
            .map(column -> table.points().get(table.indexOf(column)))
            .toList();
    for (List<String> row : list.rows()) {
      String key = CsvText.guarded(KeyText.of(table, row.subList(0, keys)));
      for (int i = 0; i < points.size(); i++) {
        if (!row.get(keys + i).isEmpty()) {
          write(csv, template, points.get(i), key, row.get(keys + i));
        }
      }
    }
  }

  private static void write(
      CsvWriter csv, Template template, DataPoint point, String key, String value) {
    csv.writeRecord(
        template.code(),
        point.row(),
        point.column(),
        key,
        point.type().isNumber() ? value : CsvText.guarded(value));
  }
}
