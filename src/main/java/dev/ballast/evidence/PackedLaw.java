package dev.ballast.evidence;

import dev.ballast.analysis.StressSet;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.StoredRegime;
import dev.ballast.table.Content;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The law in a pack: the built-in regimes and rules under {@code law/built-in/}, and the files of
 * an undertaking's own regime under {@code law/own/}.
 *
 * @param regime a built-in id, or the key of the first own file
 * @param places the path in the pack of each own file, by key
 */
record PackedLaw(String regime, Map<String, String> places, Map<String, byte[]> entries) {
  static final String FOLDER = "law/";
  static final String BUILT_IN = FOLDER + "built-in/";

  private static final String OWN = FOLDER + "own/";

  static PackedLaw of(StoredRegime stored) {
    StoredRegime portable = portable(stored);
    Map<String, byte[]> entries = Entries.into(BUILT_IN, standard());
    entries.putAll(Entries.into(BUILT_IN, portable.builtIn()));
    Map<String, String> places = new TreeMap<>();
    new TreeMap<>(portable.own())
        .forEach(
            (key, bytes) -> {
              String path = OWN + Entries.name(key);
              String free =
                  entries.containsKey(path) ? OWN + places.size() + "/" + Entries.name(key) : path;
              entries.put(free, bytes);
              places.put(key, free);
            });
    return new PackedLaw(portable.name(), places, entries);
  }

  static PackedLaw in(Manifest manifest, Map<String, byte[]> contents) {
    return new PackedLaw(
        manifest.regime(),
        manifest.regimeFiles(),
        Entries.into(FOLDER, Entries.in(FOLDER, contents)));
  }

  /** The built-in files that every pack of this release holds, by their paths in the jar. */
  static Map<String, byte[]> standard() {
    Map<String, byte[]> files = new TreeMap<>(StoredRegime.of(Regimes.first().id()).builtIn());
    Stream.concat(
            Stream.of("index.txt"), Content.builtInIndex(Checklist.RULES + "index.txt").stream())
        .forEach(name -> add(files, Checklist.RULES + name));
    add(files, Questionnaire.FILE);
    add(files, StressSet.FILE);
    return files;
  }

  /** Reads the files. No rule is compiled or run. */
  Regime load() {
    Map<String, byte[]> own = new HashMap<>();
    places.forEach(
        (key, path) -> {
          if (!path.startsWith(OWN) || !entries.containsKey(path)) {
            throw new Refusal(
                "The pack's regime needs " + path + ", which is not among its own files.");
          }
          own.put(key, entries.get(path));
        });
    try {
      return new StoredRegime(regime, Entries.in(BUILT_IN, entries), own).load();
    } catch (NoSuchElementException e) {
      throw new Refusal("The pack lacks a file of the built-in regimes that it lists.");
    }
  }

  private static void add(Map<String, byte[]> files, String path) {
    files.put(path, Content.builtIn(path).orElseThrow().bytes());
  }

  /**
   * Removes the preparer's folder from the keys, unless a regime file names another file by that
   * full path.
   */
  private static StoredRegime portable(StoredRegime stored) {
    if (stored.own().isEmpty()) {
      return stored;
    }
    String folder = stored.name().substring(0, stored.name().lastIndexOf('/') + 1);
    UnaryOperator<String> moved =
        key -> key.startsWith(folder) ? "./" + key.substring(folder.length()) : key;
    Map<String, byte[]> own = new HashMap<>();
    stored.own().forEach((key, bytes) -> own.put(moved.apply(key), bytes));
    StoredRegime portable = new StoredRegime(moved.apply(stored.name()), stored.builtIn(), own);
    try {
      return portable.load().topicsChangedFrom(stored.load()).isEmpty() ? portable : stored;
    } catch (Refusal refusal) {
      return stored;
    }
  }
}
