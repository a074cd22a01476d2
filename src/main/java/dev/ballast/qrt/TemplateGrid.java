package dev.ballast.qrt;

import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Label;
import dev.ballast.taxonomy.TableKey;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One table of a filled template, as texts for a page.
 *
 * @param rows of an open list, only those that were asked for
 * @param listed how many rows an open list has in all; 0 for any other table
 */
public record TemplateGrid(
    String code, String title, List<Label> columns, List<Row> rows, int listed) {
  /** The label is empty in an open list. */
  public record Row(Label label, String key, boolean total, List<Cell> cells) {}

  /**
   * One cell.
   *
   * @param footing such as {@code calculated}, {@code unknown} or {@code crossed-out}
   * @param origin a figure's id or a formula; for an unknown cell, what is missing
   */
  public record Cell(String text, boolean number, String footing, String origin) {}

  /** The tables of a template; none if it is not filled. */
  public static List<TemplateGrid> of(
      Templates templates, String code, int firstListed, int mostListed) {
    Taxonomy taxonomy = templates.entryPoint().taxonomy();
    List<TemplateGrid> grids = new ArrayList<>();
    templates
        .find(Form.familyOf(code))
        .ifPresent(
            template -> {
              for (FormTable table : new TemplateLayout(template).tables()) {
                if (!table.isList()) {
                  grids.add(closed(taxonomy, template, table));
                } else {
                  template.lists().stream()
                      .filter(list -> list.table().equals(table.code()))
                      .forEach(
                          list -> grids.add(open(taxonomy, table, list, firstListed, mostListed)));
                }
              }
            });
    return grids;
  }

  private static TemplateGrid closed(Taxonomy taxonomy, Template template, FormTable table) {
    Map<String, Map<String, Map<String, FiledCell>>> byRow = new HashMap<>();
    template.cells().stream()
        .filter(cell -> cell.table().equals(table))
        .forEach(
            cell ->
                byRow
                    .computeIfAbsent(cell.point().row(), row -> new TreeMap<>())
                    .computeIfAbsent(cell.key(), key -> new HashMap<>())
                    .put(cell.point().column(), cell));
    List<Row> rows = new ArrayList<>();
    for (Label row : table.rows()) {
      byRow
          .getOrDefault(row.code(), Map.of("", Map.of()))
          .forEach(
              (key, filled) -> {
                List<Cell> cells = new ArrayList<>();
                for (Label column : table.columns()) {
                  FiledCell cell = filled.get(column.code());
                  boolean exists = table.indexOf(DataPoint.address(row.code(), column.code())) >= 0;
                  cells.add(
                      cell != null
                          ? shown(taxonomy, cell)
                          : new Cell("", false, exists ? "blank" : "crossed-out", ""));
                }
                rows.add(new Row(row, key, template.totals().contains(row.code()), cells));
              });
    }
    return new TemplateGrid(table.code(), table.title(), table.columns(), rows, 0);
  }

  private static Cell shown(Taxonomy taxonomy, FiledCell cell) {
    CellValue value = cell.value();
    boolean number = cell.point().type().isNumber();
    String text = "";
    if (value.isFilled() && !number) {
      text = taxonomy.list(cell.point().list()).getOrDefault(value.text(), value.text());
    } else if (value.isFilled()) {
      text =
          cell.point().type() == DataPoint.Type.PERCENT
              ? Numbers.grouped(100 * cell.number(), 2) + "%"
              : Numbers.grouped(cell.number(), cell.isFraction() ? 6 : 0);
    }
    return new Cell(text, number, Names.of(value.footing()), value.origin());
  }

  private static TemplateGrid open(
      Taxonomy taxonomy, FormTable table, TemplateRows list, int first, int most) {
    List<List<String>> page = list.rows().stream().skip(first).limit(most).toList();
    List<Label> columns = new ArrayList<>();
    List<Row> rows =
        page.stream()
            .map(row -> new Row(new Label("", "", "", 0), "", false, new ArrayList<>()))
            .toList();
    for (int i = 0; i < list.columns().size(); i++) {
      int position = i;
      if (page.stream().anyMatch(row -> !row.get(position).isEmpty())) {
        String code = list.columns().get(i);
        TableKey key = i < table.keys().size() ? table.keys().get(i) : null;
        columns.add(
            key == null ? table.label(code).orElseThrow() : new Label(code, key.label(), "", 0));
        Map<String, String> members =
            taxonomy.list(
                key == null ? table.points().get(table.indexOf(code)).list() : key.list());
        boolean number = key == null && table.points().get(table.indexOf(code)).type().isNumber();
        for (int row = 0; row < page.size(); row++) {
          String text = page.get(row).get(i);
          rows.get(row)
              .cells()
              .add(
                  new Cell(
                      members.getOrDefault(text, text),
                      number,
                      list.supplied() ? "stated" : "calculated",
                      ""));
        }
      }
    }
    return new TemplateGrid(table.code(), table.title(), columns, rows, list.rows().size());
  }
}
