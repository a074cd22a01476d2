package dev.ballast.workbench.data;

import static java.util.Objects.requireNonNull;

import dev.ballast.input.CaseReader;
import dev.ballast.input.TableShape;
import dev.ballast.input.TableTrial;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Confinement;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.store.Quarter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes files into a quarter, and connects those whose purpose is beyond doubt. It says what it
 * did.
 */
public final class Intake {
  private static final Pattern EIOPA =
      Pattern.compile("(?i).*(\\d{4})(\\d\\d)(\\d\\d)_Term_Structures.*\\.xlsx");
  private static final Pattern ECB = Pattern.compile("(?i)eurofxref.*");
  private static final Pattern CLUTTER =
      Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\.DS_Store|Thumbs\\.db|~\\$.*)|out/.*");

  private final Edit edit;
  private final boolean mayReplace;
  private final List<String> notes = new ArrayList<>();

  /** A file may replace another only if the user has seen the quarter as it is now. */
  public Intake(Edit edit, boolean mayReplace) {
    this.edit = edit;
    this.mayReplace = mayReplace;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Takes any of a quarter's data. A zip that is neither EIOPA's nor the ECB's is unpacked. */
  public void take(List<Content> uploads) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, String> sets = new LinkedHashMap<>();
    for (Content upload : uploads) {
      SortedMap<String, byte[]> members =
          upload.hasSuffix(".zip") && !ECB.matcher(upload.name()).matches()
              ? unpacked(upload)
              : new TreeMap<>();
      Optional<String> date =
          members.containsKey(CaseReader.FILE) ? Optional.empty() : dateOfSet(members.keySet());
      date.ifPresent(day -> sets.put(upload.name(), day));
      files.putAll(
          members.isEmpty() || date.isPresent() ? Map.of(upload.name(), upload.bytes()) : members);
    }
    files.forEach(this::store);
    notes.add("Stored " + Names.few(files.keySet()) + ".");
    // A case that brings its own settings has said how its files are read.
    if (!files.containsKey(CaseReader.FILE)) {
      sets.forEach(this::connectSet);
      files.keySet().stream().filter(ECB.asMatchPredicate()).forEach(this::connectRates);
      files.forEach(
          (name, bytes) -> LayoutChange.follow(edit, name, name, () -> Content.of(name, bytes)));
      rebind(files);
    }
  }

  /** Adds a round of the model's answers. Rounds often come under one name, so each is numbered. */
  public void takeModelResults(Content upload) {
    CaseSources sources = CaseSources.of(edit);
    String table = CaseTable.MODEL_RESULTS.name();
    Confinement.checkUpload(upload.name(), upload.bytes());
    String suffix = upload.name().substring(upload.name().lastIndexOf('.'));
    String name =
        IntStream.iterate(1, round -> round + 1)
            .mapToObj(round -> table + "-" + round + suffix)
            .filter(file -> !edit.has(file))
            .findFirst()
            .orElseThrow();
    // The same model wrote the earlier answers, so their unit and signs hold for these too.
    Map<String, Object> settings = new LinkedHashMap<>();
    sources.of(table).stream()
        .filter(other -> !other.file().isEmpty())
        .reduce((earlier, later) -> later)
        .ifPresent(last -> settings.putAll(last.settings()));
    settings.remove(TableSource.SHEET);
    settings.put(TableSource.FILE, name);
    TableSource source = new TableSource(table, settings);
    TableTrial trial =
        TableTrial.of(
            TableShape.named(table).orElseThrow(),
            source.settings(),
            upload,
            edit.quarter().date());
    if (!trial.problems().isEmpty()) {
      throw new Refusal(trial.problems());
    }
    sources.removeIf(
        other -> other.table().equals(table) && !other.file().isEmpty() && !edit.has(other.file()));
    sources.add(source);
    store(name, upload.bytes());
    notes.add(
        "Stored "
            + trial.rows()
            + " results as "
            + name
            + (settings.size() > 1
                ? ", to be read with the unit, signs and headings of the earlier ones."
                : "."));
  }

  /** Adds templates that the user has filled in. */
  public void takeTemplates(Content upload) {
    store(upload.name(), upload.bytes());
    List<Object> listed = YamlDocument.asList(edit.settings().get("filing", "templates"));
    if (!isListed(listed, upload.name())) {
      listed.add(upload.name());
    }
    edit.settings().set(listed, "filing", "templates");
    notes.add("Stored " + upload.name() + ", whose cells now go into the submission.");
  }

  /** Removes a file or a folder, and whatever in the case names it. */
  public static void remove(Edit edit, String file) {
    YamlDocument settings = edit.settings();
    CaseSources sources = CaseSources.of(edit);
    List<TableSource> before = sources.all();
    sources.removeIf(source -> source.file().equals(file));
    for (TableSource source : sources.all()) {
      if (!before.contains(source) && !source.file().equals(file)) {
        throw new Refusal(
            "Without "
                + file
                + ", the close would read "
                + source.file()
                + " as "
                + source.table()
                + ", because of its name. Remove that first, or match it if you want it read.");
      }
    }
    Setting.ALL.stream()
        .filter(
            setting -> setting.kind() == Setting.Kind.SET && setting.shown(settings).equals(file))
        .forEach(setting -> settings.set(null, setting.path()));
    if (isListed(settings.get("market", "fx"), file)) {
      Map<String, Object> typed = YamlDocument.asMap(settings.get("market", "fx"));
      typed.remove(TableSource.FILE);
      settings.set(typed, "market", "fx");
    }
    for (String key : List.of("templates", "validations")) {
      List<Object> listed = YamlDocument.asList(settings.get("filing", key));
      if (listed.removeIf(entry -> names(entry, file))) {
        settings.set(listed, "filing", key);
      }
    }
    if (edit.has(file)) {
      edit.remove(file);
    }
  }

  /** The files in a zip, without a folder that holds them all. */
  public static SortedMap<String, byte[]> unpacked(Content zip) {
    SortedMap<String, byte[]> members = Bundle.read(zip);
    members.keySet().removeIf(CLUTTER.asMatchPredicate());
    String top =
        members.isEmpty()
            ? ""
            : members.firstKey().substring(0, members.firstKey().indexOf('/') + 1);
    boolean wrapped =
        members.containsKey(top + CaseReader.FILE)
            && members.keySet().stream().allMatch(path -> path.startsWith(top));
    SortedMap<String, byte[]> files = new TreeMap<>();
    members.forEach(
        (path, bytes) -> files.put(wrapped ? path.substring(top.length()) : path, bytes));
    files.keySet().removeIf(CLUTTER.asMatchPredicate());
    return files;
  }

  /** Whether a setting names this file, alone or in a list. */
  public static boolean isListed(@Nullable Object setting, String file) {
    return YamlDocument.asList(setting).stream().anyMatch(entry -> names(entry, file));
  }

  private static boolean names(Object entry, String file) {
    return entry.equals(file) || file.equals(YamlDocument.asMap(entry).get(TableSource.FILE));
  }

  private void store(String name, byte[] bytes) {
    Confinement.checkUpload(name, bytes);
    if (!mayReplace && edit.quarter().has(name)) {
      throw new Conflict(
          "This would replace "
              + name
              + ", and the quarter has changed since you last saw it, so nothing was stored. Look"
              + " at it again first.");
    }
    edit.put(name, bytes);
  }

  private static Optional<String> dateOfSet(Set<String> members) {
    return members.stream()
        .map(EIOPA::matcher)
        .filter(Matcher::matches)
        .map(name -> name.replaceFirst("$1-$2-$3"))
        .findFirst();
  }

  private void connectSet(String file, String date) {
    if (date.equals(edit.quarter().date().toString())) {
      edit.settings().set(file, "market", "eiopa");
      notes.add(file + " is EIOPA's set for this date, and the close now uses it.");
    } else {
      notes.add(
          file
              + " is EIOPA's set for "
              + date
              + ", not for this date. The close does not use it unless you choose it in the"
              + " settings.");
    }
  }

  private void connectRates(String file) {
    Map<String, Object> rates = YamlDocument.asMap(edit.settings().get("market", "fx"));
    rates.values().removeIf(Quarter.OWED::equals);
    rates.put(TableSource.FILE, file);
    edit.settings().set(rates, "market", "fx");
    notes.add(file + " now gives every exchange rate that you have not typed.");
  }

  /**
   * Exports carry their date in their names. A new file takes the place of an awaited one only if
   * each fits nothing but the other.
   */
  private void rebind(Map<String, byte[]> files) {
    Map<String, List<TableSource>> byFile =
        CaseSources.of(edit).all().stream().collect(Collectors.groupingBy(TableSource::file));
    List<String> awaited =
        byFile.keySet().stream().filter(file -> !file.isEmpty() && !edit.has(file)).toList();
    List<Map.Entry<String, String>> fits = new ArrayList<>();
    files.forEach(
        (name, bytes) -> {
          if (!awaited.isEmpty() && Sheet.isTable(name) && !byFile.containsKey(name)) {
            List<Sheet> sheets = LayoutChange.sheets(name, () -> Content.of(name, bytes));
            // A file that also fits one which is there already may be a second copy of that.
            byFile.keySet().stream()
                .filter(old -> !old.isEmpty())
                .filter(
                    old ->
                        byFile.getOrDefault(old, List.of()).stream()
                            .allMatch(source -> fits(source.with(TableSource.FILE, name), sheets)))
                .forEach(old -> fits.add(Map.entry(old, name)));
          }
        });
    for (Map.Entry<String, String> fit : fits) {
      if (awaited.contains(fit.getKey())
          && fits.stream()
                  .filter(
                      other ->
                          other.getKey().equals(fit.getKey())
                              || other.getValue().equals(fit.getValue()))
                  .count()
              == 1) {
        LayoutChange.follow(
            edit,
            fit.getKey(),
            fit.getValue(),
            () -> Content.of(fit.getValue(), requireNonNull(files.get(fit.getValue()))));
        notes.add(
            fit.getValue()
                + " takes the place of "
                + fit.getKey()
                + ", with the same unit and signs.");
      }
    }
  }

  private static boolean fits(TableSource source, List<Sheet> sheets) {
    return sheets.stream()
        .anyMatch(sheet -> source.reads(sheet, sheets.size()) && source.suits(sheet));
  }
}
