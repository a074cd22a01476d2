package dev.ballast.qrt;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A reporting template, filled from a result by the cell map of the result's taxonomy. */
public final class Template {
  /** The table of contents. It says which other templates are reported, so it is filled last. */
  private static final String CONTENT = "S.01.01";

  private final TemplateForm form;
  private final List<FiledCell> cells;
  private final List<CellMap.Remark> remarks;

  Template(TemplateForm form, List<FiledCell> cells, List<CellMap.Remark> remarks) {
    this.form = form;
    this.cells = List.copyOf(cells);
    this.remarks = List.copyOf(remarks);
  }

  /** Fills the template with this code, such as {@code S.22.01}. Refuses if it is not due. */
  public static Template fill(String code, Result result) {
    return all(result).stream()
        .filter(template -> template.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new Refusal("This close's templates do not include " + code + "."));
  }

  /** Fills the templates of the result's set that are due, in the set's order. */
  static List<Template> all(Result result) {
    return all(
        result,
        (address, reason) -> {
          throw new Refusal(address + ": " + reason);
        });
  }

  static List<Template> all(Result result, BiConsumer<String, String> reject) {
    TaxonomyFolder taxonomy = TaxonomyFolder.of(result.taxonomy());
    List<TemplateForm> forms = taxonomy.forms(result.submission().set());
    CloseView close = new CloseView(result);
    List<Template> filled = new ArrayList<>();
    for (TemplateForm form :
        forms.stream().sorted(Comparator.comparing(each -> each.code().equals(CONTENT))).toList()) {
      List<String> due = form.map().due();
      if (!due.isEmpty()
          && due.stream().allMatch(name -> close.particular(name).equals(Optional.of("no")))) {
        close.answer(form.code(), false);
        continue;
      }
      Template template =
          new Template(
              form,
              new Filler(taxonomy, form, close, reject).cells(),
              form.map().remarks().stream()
                  .filter(
                      remark ->
                          remark.condition().isEmpty()
                              || close
                                  .particular(remark.condition())
                                  .equals(Optional.of(remark.answer())))
                  .toList());
      if (template.isReported()) {
        close.answer(form.code(), true);
      }
      filled.add(template);
    }
    filled.sort(Comparator.comparing(template -> forms.indexOf(template.form)));
    return filled;
  }

  public String code() {
    return form.code();
  }

  /** The codes of the rows that have a value. */
  public List<String> rows() {
    return facts().stream().map(cell -> cell.point().row()).distinct().toList();
  }

  TemplateForm form() {
    return form;
  }

  /** The cells that are filled or unknown. */
  List<FiledCell> cells() {
    return cells;
  }

  /** The cells to file. */
  List<FiledCell> facts() {
    return isReported()
        ? cells.stream().filter(cell -> cell.value().isFilled()).toList()
        : List.of();
  }

  List<CellMap.Remark> remarks() {
    return remarks;
  }

  /** Whether the template has anything to report. Cells filled with defaults do not count. */
  boolean isReported() {
    return cells.stream()
        .map(FiledCell::value)
        .anyMatch(value -> value.isFilled() && value.footing() != CellValue.Footing.DEFAULT);
  }

  List<FiledCell> where(CellValue.Footing footing) {
    return cells.stream().filter(cell -> cell.value().footing() == footing).toList();
  }

  /**
   * Describes some of its cells briefly: a whole column by its code, and other cells by their rows.
   */
  String describe(List<FiledCell> some) {
    Map<String, List<FiledCell>> columns =
        some.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.point().column(), TreeMap::new, Collectors.toList()));
    columns
        .entrySet()
        .removeIf(
            column ->
                column.getValue().size() < 2
                    || column.getValue().size()
                        < cells.stream()
                            .filter(cell -> cell.point().column().equals(column.getKey()))
                            .count());
    List<String> rows =
        some.stream()
            .filter(cell -> !columns.containsKey(cell.point().column()))
            .map(cell -> cell.point().row())
            .distinct()
            .toList();
    List<String> names = Stream.concat(columns.keySet().stream(), rows.stream()).toList();
    int shown = 12;
    return names.stream().limit(shown).collect(joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
