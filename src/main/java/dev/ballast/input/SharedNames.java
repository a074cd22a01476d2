package dev.ballast.input;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Interns names, so that a million rows share one copy of each and comparisons are quicker. */
final class SharedNames {
  private final Map<String, String> names = new ConcurrentHashMap<>();

  String of(String name) {
    if (name.isEmpty()) {
      return "";
    }
    String known = names.get(name);
    return known != null ? known : names.computeIfAbsent(name, first -> first);
  }
}
