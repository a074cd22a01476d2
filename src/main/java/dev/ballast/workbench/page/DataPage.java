package dev.ballast.workbench.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Finding;
import dev.ballast.input.CaseReader;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Problems;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.data.CaseSources;
import dev.ballast.workbench.data.Intake;
import dev.ballast.workbench.data.Question;
import dev.ballast.workbench.data.Setting;
import dev.ballast.workbench.data.Sheet;
import dev.ballast.workbench.data.Sheets;
import dev.ballast.workbench.data.TableSource;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Headline;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A quarter's files, what each is read as, and all that stands between them and a fileable close.
 */
public final class DataPage {
  private final Visit visit;
  private final Quarter quarter;
  private final Panel close;
  private final Optional<Headline> headline;
  private final String revision;
  private final YamlDocument settings;
  private final List<TableSource> sources;
  private final List<Entry> entries = new ArrayList<>();

  /** One thing that a close cannot do without. */
  public record Step(String text, boolean done, String link) {}

  /**
   * A file, a folder, or one sheet of a workbook.
   *
   * @param sheet null if it holds no table
   * @param use what it is read as; empty if nothing
   * @param suggestion the table that an unread sheet resembles
   */
  public record Entry(
      String file,
      @Nullable Sheet sheet,
      boolean firstOfFile,
      String use,
      String suggestion,
      String fault) {}

  DataPage(Visit visit) {
    this.visit = visit;
    this.quarter = visit.quarter();
    this.revision = quarter.revision();
    this.close = Panel.close(visit);
    this.headline = close.status().headline();
    // A case.yaml that was spoilt by hand must not hide the page that leads to its repair.
    this.settings =
        new Problems()
            .attempt(quarter::settings)
            .orElseGet(() -> YamlDocument.empty(CaseReader.FILE));
    this.sources = new CaseSources(settings, quarter.folder()).all();
    quarter.inputs().stream()
        .filter(file -> !file.equals(CaseReader.FILE))
        .map(this::shownAs)
        .distinct()
        .forEach(this::list);
  }

  public static void show(Visit visit) {
    visit.show("data", new DataPage(visit));
  }

  public static void file(Visit visit) {
    send(visit, visit.field("file"));
  }

  public static void send(Visit visit, String file) {
    if (!visit.quarter().files().contains(file)) {
      throw new Absent();
    }
    visit.download(file, Visit.open(visit.quarter().path(file)));
  }

  public static void zip(Visit visit) {
    Quarter quarter = visit.quarter();
    String name = quarter.insurer().id() + "-" + quarter.date() + ".zip";
    Map<String, byte[]> files =
        quarter.files().stream()
            .filter(quarter::has)
            .collect(
                Collectors.toMap(file -> file, file -> Content.of(quarter.path(file)).bytes()));
    visit.download(name, new ByteArrayInputStream(Bundle.write(name, files)));
  }

  public Visit visit() {
    return visit;
  }

  public Panel close() {
    return close;
  }

  public String revision() {
    return revision;
  }

  public List<Entry> entries() {
    return entries;
  }

