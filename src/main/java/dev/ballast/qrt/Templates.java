package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateRows;
import dev.ballast.model.Undertaking;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The templates of a close, filled from its result by the cell maps of the result's taxonomy. */
public final class Templates {
  private final Result result;
  private final EntryPoint entryPoint;
  private final List<Template> filled;

  Templates(Result result, List<Template> filled) {
    this.result = result;
    this.entryPoint = entryPointOf(result);
    this.filled = List.copyOf(filled);
  }

  public static Templates of(Result result) {
    return of(
        result,
        (cell, reason) -> {
          throw new Refusal(cell.table().template() + " " + cell.place() + ": " + reason);
        });
  }

  /** Fills the templates of the result's set that may be due, or that the user supplies. */
  static Templates of(Result result, Filler.Objections objections) {
    EntryPoint entryPoint = entryPointOf(result);
    CloseView close = new CloseView(result);
    UsersCells users = new UsersCells(result.submission(), entryPoint, objections);
    List<Template> filled = new ArrayList<>();
    for (String family : entryPoint.families()) {
      Submission.Duty duty = result.submission().duties().get(family);
      boolean supplied = users.supplies(family);
      if (!family.equals(ContentTable.FAMILY)
          && (supplied
              || (duty == null
                  ? CellMap.exists(entryPoint.taxonomy(), family)
                  : duty.need() != Submission.Need.NOT_DUE))) {
        Form form = entryPoint.form(family).orElseThrow();
        CellMap map = CellMap.of(entryPoint.taxonomy(), form);
        boolean ruledOut =
            !map.due().isEmpty() && map.due().stream().allMatch(name -> close.says(name, "no"));
        // A template that only the user can fill has no sheet until it is supplied.
        if (supplied
            || users.lists(form).findAny().isPresent()
            || (!map.mappings().isEmpty() && !ruledOut)) {
          filled.add(fill(entryPoint, form, map, close, users, objections));
        }
      }
    }
    Predicate<Template> isMapped =
        template -> CellMap.exists(entryPoint.taxonomy(), template.form().family());
    if (!filled.stream().allMatch(isMapped)) {
      Map<String, CellValue> calculated = calculatedFacts(filled);
      filled.replaceAll(
          template -> isMapped.test(template) ? template : withSharedFacts(template, calculated));
    }
    Set<String> reported =
        filled.stream()
            .filter(Template::isReported)
            .map(template -> template.form().family())
            .collect(Collectors.toSet());
    entryPoint
        .form(ContentTable.FAMILY)
        .ifPresent(
            content ->
                filled.add(
                    0,
                    fill(
                        entryPoint,
                        content,
                        ContentTable.map(
                            entryPoint.taxonomy(),
                            content,
                            reported,
                            result.submission().duties(),
                            users.cells(content)),
                        close,
                        users,
                        objections)));
    return new Templates(result, filled);
  }

  public static EntryPoint entryPointOf(Result result) {
    return EntryPoint.of(result.taxonomy(), result.submission().set(), result.submission().isEcb());
  }

  /** The values that Ballast has worked out, by the fact that each is in XBRL. */
  static Map<String, CellValue> calculatedFacts(List<Template> templates) {
    Map<String, CellValue> facts = new HashMap<>();
    templates.stream()
        .flatMap(template -> template.facts().stream())
        .filter(
            cell ->
                cell.value().footing() != CellValue.Footing.STATED
                    && cell.value().footing() != CellValue.Footing.DEFAULT)
        .forEach(cell -> facts.putIfAbsent(cell.fact(), cell.value()));
    return facts;
  }

  /** The cells of a form that are the same fact as one of these, and so need not be supplied. */
  static List<FiledCell> shared(Form form, Map<String, CellValue> facts) {
    List<FiledCell> cells = new ArrayList<>();
    for (FormTable table : form.tables()) {
      List<String> noKeys = Collections.nCopies(table.keys().size(), "");
      for (DataPoint point : table.points()) {
        CellValue value = facts.get(new FiledCell(table, point, noKeys, CellValue.BLANK).fact());
        if (value != null) {
          cells.add(new FiledCell(table, point, noKeys, value));
        }
      }
    }
    return cells;
  }

