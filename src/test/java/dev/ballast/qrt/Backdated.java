package dev.ballast.qrt;

import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.xbrl.XbrlReader;
import dev.ballast.xbrl.XbrlWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Restates an instance in taxonomy 2.4.0, the latest whose schemas and rules can be had. Each cell
 * keeps its row and column, and a cell or an answer that 2.4.0 lacks is dropped. As a program it
 * converts one file to another, for the benchmark.
 */
public final class Backdated {
  /** The cells that have been renumbered since. */
  private static final Map<String, String> EARLIER =
      Map.of(
          "S.08.01 C0131",
          "C0130",
          "S.05.01 R1210 C0200",
          "R1200 C0200",
          "S.05.01 R2510 C0300",
          "R2500 C0300");

  /** Fitch's European companies have merged since, and the examples name the new one. */
  private static final Map<String, String> EARLIER_ANSWERS = Map.of("s2c_SE:x190", "s2c_SE:x143");

  private Backdated() {}

  public static void main(String[] arguments) throws IOException {
    Problems faults = new Problems();
    Instance read = XbrlReader.read(Content.of(Path.of(arguments[0])), faults);
    faults.refuseIfAny();
    write(of(read), Path.of(arguments[1]));
  }

  static Path write(Instance instance, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      XbrlWriter.write(
          instance, new XbrlWriter.Origin("0.2.0", instance.filer().date().toString(), ""), out);
    }
    return file;
  }

  static Instance of(Instance later) {
    EntryPoint entryPoint =
        Taxonomy.of("2.4.0").entryPoint(later.entryPoint().name()).orElseThrow();
    Instance earlier =
        new Instance(
            entryPoint,
            later.filer(),
            later.filed().stream().flatMap(form -> entryPoint.form(form.code()).stream()).toList());
    for (Form form : later.filed()) {
      entryPoint
          .form(form.code())
          .ifPresent(
              old ->
                  form.tables()
                      .forEach(
                          table -> later.in(table).forEach(row -> copy(table, row, old, earlier))));
    }
    // The table of contents must answer for the templates that 2.4.0 still had, with its own lists.
    Form content = entryPoint.form(ContentTable.FAMILY).orElseThrow();
    FormTable table = content.tables().get(0);
    KeyedCells answers = earlier.at(table, List.of());
    ContentTable.points(content)
        .forEach(
            (family, point) -> {
              Map<String, String> list = entryPoint.taxonomy().list(point.list());
              String answer = answers.value(table.indexOf(point.address()));
              String reported = list.keySet().iterator().next();
              if (earlier.files(family) || answer == null || answer.equals(reported)) {
                answers.set(
                    table.indexOf(point.address()),
                    earlier.files(family) ? reported : Omission.OTHER.in(list).orElseThrow(),
                    0);
              }
            });
    return earlier;
  }

  private static void copy(FormTable table, KeyedCells row, Form old, Instance earlier) {
    Taxonomy taxonomy = earlier.entryPoint().taxonomy();
    for (int i = 0; i < table.points().size(); i++) {
      String value =
          row.value(i) == null ? null : EARLIER_ANSWERS.getOrDefault(row.value(i), row.value(i));
      int decimals = row.decimals(i);
      DataPoint point = table.points().get(i);
      String address =
          EARLIER.getOrDefault(table.template() + " " + point.address(), point.address());
      old.tableWith(address)
          .filter(target -> value != null)
          .ifPresent(
              target -> {
                DataPoint tagged = target.points().get(target.indexOf(address));
                List<String> keys =
                    target.keys().stream()
                        .map(
                            key ->
                                table.keyIndexOf(key.dimension()) < 0
                                    ? ""
                                    : row.keys().get(table.keyIndexOf(key.dimension())))
                        .toList();
                boolean hasKeys =
                    IntStream.range(0, keys.size())
                        .allMatch(
                            key ->
                                !keys.get(key).isEmpty()
                                    || taxonomy.mayOmit(target.keys().get(key)));
                boolean whole =
                    tagged.type() == DataPoint.Type.INTEGER
                        && point.type() == DataPoint.Type.DECIMAL
                        && !value.contains(".");
                boolean fits =
                    tagged.type() == DataPoint.Type.ENUMERATION
                        ? taxonomy.list(tagged.list()).containsKey(value)
                        : whole || tagged.type() == point.type();
                if (hasKeys && fits) {
                  earlier.put(target, tagged, keys, value, whole ? 0 : decimals);
                }
              });
    }
  }
}
