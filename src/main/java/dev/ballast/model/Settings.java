package dev.ballast.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The file that holds a case's scalar values, and the line of each key in it.
 *
 * @param elsewhere the citation of each value that did not come from that file
 * @param otherFiles the files that some of those values were read from
 */
public record Settings(
    Source source,
    Map<String, Integer> lines,
    Map<String, String> elsewhere,
    List<Source> otherFiles) {
  public Settings {
    lines = Map.copyOf(lines);
    elsewhere = Map.copyOf(elsewhere);
    otherFiles = List.copyOf(otherFiles);
  }

  public Settings(Source source, Map<String, Integer> lines) {
    this(source, lines, Map.of(), List.of());
  }

  /** A copy that cites another source for the value under this key. */
  public Settings citing(String key, String citation) {
    Map<String, String> more = new HashMap<>(elsewhere);
    more.put(key, citation);
    return new Settings(source, lines, more, otherFiles);
  }

  public Location at(String key) {
    return new Location(source.file(), lines.getOrDefault(key, 0), key);
  }

  public String cite(String key) {
    Integer line = lines.get(key);
    return elsewhere.getOrDefault(
        key, source.cite(line == null ? key : "line " + line + ", " + key));
  }
}
