package dev.ballast.workbench.page;

import dev.ballast.input.CaseReader;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.data.CaseSources;
import dev.ballast.workbench.data.GivenRows;
import dev.ballast.workbench.data.Setting;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Visit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of {@code case.yaml} as a form. Only the fields that the user changed are written, so
 * two people can each change their own.
 */
public final class SettingsPage {
  private static final String GIVEN = "given";
  private static final String SEEN = "seen-";

  private final Visit visit;
  private final YamlDocument settings;
  private final Optional<YamlDocument> last;
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final boolean posted;

  private SettingsPage(Visit visit, boolean posted) {
    this.visit = visit;
    this.posted = posted;
    this.settings = visit.quarter().settings();
    this.last =
        visit.quarter().previous().flatMap(quarter -> new Problems().attempt(quarter::settings));
  }

  public static void show(Visit visit) {
    SettingsPage page = new SettingsPage(visit, false);
    List<String> owed = Setting.ALL.stream().filter(page::isOpen).map(Setting::key).toList();
    Panel.close(visit)
        .problems()
        .forEach(
            problem ->
                fieldOf(problem.location())
                    .filter(key -> !owed.contains(key))
                    .ifPresent(key -> page.faults.putIfAbsent(key, problem.message())));
    visit.show("settings", page);
  }

  public static void save(Visit visit) {
    SettingsPage page = new SettingsPage(visit, true);
    try {
      DataChanges.change(visit, "data", page::store, "The settings are saved.");
    } catch (Refusal refusal) {
      refusal
          .problems()
          .forEach(
              problem ->
                  page.faults.putIfAbsent(
                      fieldOf(problem.location()).orElse(""), problem.message()));
      visit.status(422).show("settings", page);
    }
  }

  /** The id of the field that holds a place of {@code case.yaml}. */
  static Optional<String> fieldOf(Location place) {
    return !place.file().equals(CaseReader.FILE)
        ? Optional.empty()
        : Setting.ALL.stream()
            .map(Setting::key)
            .filter(key -> place.column().equals(key) || place.column().startsWith(key + "."))
            .findFirst()
            .or(
                () ->
                    Optional.of(GIVEN).filter(key -> place.column().startsWith("tables." + GIVEN)));
  }

  public Visit visit() {
    return visit;
  }

  public boolean wasRefused() {
    return posted;
  }

  public Map<String, String> faults() {
    return faults;
  }

  public Map<String, List<Setting>> sections() {
    return Setting.ALL.stream()
        .collect(Collectors.groupingBy(Setting::section, LinkedHashMap::new, Collectors.toList()));
  }

  /** What the case holds now. The form sends it back, which shows what the user changed. */
  public String stored(Setting setting) {
    return setting.shown(settings);
  }

  public String value(Setting setting) {
    return posted && isChanged(setting) ? visit.field(setting.key()) : typed(stored(setting));
  }

  public boolean isOpen(Setting setting) {
    return setting.isOwed(settings) || (setting.required() && stored(setting).isEmpty());
  }

  public boolean isOwed(Setting setting) {
    return setting.isOwed(settings);
  }

  public String lastQuarter(Setting setting) {
    return last.filter(found -> setting.quarterly())
        .map(setting::shown)
        .orElse("")
        .replace("\n", ", ");
  }

  /** For a field that is a list to choose from; none for any other. */
  public List<String> choices(Setting setting) {
    Stream<String> choices =
        switch (setting.kind()) {
          case YES_OR_NO -> Stream.of("yes", "no");
          case REGIME -> Regimes.builtIn().stream().map(Regime::id);
          case SET ->
              visit.quarter().inputs().stream()
                  .filter(
                      file -> file.contains("/") || file.toLowerCase(Locale.ROOT).endsWith(".zip"))
                  .map(file -> file.split("/", 2)[0]);
          default -> setting.choices().stream();
        };
    boolean listed =
        setting.kind() == Setting.Kind.YES_OR_NO
            || setting.kind() == Setting.Kind.REGIME
            || setting.kind() == Setting.Kind.SET
            || setting.kind() == Setting.Kind.CHOICE;
    return listed
        ? Stream.of(Stream.of(""), choices, Stream.of(value(setting)))
            .flatMap(some -> some)
            .distinct()
            .toList()
        : List.of();
  }

  public List<GivenRows.Row> given() {
    return Stream.concat(
            (posted && areRowsChanged() ? typedRows() : storedRows()).stream(),
            Stream.of(new GivenRows.Row("", "", "")))
        .toList();
  }

  public String seenRows() {
    return Disk.fingerprint(storedRows().toString());
  }

  private List<GivenRows.Row> storedRows() {
    return GivenRows.of(new CaseSources(settings, visit.quarter().folder()));
  }

  private List<GivenRows.Row> typedRows() {
    return IntStream.range(0, visit.number("given-rows", 0))
        .limit(10_000)
        .mapToObj(
            i ->
                new GivenRows.Row(
                    visit.field("given-figure-" + i),
                    visit.field("given-value-" + i),
                    visit.field("given-reason-" + i)))
        .filter(row -> !row.equals(new GivenRows.Row("", "", "")))
        .toList();
  }

  private boolean isChanged(Setting setting) {
    return visit.has(SEEN + setting.key())
        && !visit.field(setting.key()).equals(typed(visit.field(SEEN + setting.key())));
  }

  private boolean areRowsChanged() {
    return visit.has("given-rows")
        && !Disk.fingerprint(typedRows().toString()).equals(visit.field(SEEN + GIVEN));
  }

  private void store(Edit edit) {
    Problems problems = new Problems();
    List<String> changed = new ArrayList<>();
    for (Setting setting : Setting.ALL) {
      String now = setting.shown(edit.settings());
      Location place = new Location(CaseReader.FILE, 0, setting.key());
      boolean dropped =
          visit.fields("drop").contains(setting.key())
              && setting.isOwed(edit.settings())
              && !isChanged(setting);
      if (isChanged(setting)
          && !now.equals(visit.field(SEEN + setting.key()))
          && !now.equals(visit.field(setting.key()))) {
        problems.add(
            place,
            "Someone has just changed this to '"
                + now
                + "'. Save again to replace that with yours.");
      } else if (isChanged(setting) || dropped) {
        try {
          setting.store(dropped ? "" : visit.field(setting.key()), edit.settings());
          changed.add(setting.key());
        } catch (IllegalArgumentException e) {
          problems.add(place, String.valueOf(e.getMessage()));
        }
      }
    }
    if (areRowsChanged()) {
      List<GivenRows.Row> now = GivenRows.of(CaseSources.of(edit));
      if (!Disk.fingerprint(now.toString()).equals(visit.field(SEEN + GIVEN))) {
        problems.add(
            new Location(CaseReader.FILE, 0, "tables." + GIVEN),
            "Someone has just changed these to "
                + now.stream().map(row -> row.figure() + " = " + row.value()).toList()
                + ". Save again to replace them with yours.");
      }
      GivenRows.store(CaseSources.of(edit), typedRows());
      changed.add(GIVEN);
    }
    visit.note(String.join(", ", changed));
    problems.refuseIfAny();
  }

  /** A value that is owed shows as an empty field. */
  private static String typed(String stored) {
    return stored.equals(Quarter.OWED) ? "" : stored;
  }
}
