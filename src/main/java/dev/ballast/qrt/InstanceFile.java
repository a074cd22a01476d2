package dev.ballast.qrt;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a whole submission from a file, to validate it. */
public final class InstanceFile {
  static final String BASIC = "S.01.02";

  private InstanceFile() {}

  public static boolean isXbrl(Content file) {
    return !file.isZip() && CellFile.isXml(file);
  }

  /** Reads a table like {@code qrt.csv}, with each number rounded as Ballast would file it. */
  public static Instance read(Content file, EntryPoint entryPoint, Problems faults) {
    CellCollector collector = new CellCollector(entryPoint, List::of, faults);
    readTable(file, collector::add, faults);
    List<Form> forms =
        collector.tables().keySet().stream()
            .map(table -> entryPoint.form(table.code()).orElseThrow())
            .toList();
    Function<String, Optional<String>> basic =
        row ->
            collector.tables().entrySet().stream()
                .filter(table -> table.getKey().template().equals(BASIC))
                .flatMap(
                    table ->
                        table.getValue().values().stream()
                            .map(
                                cells ->
                                    cells.values().get(table.getKey().indexOf(row + " C0010"))))
                .filter(Objects::nonNull)
                .findFirst();
    Instance instance =
        new Instance(
            entryPoint,
            new Instance.Filer(
                basic.apply("R0020").orElse("").replaceFirst("^LEI/", ""),
                basic.apply("R0090").map(LocalDate::parse).orElse(LocalDate.EPOCH),
                basic.apply("R0110").orElse("").replaceFirst(".*:", "")),
            forms);
    collector
        .tables()
        .forEach(
            (table, rows) ->
                rows.forEach(
                    (keys, row) ->
                        row.values()
                            .forEach(
                                (position, value) -> {
                                  DataPoint point = table.points().get(position);
                                  Precision precision = Precision.of(table, point.type());
                                  String filed =
                                      point.type().isNumber() ? precision.round(value) : value;
                                  if (table.isList()) {
                                    instance
                                        .at(table, keys)
                                        .set(position, filed, precision.declared());
                                  } else if (instance.put(
                                          table, point, keys, filed, precision.declared())
                                      == Instance.Placing.CONFLICT) {
                                    faults.add(
                                        collector
                                            .places()
                                            .getOrDefault(
                                                CellCollector.name(table, point, keys),
                                                row.place()),
                                        table.template()
                                            + " "
                                            + point.address()
                                            + " is one fact in XBRL with a cell of another table,"
                                            + " which has another value.");
                                  }
                                })));
    return instance;
  }

  static void readTable(Content file, Consumer<WrittenCell> cells, Problems faults) {
    List<Grid> unread = Grid.readAll(file, grid -> CellList.read(file, grid, cells, faults));
    if (unread.size() == file.workbook().map(workbook -> workbook.sheetNames().size()).orElse(1)) {
      throw new Refusal(
          Location.of(file.name()),
          "is neither an XBRL instance nor a table with the columns "
              + String.join(", ", QrtCsv.HEADER)
              + ".");
    }
  }
}
