package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Attachment;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.TemplateRows;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells in the files under {@code filing.templates}, merged with the lists that Ballast fills.
 */
final class SuppliedTemplates {
  private final EntryPoint entryPoint;
  private final Problems problems;
  private final List<TemplateRows> tables;
  private final Map<String, Location> places = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /**
   * @param isLaw false under a regime for comparison, whose taxonomy the files need not be made for
   */
  SuppliedTemplates(Case subject, Result result, boolean isLaw, Problems problems) {
    this.entryPoint = Templates.entryPointOf(result);
    this.problems = problems;
    this.tables = new ArrayList<>(result.submission().tables());
    Instance.Filer filer =
        new Instance.Filer(
            subject.undertaking().lei(), subject.date(), subject.undertaking().currency());
    for (Attachment file : subject.filing().templates()) {
      CellCollector collector =
          new CellCollector(
              entryPoint,
              () ->
                  EntryPoint.all().stream()
                      .filter(other -> !isLaw || other.taxonomy().equals(entryPoint.taxonomy()))
                      .toList(),
              problems);
      problems
          .attempt(
              () ->
                  CellFile.read(
                      Content.of(file.source().file(), file.bytes()),
                      entryPoint,
                      filer,
                      cell -> {
                        if (file.only().isEmpty()
                            || file.only().stream()
                                .anyMatch(
                                    code -> Duties.covers(code, Form.familyOf(cell.template())))) {
                          collector.add(cell);
                        }
                      },
                      problems))
          .filter(sheets -> !sheets.isEmpty())
          .ifPresent(
              sheets ->
                  findings.add(
                      Finding.warning(
                              "supplied-cells-unused",
                              "These sheets of %s hold no template, and are not read: %s."
                                  .formatted(file.source().file(), Names.few(sheets)))
                          .citing(TemplateChecks.SOURCE)));
      // A table has no date, so the year's figures could otherwise fill a later quarter's cells.
      if (entryPoint.set() == TemplateSet.QUARTERLY
          && collector.elsewhere().values().stream()
              .anyMatch(home -> home.set() == TemplateSet.ANNUAL)) {
        findings.add(
            Finding.note(
                    "supplied-cells-unused",
                    "%s is not used, because it has annual cells, such as those of %s."
                        .formatted(file.source().file(), Names.few(collector.elsewhere().keySet())))
                .citing(TemplateChecks.SOURCE));
      } else {
        add(file.source().file(), collector);
      }
    }
  }

  List<TemplateRows> tables() {
    return tables;
  }

  List<Finding> findings() {
    return findings;
  }

  /** Where a supplied cell stands. */
  Optional<Location> placeOf(FiledCell cell) {
    return places.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(
            places.get(
                cell.value().origin()
                    + " "
                    + CellCollector.name(cell.table(), cell.point(), cell.keys())));
  }

  private void add(String file, CellCollector collector) {
    collector.places().forEach((name, place) -> places.put(file + " " + name, place));
    collector
        .tables()
        .forEach(
            (table, rows) -> {
              Optional<TemplateRows> earlier =
                  tables.stream()
                      .filter(each -> table.isList() && each.table().equals(table.code()))
                      .findFirst();
              earlier.ifPresent(tables::remove);
              tables.add(
                  earlier
                      .map(list -> merged(table, list, rows, file))
                      .orElseGet(() -> CellCollector.rows(table, rows, file, true)));
            });
    Set<String> passedOver = collector.elsewhere().keySet();
    if (!passedOver.isEmpty()) {
      findings.add(
          Finding.note(
                  "supplied-cells-unused",
                  "%s has cells of %s that %s does not have. They are left out."
                      .formatted(file, Names.few(passedOver), entryPoint))
              .citing(TemplateChecks.SOURCE));
    }
    if (collector.tables().isEmpty() && passedOver.isEmpty()) {
      findings.add(
          Finding.warning("supplied-cells-unused", file + " has no cell that is filled in.")
              .citing(TemplateChecks.SOURCE));
    }
  }

  /**
   * A file can fill further columns of a list that Ballast makes, but can neither change it nor add
   * rows.
   */
  private TemplateRows merged(
      FormTable table, TemplateRows list, Map<List<String>, CellCollector.Row> added, String file) {
    int keys = table.keys().size();
    Map<List<String>, CellCollector.Row> rows = new LinkedHashMap<>();
    for (List<String> row : list.rows()) {
      Map<Integer, String> values = new HashMap<>();
      IntStream.range(keys, row.size())
          .filter(i -> !row.get(i).isEmpty())
          .forEach(i -> values.put(table.indexOf(list.columns().get(i)), row.get(i)));
      rows.put(row.subList(0, keys), new CellCollector.Row(Location.NOWHERE, values));
    }
    added.forEach(
        (key, row) -> {
          CellCollector.Row own = rows.get(key);
          if (own != null) {
            row.values()
                .forEach(
                    (point, value) -> merge(table, own, point, value, row.place(), list.source()));
          } else if (list.supplied()) {
            rows.put(key, row);
          } else {
            problems.add(
                row.place(),
                "Ballast lists %s from %s, and has no row with the key %s. Add it there, or take only the other templates from this file, with 'only'."
                    .formatted(table.code(), list.source(), KeyText.of(table, key)));
          }
        });
    return CellCollector.rows(table, rows, list.source() + " and " + file, list.supplied());
  }

  private void merge(
      FormTable table,
      CellCollector.Row row,
      int position,
      String value,
      Location place,
      String source) {
    String earlier = row.values().putIfAbsent(position, value);
    DataPoint point = table.points().get(position);
    if (earlier != null
        && !new FiledCell(table, point, List.of(), CellText.value(point, earlier, source))
            .agreesWith(CellText.value(point, value, ""))) {
      problems.add(
          place,
          "%s %s is %s from %s, and this says %s. Remove it here, or change it there."
              .formatted(table.template(), point.address(), earlier, source, value));
    }
  }
}