  public Optional<Headline> headline() {
    return headline;
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            "EIOPA's zip for this date", quarter.has(settings.text("market", "eiopa")), "#drop"));
    for (CaseTable<?> table : List.of(CaseTable.ASSETS, CaseTable.GROUPS, CaseTable.CASH_FLOWS)) {
      List<TableSource> own = sourcesOf(table.name());
      steps.add(
          new Step(
              "The table of " + table.name().replace("cashflows", "cash flows"),
              !own.isEmpty() && own.stream().noneMatch(this::isAwaited),
              entries.isEmpty() ? "#drop" : "#files"));
    }
    sources.stream()
        .filter(source -> !source.toCheck().isEmpty() && !isAwaited(source))
        .forEach(
            source ->
                steps.add(
                    new Step(
                        "A look at how " + source.label() + " is matched. " + source.toCheck(),
                        false,
                        visit.link("data/match", "file", source.file(), "sheet", source.sheet()))));
    long open =
        Setting.ALL.stream()
            .filter(
                setting ->
                    setting.isOwed(settings)
                        || (setting.required()
                            && setting.kind() != Setting.Kind.SET
                            && setting.shown(settings).isEmpty()))
            .count();
    steps.add(
        new Step(
            open == 0
                ? "The settings"
                : open + (open == 1 ? " value" : " values") + " in the settings",
            open == 0,
            visit.link("data/settings")));
    return steps;
  }

  /**
   * Until then the steps say all that there is to say, and the close's problems would repeat them.
   */
  public boolean isStocked() {
    return steps().stream().allMatch(Step::done) && awaited().isEmpty();
  }

  /** The files that the case names and does not have, each with its tables. */
  public Map<String, String> awaited() {
    return sources.stream()
        .filter(this::isAwaited)
        .collect(
            Collectors.groupingBy(
                TableSource::file,
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.mapping(
                        TableSource::table, Collectors.toCollection(LinkedHashSet::new)),
                    tables -> String.join(", ", tables))));
  }

  /** The files of tables of which no sheet is read. */
  public List<String> unread() {
    return entries.stream()
        .filter(entry -> entry.sheet() != null)
        .map(Entry::file)
        .distinct()
        .filter(
            file ->
                entries.stream()
                    .noneMatch(entry -> entry.file().equals(file) && !entry.use().isEmpty()))
        .toList();
  }

  public boolean wasThereLastQuarter(String file) {
    return quarter.previous().filter(last -> last.has(file)).isPresent();
  }

  /**
   * The unread sheets that need no guess, each the only candidate for a table that the case lacks.
   */
  public List<TableSource> evident() {
    List<Entry> unread = entries.stream().filter(entry -> !entry.suggestion().isEmpty()).toList();
    return unread.stream()
        .filter(
            entry ->
                sourcesOf(entry.suggestion()).isEmpty()
                    && unread.stream()
                            .filter(other -> other.suggestion().equals(entry.suggestion()))
                            .count()
                        == 1)
        .flatMap(
            entry ->
                Stream.ofNullable(entry.sheet())
                    .filter(Sheet::isSelfEvident)
                    .map(sheet -> TableSource.of(entry.suggestion(), sheet)))
        .toList();
  }

  public List<Question> questions() {
    return findings().flatMap(finding -> Question.of(finding).stream()).toList();
  }

  /** The findings that matter for filing and that no answer would settle. */
  public List<Finding> otherFindings() {
    return findings()
        .filter(
            finding ->
                Question.of(finding).isEmpty()
                    && (finding.barsFiling() || finding.severity() != Finding.Severity.NOTE))
        .toList();
  }

  /** Last quarter's justification of a simplification, for the user to confirm or to change. */
  public String lastAnswer(Question question) {
    return quarter
        .previous()
        .flatMap(last -> new Problems().attempt(last::settings))
        .map(question::justificationIn)
        .orElse("");
  }

  public List<Question.Answer> answers() {
    return Question.answers(settings);
  }

  /** Where a problem can be seen in its place; empty if it has none. */
  public static String placeOf(Visit visit, Problem problem) {
    Location at = problem.location();
    if (visit.findQuarter().filter(quarter -> quarter.has(at.file())).isEmpty()) {
      return "";
    }
    if (at.file().equals(CaseReader.FILE)) {
      return SettingsPage.fieldOf(at)
          .map(key -> visit.link("data/settings") + "#" + key)
          .orElse(visit.link("data/text", "file", CaseReader.FILE));
    }
    return Sheet.isTable(at.file())
        ? visit.link(
                "data/sheet",
                "file",
                at.file(),
                "sheet",
                at.sheet(),
                "from",
                SheetPage.startFor(at.row()))
            + (at.row() == 0 ? "" : "#row-" + at.row())
        : "";
  }

  private List<TableSource> sourcesOf(String table) {
    return sources.stream().filter(source -> source.table().equals(table)).toList();
  }

  private Stream<Finding> findings() {
    return headline().stream().flatMap(found -> found.findings().stream());
  }

  private boolean isAwaited(TableSource source) {
    return !source.file().isEmpty() && !new File(quarter.folder().toFile(), source.file()).exists();
  }

  /** A folder of market tables counts as one thing. */
  private String shownAs(String file) {
    String top = file.split("/", 2)[0];
    return quarter.has(top + "/market.yaml") || !useAsSetting(top).isEmpty() ? top : file;
  }

  private void list(String file) {
    String use = useAsSetting(file);
    Sheets.Listing listing =
        use.isEmpty()
            ? visit.services().sheets().of(quarter, file)
            : new Sheets.Listing(file, List.of(), "");
    if (listing.sheets().isEmpty()) {
      entries.add(new Entry(file, null, true, use, "", listing.fault()));
    }
    for (Sheet sheet : listing.sheets()) {
      String tables =
          sources.stream()
              .filter(source -> source.reads(sheet, listing.sheets().size()))
              .map(TableSource::table)
              .distinct()
              .collect(joining(", "));
      entries.add(
          new Entry(
              file,
              sheet,
              sheet.equals(listing.sheets().get(0)),
              tables,
              tables.isEmpty() ? sheet.likelyTable().orElse("") : "",
              ""));
    }
  }

  private String useAsSetting(String file) {
    if (Intake.isListed(settings.get("filing", "templates"), file)) {
      return "templates that you supply";
    }
    if (Intake.isListed(settings.get("filing", "validations"), file)) {
      return "a list of validations";
    }
    return Intake.isListed(settings.get("market", "fx"), file)
        ? "exchange rates"
        : Setting.ALL.stream()
            .filter(
                setting ->
                    setting.kind() == Setting.Kind.SET && setting.shown(settings).equals(file))
            .map(Setting::label)
            .collect(joining(", "));
  }
}
