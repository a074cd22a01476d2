package dev.ballast.input;

import java.util.HashMap;
import java.util.Map;

/** One copy of each name serves a million rows, and is quicker to compare. */
final class SharedNames {
  private final Map<String, String> names = new HashMap<>();

  String of(String name) {
    if (name.isEmpty()) {
      return "";
    }
    String known = names.get(name);
    return known != null ? known : names.computeIfAbsent(name, first -> first);
  }
}
