package dev.ballast.evidence;

import static java.util.Objects.requireNonNull;

import dev.ballast.input.CaseFolder;
import dev.ballast.input.UnreadFiles;
import dev.ballast.ledger.StoredCase;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A case's files in a pack, unchanged and under their own names. Files from the case's folder go in
 * {@code inputs/case/}. A file from elsewhere goes in a folder named after the key of {@code
 * case.yaml} that points to it, such as {@code inputs/market.eiopa/}. The pack thus reveals no path
 * on the preparer's machine beyond those written in {@code case.yaml}.
 */
final class PackedCase {
  static final String FOLDER = "inputs/";
  static final String HOME = FOLDER + "case/";

  /** The regime is packed with the law. */
  private static final String REGIME = "regime";

  /** Its entry may name a folder of files, or give a file for each fund. */
  private static final String FUNDS = "tables." + CaseTable.LOOK_THROUGH.name();

  /**
   * The virtual folder in which the case is read back. It is deep enough for any relative path that
   * climbs out of it.
   */
  private static final String STAND_IN = "/case".repeat(40) + "/";

  private PackedCase() {}

  static SortedMap<String, byte[]> entries(CaseFolder read) {
    Path folder = requireNonNull(read.file().toAbsolutePath().getParent());
    Map<String, byte[]> stored = StoredCase.of(read).files();
    Content file = Content.of(read.file());
    Map<String, String> pointers = pointers(file);
    SortedMap<String, byte[]> entries = new TreeMap<>();
    entries.put(HOME + file.name(), file.bytes());
    UnreadFiles.list(read.subject()).ifPresent(list -> entries.put(HOME + UnreadFiles.LIST, list));
    Map<Path, List<String>> targets = targets(folder, pointers);
    for (Path path : read.paths()) {
      List<String> keys = new ArrayList<>(targets.getOrDefault(path, List.of()));
      targets.getOrDefault(path.getParent(), List.of()).stream()
          .filter(key -> key.startsWith(FUNDS))
          .forEach(keys::add);
      String place = StoredCase.key(path);
      if (keys.isEmpty()) {
        entries.put(HOME + path.getFileName(), requireNonNull(stored.get(place)));
      }
      for (String key : keys) {
        if (key.equals(REGIME)) {
          continue;
        }
        boolean inside = isInside(requireNonNull(pointers.get(key)));
        Map<String, byte[]> files =
            Files.isDirectory(path)
                ? Entries.in(place + "/", stored)
                : Map.of(Entries.name(place), requireNonNull(stored.get(place)));
        Path parent = Files.isDirectory(path) ? path : requireNonNull(path.getParent());
        String within =
            inside
                ? folder.normalize().relativize(parent.normalize()).toString().replace('\\', '/')
                : "";
        entries.putAll(
            Entries.into(
                inside ? HOME + (within.isEmpty() ? "" : within + "/") : FOLDER + key + "/",
                files));
      }
    }
    return entries;
  }

  /** Reads the case from these entries alone, never from disk, wherever its paths point. */
  static Case read(String caseFile, Release packedBy, Map<String, byte[]> entries) {
    byte[] file = entries.get(HOME + caseFile);
    if (file == null) {
      throw new Refusal("The pack has no " + HOME + caseFile + ".");
    }
    Map<String, byte[]> files = Entries.into(STAND_IN, Entries.in(HOME, entries));
    pointers(Content.of(caseFile, file))
        .forEach(
            (key, written) -> {
              Map<String, byte[]> found = Entries.in(FOLDER + key + "/", entries);
              String place = place(written);
              if (found.keySet().equals(Set.of(Entries.name(place)))) {
                found.values().forEach(bytes -> files.put(place, bytes));
              } else {
                files.putAll(Entries.into(place + "/", found));
              }
            });
    return new StoredCase(STAND_IN + caseFile, files).read(packedBy);
  }

  /** Each value in the case file that could be a path, by its key. */
  private static Map<String, String> pointers(Content file) {
    // The case's own reader reports what is wrong with the file.
    Yaml yaml = Yaml.parse(file, new Problems());
    Map<String, String> pointers = new TreeMap<>();
    pointers.put(REGIME, yaml.get(REGIME).text());
    yaml.get("market").entries().forEach((key, entry) -> point(pointers, "market." + key, entry));
    yaml.get("tables").entries().forEach((key, entry) -> point(pointers, "tables." + key, entry));
    pointers.values().removeIf(String::isEmpty);
    return pointers;
  }

  /** An entry is a path, a map with a {@code file}, or a list of those. */
  private static void point(Map<String, String> pointers, String key, Yaml entry) {
    if (entry.isList()
        || (key.startsWith(FUNDS) && entry.isMap() && entry.get("file").isAbsent())) {
      List<Yaml> sources = entry.isList() ? entry.items() : List.copyOf(entry.entries().values());
      for (int i = 0; i < sources.size(); i++) {
        point(pointers, key + "." + (i + 1), sources.get(i));
      }
    } else {
      pointers.put(key, (entry.isMap() ? entry.get("file") : entry).text());
    }
  }

  /** The keys that point to each path. */
  private static Map<Path, List<String>> targets(Path folder, Map<String, String> pointers) {
    Map<Path, List<String>> targets = new HashMap<>();
    pointers.forEach(
        (key, written) -> {
          try {
            targets.computeIfAbsent(folder.resolve(written), path -> new ArrayList<>()).add(key);
          } catch (InvalidPathException e) { // The value is no path.
          }
        });
    return targets;
  }

  private static boolean isInside(String written) {
    return !written.matches("(?s)([A-Za-z]:|[/\\\\]).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?");
  }

  /**
   * The key under which {@link StoredCase} looks for a written path, whichever system it was
   * written on.
   */
  private static String place(String written) {
    String path = written.replace('\\', '/');
    boolean drive = path.matches("(?s)[A-Za-z]:.*");
    Deque<String> names = new ArrayDeque<>();
    for (String name : (drive || path.startsWith("/") ? path : STAND_IN + path).split("/", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return (drive ? "" : "/") + String.join("/", names);
  }
}
