package dev.ballast.input;

import dev.ballast.model.Problem;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.table.YamlText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One source read on its own, by the reader that a close uses. It is not checked against the other
 * tables.
 *
 * @param firstRows each from a column's name to its cell, after sums, constants and labels
 */
public record TableTrial(List<Map<String, String>> firstRows, int rows, List<Problem> problems) {
  private static final int FIRST_ROWS = 8;

  /** The entry is the source's settings, as {@code case.yaml} would hold them. */
  public static TableTrial of(
      TableShape shape, Map<String, ?> entry, Content file, LocalDate date) {
    Problems problems = new Problems();
    Yaml settings = Yaml.parse(Content.of(CaseReader.FILE, YamlText.of(entry)), problems);
    List<Map<String, String>> first = new ArrayList<>();
    int rows =
        problems
            .attempt(
                () ->
                    read(
                        TableKind.ALL.get(TableShape.ALL.indexOf(shape)),
                        settings,
                        file,
                        date,
                        first,
                        problems))
            .orElse(0);
    return new TableTrial(first, rows, problems.all());
  }

  private static <T> int read(
      TableKind<T> kind,
      Yaml settings,
      Content file,
      LocalDate date,
      List<Map<String, String>> first,
      Problems problems) {
    TableSources<T> sources = new TableSources<>(kind.table(), false, problems);
    sources.add(
        file, new Watched<>(kind.reader().apply(settings, TableShape.emptyCase(date)), first));
    return sources.read(true).map(Rows::rowCount).orElse(0);
  }

  /** Notes the first rows on their way to the real reader. */
  private record Watched<T>(RowReader<T> reader, List<Map<String, String>> first)
      implements RowReader<T> {
    @Override
    public TableSettings settings() {
      return reader.settings();
    }

    @Override
    public Columns header() {
      return reader.header();
    }

    @Override
    public RowReader.Form<T> of(Table table) {
      RowReader.Form<T> form = reader.of(table);
      List<String> present = form.columns().all().stream().filter(table::has).toList();
      return new RowReader.Form<>(
          form.columns(),
          form.asides(),
          row -> {
            if (first.size() < FIRST_ROWS) {
              Map<String, String> cells = new LinkedHashMap<>();
              present.forEach(column -> cells.put(column, row.get(column).text()));
              first.add(cells);
            }
            return form.reader().apply(row);
          });
    }
  }
}
