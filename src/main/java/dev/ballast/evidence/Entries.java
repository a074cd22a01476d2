package dev.ballast.evidence;

import dev.ballast.model.Source;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Helpers for files that are keyed by their paths in a pack. */
final class Entries {
  private Entries() {}

  /** The files in a folder, by their paths inside it. The folder's name must end in a slash. */
  static SortedMap<String, byte[]> in(String folder, Map<String, byte[]> files) {
    SortedMap<String, byte[]> inside = new TreeMap<>();
    files.forEach(
        (path, bytes) -> {
          if (path.startsWith(folder)) {
            inside.put(path.substring(folder.length()), bytes);
          }
        });
    return inside;
  }

  static SortedMap<String, byte[]> into(String folder, Map<String, byte[]> files) {
    SortedMap<String, byte[]> moved = new TreeMap<>();
    files.forEach((path, bytes) -> moved.put(folder + path, bytes));
    return moved;
  }

  static SortedMap<String, String> hashes(Map<String, byte[]> files) {
    SortedMap<String, String> hashes = new TreeMap<>();
    files.forEach((path, bytes) -> hashes.put(path, sha256(bytes)));
    return hashes;
  }

  static String sha256(byte[] bytes) {
    return Source.of("", bytes).sha256();
  }

  static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
