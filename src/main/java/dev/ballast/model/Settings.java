package dev.ballast.model;

import java.util.Map;

/** The file that holds a case's single values, and the line of each key in it. */
public record Settings(Source source, Map<String, Integer> lines) {
  public Settings {
    lines = Map.copyOf(lines);
  }

  public Location at(String key) {
    return new Location(source.file(), lines.getOrDefault(key, 0), key);
  }

  public String cite(String key) {
    Integer line = lines.get(key);
    return source.cite(line == null ? key : "line " + line + ", " + key);
  }
}
