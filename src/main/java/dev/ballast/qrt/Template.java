package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A reporting template, filled from a result by the cell map of the result's taxonomy. */
public record Template(
    String code,
    String variant,
    String title,
    List<Row> rows,
    List<Column> columns,
    List<String> notes) {

  public record Column(String code, String label) {}

  /** The cells are in the order of the columns. */
  public record Row(String code, String label, int indent, Unit unit, List<Cell> cells) {}

  /** The origin is a figure's id, or the two columns whose difference this is. */
  public record Cell(double value, String origin) {}

  public static Template fill(String code, Result result) {
    String path = "templates/qrt/" + result.taxonomy() + "/" + code + ".yaml";
    Problems problems = new Problems();
    Yaml map =
        Yaml.parse(
            Content.builtIn(path)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "Ballast has no "
                                + code
                                + " for the taxonomy "
                                + result.taxonomy()
                                + ".")),
            problems);
    Map<String, Yaml> columns = map.get("columns").entries();
    Template template =
        new Template(
            map.get("code").text(),
            map.get("variant").text(),
            map.get("title").text(),
            map.get("rows").entries().entrySet().stream()
                .map(row -> row(row.getKey(), row.getValue(), columns, result))
                .toList(),
            columns.entrySet().stream()
                .map(column -> new Column(column.getKey(), column.getValue().get("label").text()))
                .toList(),
            map.get("notes").items().stream().map(Yaml::text).toList());
    problems.refuseIfAny();
    return template;
  }

  private static Row row(String code, Yaml row, Map<String, Yaml> columns, Result result) {
    String figure = row.get("figure").text();
    Map<String, Cell> cells = new LinkedHashMap<>();
    columns.forEach((column, entry) -> cells.put(column, cell(figure, entry, cells, result)));
    Unit unit = result.figure(cells.values().iterator().next().origin()).unit();
    return new Row(
        code,
        row.get("label").text(),
        row.get("indent").wholeNumber().orElse(0),
        unit,
        List.copyOf(cells.values()));
  }

  private static Cell cell(String figure, Yaml column, Map<String, Cell> earlier, Result result) {
    if (column.get("bases").isAbsent()) {
      String first = column.get("column").text();
      String second = column.get("less").text();
      return new Cell(
          requireNonNull(earlier.get(first)).value() - requireNonNull(earlier.get(second)).value(),
          first + " - " + second);
    }
    String id =
        column.get("bases").items().stream()
            .map(basis -> basis.text() + "." + figure)
            .filter(result.figures()::containsKey)
            .findFirst()
            .orElse(figure);
    return new Cell(result.value(id), id);
  }
}
