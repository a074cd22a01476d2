package dev.ballast.workbench.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.input.TableShape;
import dev.ballast.input.TableTrial;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Survey;
import dev.ballast.workbench.data.CaseSources;
import dev.ballast.workbench.data.Mapping;
import dev.ballast.workbench.data.Sheet;
import dev.ballast.workbench.data.Sheets;
import dev.ballast.workbench.data.TableSource;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.web.Visit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says which table a sheet is and which heading is which column, with a preview by the close's own
 * reader.
 */
public final class MatchPage {
  private final Visit visit;
  private final Sheet sheet;
  private final Optional<TableSource> present;
  private final String table;
  private final Optional<Mapping> mapping;
  private final Map<String, List<String>> labels;
  private final boolean suggested;
  private List<Problem> refused = List.of();

  private MatchPage(Visit visit) {
    this.visit = visit;
    this.sheet =
        visit.services().sheets().find(visit.quarter(), visit.field("file"), visit.field("sheet"));
    this.present = present(visit, sheet);
    this.table =
        visit.has("table")
            ? visit.field("table")
            : present.map(TableSource::table).or(sheet::likelyTable).orElse("");
    if (!table.isEmpty() && !tables().contains(table)) {
      throw new Absent();
    }
    Survey rows = Sheets.open(visit.quarter(), sheet);
    // The form's fields belong to the table that it was drawn for.
    boolean filled = visit.field("drawn-for").equals(table);
    this.suggested = !filled && stored().isEmpty();
    this.mapping =
        TableShape.named(table)
            .map(
                shape ->
                    filled
                        ? fromForm(shape)
                        : stored()
                            .map(source -> Mapping.of(shape, sheet, source))
                            .or(
                                () ->
                                    rivals().stream()
                                        .filter(rival -> rival.suits(sheet))
                                        .findFirst()
                                        .map(rival -> Mapping.of(shape, sheet, rival))
                                        .filter(
                                            like ->
                                                like.constants()
                                                    .keySet()
                                                    .containsAll(like.missing())))
                            .orElseGet(() -> Mapping.suggested(shape, sheet, rows)));
    this.labels = mapping.map(found -> found.strangeLabels(rows)).orElse(Map.of());
  }

  public static void show(Visit visit) {
    visit.show("match", new MatchPage(visit));
  }

  public static void preview(Visit visit) {
    visit.show(visit.header("HX-Request").isEmpty() ? "match" : "matchForm", new MatchPage(visit));
  }

  public static void save(Visit visit) {
    MatchPage page = new MatchPage(visit);
    visit.note(page.sheet.label() + " as " + (page.table.isEmpty() ? "nothing" : page.table));
    try {
      page.check();
      DataChanges.change(
          visit,
          "data",
          page::store,
          page.sheet.label()
              + (page.table.isEmpty()
                  ? " is not read any more."
                  : " is now read as " + page.table + "."));
    } catch (Refusal refusal) {
      page.refused = refusal.problems();
      visit.status(422).show("match", page);
    }
  }

  /** The source that reads a sheet now. */
  static Optional<TableSource> present(Visit visit, Sheet sheet) {
    int sheets = visit.services().sheets().of(visit.quarter(), sheet.file()).sheets().size();
    return CaseSources.of(visit.quarter()).all().stream()
        .filter(source -> source.reads(sheet, sheets))
        .findFirst();
  }

  public Visit visit() {
    return visit;
  }

  public Sheet sheet() {
    return sheet;
  }

  public String table() {
    return table;
  }

  public Optional<Mapping> mapping() {
    return mapping;
  }

  public Map<String, List<String>> labels() {
    return labels;
  }

  public boolean isSuggested() {
    return suggested;
  }

  public List<Problem> refused() {
    return refused;
  }

  public List<String> tables() {
    return CaseTable.ALL.stream().map(CaseTable::name).toList();
  }

  /** The sources as the user first saw them, however often the form has been drawn since. */
  public String seen() {
    return visit.has("seen") ? visit.field("seen") : CaseSources.of(visit.quarter()).fingerprint();
  }

  /** What this table is read from already. A new source either joins those or replaces them. */
  public List<TableSource> rivals() {
    return table.isEmpty() || stored().isPresent()
        ? List.of()
        : CaseSources.of(visit.quarter()).of(table);
  }

