package dev.ballast.qrt;

import dev.ballast.figure.Submission;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a submission holds besides its figures: stated cells, supplied cells and open lists. */
final class UsersCells {
  private final Submission submission;
  private final EntryPoint entryPoint;
  private final Filler.Objections objections;

  UsersCells(Submission submission, EntryPoint entryPoint, Filler.Objections objections) {
    this.submission = submission;
    this.entryPoint = entryPoint;
    this.objections = objections;
  }

  boolean supplies(String family) {
    return tablesOf(family).anyMatch(TemplateRows::supplied)
        || (submission.cells().keySet().stream()
                .anyMatch(name -> Form.familyOf(name).equals(family))
            && !CellMap.exists(entryPoint.taxonomy(), family));
  }

  Stream<TemplateRows> lists(Form form) {
    return tablesOf(form.family())
        .filter(rows -> form.table(rows.table()).isList() && !rows.rows().isEmpty());
  }

  /** The stated and supplied cells of the form's tables that are not lists. */
  List<FiledCell> cells(Form form) {
    Map<String, FiledCell> cells = new LinkedHashMap<>();
    Consumer<FiledCell> add =
        cell -> {
          FiledCell earlier = cells.putIfAbsent(cell.place(), cell);
          if (earlier != null && !earlier.agreesWith(cell.value())) {
            objections.add(
                cell,
                "%s gives this cell as %s, and this says %s. Keep one."
                    .formatted(earlier.value().origin(), earlier.spelt(), cell.spelt()));
          }
        };
    submission
        .cells()
        .forEach(
            (name, text) -> {
              if (Form.familyOf(name).equals(form.family())) {
                stated(form, name.substring(name.indexOf(' ') + 1), text).ifPresent(add);
              }
            });
    tablesOf(form.family())
        .filter(rows -> !form.table(rows.table()).isList())
        .forEach(rows -> cellsOf(form.table(rows.table()), rows).forEach(add));
    return List.copyOf(cells.values());
  }

  private Optional<FiledCell> stated(Form form, String address, String text) {
    return form.tableWith(address)
        .flatMap(
            table -> {
              DataPoint point = table.points().get(table.indexOf(address));
              List<String> keys = Collections.nCopies(table.keys().size(), "");
              try {
                if (!table.keys().stream().allMatch(entryPoint.taxonomy()::mayOmit)) {
                  throw new IllegalArgumentException(
                      "this cell is repeated, by country or currency for example, and cannot be"
                          + " stated here. Supply it in a file, under "
                          + FilingOptions.TEMPLATES_KEY
                          + ".");
                }
                return Optional.of(
                    new FiledCell(
                        table,
                        point,
                        keys,
                        CellText.value(
                            point,
                            CellText.read(entryPoint.taxonomy(), point, text),
                            FilingOptions.CELLS_KEY)));
              } catch (IllegalArgumentException e) {
                objections.add(
                    new FiledCell(table, point, keys, CellValue.unknown(FilingOptions.CELLS_KEY)),
                    String.valueOf(e.getMessage()));
                return Optional.empty();
              }
            });
  }

  private static List<FiledCell> cellsOf(FormTable table, TemplateRows rows) {
    int keys = table.keys().size();
    List<FiledCell> cells = new ArrayList<>();
    for (List<String> row : rows.rows()) {
      for (int i = keys; i < row.size(); i++) {
        if (!row.get(i).isEmpty()) {
          DataPoint point = table.points().get(table.indexOf(rows.columns().get(i)));
          cells.add(
              new FiledCell(
                  table,
                  point,
                  row.subList(0, keys),
                  CellText.value(point, row.get(i), rows.source())));
        }
      }
    }
    return cells;
  }

  private Stream<TemplateRows> tablesOf(String family) {
    return submission.tables().stream().filter(rows -> Form.familyOf(rows.table()).equals(family));
  }
}
