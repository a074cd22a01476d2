package dev.ballast.valuation;

import dev.ballast.facts.Simplification;
import dev.ballast.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The simplified calculations that a close turns out to use, each with the places where it does.
 */
public final class Simplifications {
  private record Kind(String code, String description) {}

  private final Map<Kind, Set<String>> used = new LinkedHashMap<>();

  Simplifications() {}

  /**
   * The description is a sentence without its full stop, and the places will follow it after a
   * colon.
   */
  public void add(String code, String description, String place) {
    used.computeIfAbsent(new Kind(code, description), kind -> new TreeSet<>()).add(place);
  }

  /** The facts for the rules that ask for justifications. */
  public List<Simplification> facts() {
    return used.entrySet().stream()
        .map(
            each ->
                Simplification.of(
                    each.getKey().code(),
                    each.getKey().description() + ": " + Names.few(each.getValue()) + "."))
        .toList();
  }
}
