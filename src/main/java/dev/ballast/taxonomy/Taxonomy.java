package dev.ballast.taxonomy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One version of EIOPA's taxonomy, as the catalogue under {@code templates/qrt} describes it. */
public final class Taxonomy {
  /** The member that a dimension has if a fact names none. */
  public static final String DEFAULT_MEMBER = ":x0";

  private static final String FOLDER = "templates/qrt/";
  private static final Map<String, String> RELEASES = readReleases();
  private static final Map<String, Taxonomy> READ = new ConcurrentHashMap<>();

  private final String version;
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, List<String>> variants = new HashMap<>();
  private final Map<String, Form> forms = new ConcurrentHashMap<>();
  private volatile @Nullable ClosedLists lists;

  private Taxonomy(String version) {
    this.version = version;
    for (List<String> row : table("templates.csv")) {
      titles.put(row.get(0), row.get(1));
      for (String entryPoint : row.get(2).split(" ", -1)) {
        variants.computeIfAbsent(entryPoint, name -> new ArrayList<>()).add(row.get(0));
      }
    }
  }

  public static Taxonomy of(String version) {
    return READ.computeIfAbsent(version, Taxonomy::new);
  }

  /** Each version, oldest first, with the date in the address of its entry points. */
  public static Map<String, String> releases() {
    return RELEASES;
  }

  private static Map<String, String> readReleases() {
    Map<String, String> releases = new LinkedHashMap<>();
    for (String line : Content.builtInIndex(FOLDER + "index.txt")) {
      releases.put(line.substring(0, line.indexOf(' ')), line.substring(line.lastIndexOf(' ') + 1));
    }
    return Collections.unmodifiableMap(releases);
  }

  public String version() {
    return version;
  }

  /** An entry point by its name, such as {@code qrs}. */
  public Optional<EntryPoint> entryPoint(String name) {
    return Optional.ofNullable(variants.get(name))
        .map(listed -> new EntryPoint(this, name, listed));
  }

  /** The values that a closed list allows, each with its label. Empty if there is no such list. */
  public Map<String, String> list(String name) {
    return lists().get(name);
  }

  private ClosedLists lists() {
    ClosedLists known = lists;
    if (known == null) {
      lists = known = new ClosedLists(text("lists.csv"));
    }
    return known;
  }

  /** Whether a key may be left empty, because it is optional or has a default. */
  public boolean mayOmit(TableKey key) {
    return key.optional() || lists().hasDefault(key.list());
  }

  /** A file of a version's folder. */
  public static Optional<Content> file(String version, String name) {
    return Content.builtIn(FOLDER + version + "/" + name);
  }

  String title(String variant) {
    return requireNonNull(titles.get(variant));
  }

  Form form(String variant) {
    return forms.computeIfAbsent(
        variant, name -> FormReader.read(name, title(name), table("tables/" + name + ".csv")));
  }

  private String text(String name) {
    Content file =
        file(version, name)
            .orElseThrow(
                () -> new Refusal("Ballast has no " + name + " for the taxonomy " + version + "."));
    return new String(file.bytes(), UTF_8);
  }

  private List<List<String>> table(String name) {
    return CsvReader.builder().ofCsvRecord(text(name)).stream()
        .skip(1)
        .map(CsvRecord::getFields)
        .toList();
  }
}
