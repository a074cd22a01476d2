package dev.ballast.regime;

import dev.ballast.facts.NumberTable;
import dev.ballast.model.Problems;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table of a {@link DataFiles} parameter. It is read when it is first needed, because most
 * closes need none. Safe to share between threads.
 */
final class DataFile {
  private static final String SUFFIX = ".csv";

  private final String name;
  private final Supplier<Content> source;
  private @Nullable Content content;
  private @Nullable NumberTable table;

  DataFile(String path, Supplier<Content> source) {
    this.name =
        path.substring(
            Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1,
            path.length() - SUFFIX.length());
    this.source = source;
  }

  static boolean isNamed(String path) {
    return path.endsWith(SUFFIX);
  }

  /** The file's name, without its folder and suffix. */
  String name() {
    return name;
  }

  String fileName() {
    return name + SUFFIX;
  }

  synchronized Content content() {
    if (content == null) {
      content = source.get();
    }
    return content;
  }

  synchronized NumberTable table() {
    if (table == null) {
      table = read(content());
    }
    return table;
  }

  /** The first column names the rows, and every other cell is a number. */
  private NumberTable read(Content file) {
    Problems problems = new Problems();
    String key = file.text().split("[,;\\t\\r\\n]", 2)[0].replace("\"", "").strip();
    Table sheet =
        Table.open(
            file,
            name,
            new Layout("", Map.of(), null, null, true),
            Columns.required(key),
            problems);
    List<String> columns = sheet.otherHeadings(Columns.required(key));
    Map<String, double[]> rows = new LinkedHashMap<>();
    sheet.read(
        new Columns(Stream.concat(Stream.of(key), columns.stream()).toList(), List.of()),
        row -> {
          double[] cells =
              columns.stream()
                  .mapToDouble(column -> row.get(column).required().number().orElse(Double.NaN))
                  .toArray();
          if (rows.put(row.get(key).required().text(), cells) != null) {
            row.get(key).reject("an earlier row has this name too. Keep one.");
          }
          return Optional.of(cells);
        });
    problems.refuseIfAny();
    return new NumberTable(file.source(), columns, rows);
  }
}
