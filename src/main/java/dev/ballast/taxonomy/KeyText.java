package dev.ballast.taxonomy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Spells the keys of a row or sheet as one text, as the column {@code key} of {@code qrt.csv} has
 * them: their values in order, with a bar between, and members without their prefix.
 */
public final class KeyText {
  /**
   * These templates keep the keys that release 0.1.0 gave them, such as {@code non-life/US/USD}.
   */
  private static final Set<String> RELEASED = Set.of("S.22.06", "S.22.07");

  private static final Map<String, String> RELEASED_LINES =
      Map.of("s2c_LB:x65", "", "s2c_LB:x79", "non-life");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

  private KeyText() {}

  public static String of(FormTable table, List<String> keys) {
    if (keys.isEmpty()) {
      return "";
    }
    boolean released = RELEASED.contains(table.template());
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      if (table.keys().get(i).isTyped()) {
        parts.add(key.replace("|", "\\|"));
      } else {
        parts.add(
            released && RELEASED_LINES.containsKey(key)
                ? RELEASED_LINES.get(key)
                : key.substring(key.indexOf(':') + 1));
      }
    }
    while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return released
        ? parts.stream().filter(part -> !part.isEmpty()).collect(joining("/"))
        : String.join("|", parts);
  }

  /**
   * The keys in a text.
   *
   * @throws IllegalArgumentException if they are not this table's
   */
  public static List<String> parse(Taxonomy taxonomy, FormTable table, String text) {
    boolean released =
        RELEASED.contains(table.template()) && !text.contains("|") && !text.contains("s2c_");
    List<String> parts =
        new ArrayList<>(
            text.isEmpty()
                ? List.of()
                : List.of(released ? text.split("/", -1) : BAR.split(text, -1)));
    if (released && table.keyIndexOf("BL") == 0) {
      parts.add(0, parts.remove("non-life") ? "x79" : "x65");
    }
    if (parts.size() > table.keys().size()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a key of " + table.code() + ". " + explain(table));
    }
    List<String> keys = new ArrayList<>();
    for (TableKey key : table.keys()) {
      keys.add(
          value(
              taxonomy,
              table,
              key,
              keys.size() < parts.size()
                  ? parts.get(keys.size()).replace("\\|", "|").strip()
                  : ""));
    }
    return List.copyOf(keys);
  }

  /**
   * One key's value as an instance holds it.
   *
   * @throws IllegalArgumentException if the key cannot have it
   */
  public static String value(Taxonomy taxonomy, FormTable table, TableKey key, String text) {
    if (text.isEmpty()) {
      if (!taxonomy.mayOmit(key)) {
        throw new IllegalArgumentException(
            "the key " + key.code() + " (" + key.label() + ") is missing. " + explain(table));
      }
      return "";
    }
    if (key.list().equals("NB") && !text.matches("\\d{1,18}")) {
      throw new IllegalArgumentException(
          "the key "
              + key.code()
              + " ("
              + key.label()
              + ") must be a whole number, which '"
              + text
              + "' is not. "
              + explain(table));
    }
    String value = key.isTyped() ? text : Answers.member(taxonomy.list(key.list()), text);
    return !key.isTyped() && value.endsWith(Taxonomy.DEFAULT_MEMBER) ? "" : value;
  }

  private static String explain(FormTable table) {
    return table.keys().isEmpty()
        ? "That table has no key, so leave it empty."
        : "The keys of "
            + table.code()
            + " are "
            + table.keys().stream()
                .map(key -> key.code() + " (" + key.label() + ")")
                .collect(joining(" | "))
            + ".";
  }
}