  public String toCheck() {
    return stored().map(TableSource::toCheck).orElse("");
  }

  public String sample(int position) {
    return sheet.head().sample().stream()
        .map(row -> row.text(position))
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(3)
        .collect(joining(" · "));
  }

  /** The columns for which the form asks one value for every row. */
  public List<String> constants(Mapping found) {
    return Stream.concat(found.missing().stream(), found.constants().keySet().stream())
        .distinct()
        .toList();
  }

  public TableTrial trial(Mapping found) {
    return TableTrial.of(
        found.shape(),
        source().settings(),
        Content.of(visit.quarter().path(sheet.file())),
        visit.quarter().date());
  }

  private Optional<TableSource> stored() {
    return present.filter(source -> source.table().equals(table));
  }

  private TableSource source() {
    TableSource plain =
        stored().map(TableSource::checked).orElseGet(() -> TableSource.of(table, sheet));
    return mapping.map(found -> found.source(plain)).orElse(plain);
  }

  private Mapping fromForm(TableShape shape) {
    Mapping form =
        new Mapping(
            shape,
            sheet,
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new HashSet<>(visit.fields("negate")),
            new LinkedHashMap<>(),
            new LinkedHashMap<>());
    List<String> headings = sheet.head().headings();
    for (int i = 0; i < headings.size(); i++) {
      if (shape.columns().all().contains(visit.field("heading-" + i))) {
        form.columns().put(headings.get(i), visit.field("heading-" + i));
      }
    }
    for (String column : shape.columns().all()) {
      String constant =
          visit.field("further-column").equals(column)
              ? visit.field("further-value")
              : visit.field("constant-" + column);
      if (!constant.isEmpty() && !form.columns().containsValue(column)) {
        form.constants().put(column, constant);
      }
      List<String> own = visit.fields("label-" + column);
      List<String> values = visit.fields("value-" + column);
      for (int i = 0;
          i < Math.min(own.size(), values.size()) && form.columns().containsValue(column);
          i++) {
        form.label(column, own.get(i), values.get(i));
      }
    }
    // The form cannot show labels of a column that has no fixed choices, so they stay as they are.
    stored()
        .ifPresent(
            source ->
                Mapping.of(shape, sheet, source)
                    .labels()
                    .forEach(
                        (column, pairs) -> {
                          if (shape.choices(column).isEmpty()) {
                            form.labels().put(column, pairs);
                          }
                        }));
    Mapping.OPTIONS.keySet().stream()
        .filter(key -> shape.settings().contains(key) && !visit.field(key).isEmpty())
        .forEach(key -> form.options().put(key, visit.field(key)));
    return form;
  }

  /** Two choices would give wrong figures without a word if they had a default. */
  private void check() {
    if (!table.isEmpty() && !visit.field("drawn-for").equals(table)) {
      throw new Refusal(
          "You have chosen another table. Check its columns below, and then save again.");
    }
    if (mapping
        .filter(
            found ->
                found.shape().settings().contains(Mapping.TIME_UNIT)
                    && !found.options().containsKey(Mapping.TIME_UNIT))
        .isPresent()) {
      throw new Refusal("Say whether the times are in years or in months.");
    }
    if (!rivals().isEmpty() && !visit.has("rivals")) {
      throw new Refusal("Say whether this sheet adds to the table's other rows, or replaces them.");
    }
  }

  private void store(Edit edit) {
    CaseSources sources = CaseSources.of(edit);
    Conflict.unlessSame(
        visit.field("seen"), sources.fingerprint(), "how this quarter's files are read");
    if (stored().isPresent()) {
      sources.set(
          table,
          sources.of(table).stream()
              .map(source -> source.equals(stored().orElseThrow()) ? source() : source)
              .toList());
      return;
    }
    present.ifPresent(
        old -> {
          sources.removeIf(old::equals);
          if (sources.of(old.table()).stream()
              .anyMatch(source -> source.file().equals(sheet.file()) && source.sheet().isEmpty())) {
            throw new Refusal(
                "A file called "
                    + sheet.file()
                    + " is always read as "
                    + old.table()
                    + ". Remove it, or upload it under another name.");
          }
        });
    if (visit.field("rivals").equals("replace")) {
      sources.set(table, List.of(source()));
    } else if (!table.isEmpty()) {
      sources.add(source());
    }
  }
}