  /**
   * A validator sees such cells as filled, so the workbook and the table of cells show them too.
   */
  private static Template withSharedFacts(Template template, Map<String, CellValue> calculated) {
    Map<String, FiledCell> cells = new TreeMap<>();
    template.cells().forEach(cell -> cells.put(cell.place(), cell));
    // A supplied value that disagrees is kept, so that it can be refused.
    shared(template.form(), calculated)
        .forEach(
            cell ->
                cells.merge(
                    cell.place(), cell, (own, same) -> own.agreesWith(same.value()) ? same : own));
    return new Template(
        template.form(),
        template.totals(),
        List.copyOf(cells.values()),
        template.lists(),
        template.remarks());
  }

  private static Template fill(
      EntryPoint entryPoint,
      Form form,
      CellMap map,
      CloseView close,
      UsersCells users,
      Filler.Objections objections) {
    return new Template(
        form,
        map.totals(),
        new Filler(entryPoint.taxonomy(), form, map, close, users.cells(form), objections).cells(),
        users.lists(form).toList(),
        map.remarks().stream()
            .filter(
                remark ->
                    remark.condition().isEmpty() || close.says(remark.condition(), remark.answer()))
            .toList());
  }

  Result result() {
    return result;
  }

  EntryPoint entryPoint() {
    return entryPoint;
  }

  /** In the set's order. Some may have nothing to report. */
  List<Template> all() {
    return filled;
  }

  List<Template> reported() {
    return filled.stream().filter(Template::isReported).toList();
  }

  /** Whether a template may be due and is missing, or is there but has cells that nobody knows. */
  boolean isWanting(String family) {
    Submission.Duty duty = result.submission().duties().get(family);
    return find(family)
        .filter(Template::isReported)
        .map(template -> !template.where(CellValue.Footing.UNKNOWN).isEmpty())
        .orElse(duty != null && duty.need() != Submission.Need.NOT_DUE);
  }

  Optional<Template> find(String family) {
    return filled.stream().filter(template -> template.form().family().equals(family)).findFirst();
  }

  /** The facts as they are filed, with a mark in each cell that is unknown. */
  public Instance instance() {
    Undertaking undertaking = result.undertaking();
    Instance instance =
        new Instance(
            entryPoint,
            new Instance.Filer(undertaking.lei(), result.date(), undertaking.currency()),
            reported().stream().map(Template::form).toList());
    // Of two cells that are one fact, the calculated one gives the value.
    reported().stream()
        .flatMap(template -> template.cells().stream())
        .sorted(Comparator.comparing(cell -> cell.value().footing() == CellValue.Footing.STATED))
        .forEach(
            cell ->
                instance.put(
                    cell.table(),
                    cell.point(),
                    cell.keys(),
                    cell.filed(),
                    cell.precision().declared()));
    filled.forEach(
        template -> template.lists().forEach(list -> add(instance, template.tableOf(list), list)));
    return instance;
  }

  /** Adds rows to an instance, with each number rounded as it is filed. */
  static void add(Instance instance, FormTable table, TemplateRows rows) {
    int keys = table.keys().size();
    int[] points = rows.columns().stream().skip(keys).mapToInt(table::indexOf).toArray();
    List<DataPoint> tagged = Arrays.stream(points).mapToObj(table.points()::get).toList();
    List<Precision> precisions =
        tagged.stream().map(point -> Precision.of(table, point.type())).toList();
    for (List<String> row : rows.rows()) {
      List<String> key = List.copyOf(row.subList(0, keys));
      KeyedCells cells = instance.at(table, key);
      for (int i = 0; i < points.length; i++) {
        String text = row.get(keys + i);
        if (!text.isEmpty()) {
          cells.set(
              points[i],
              tagged.get(i).type().isNumber() ? precisions.get(i).round(text) : text,
              precisions.get(i).declared());
        }
      }
    }
  }
}
