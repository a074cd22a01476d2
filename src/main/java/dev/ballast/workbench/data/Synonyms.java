package dev.ballast.workbench.data;

import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Guesses what another system means by a sheet's name, a heading or a label. */
final class Synonyms {
  private static final YamlDocument KNOWN =
      YamlDocument.of(Content.builtIn("workbench/synonyms.yaml").orElseThrow());

  private Synonyms() {}

  static boolean isSheetOf(String table, String name) {
    return plain(name).equals(plain(table)) || matches("sheets", table, name);
  }

  static boolean isHeadingOf(String column, String heading) {
    return matches("columns", column, heading);
  }

  /**
   * The headings that add up to one kind of cash flow. A total is never taken together with its
   * parts.
   */
  static List<String> headingsOfFlow(String column, List<String> headings) {
    List<String> found = new ArrayList<>();
    for (Object kind : YamlDocument.asList(KNOWN.get("flows", column))) {
      Function<String, List<String>> like =
          key ->
              headings.stream()
                  .filter(
                      heading ->
                          plain(heading)
                              .matches(YamlDocument.asMap(kind).getOrDefault(key, "-").toString()))
                  .toList();
      found.addAll(
          like.apply("total").isEmpty() ? like.apply("parts") : like.apply("total").subList(0, 1));
    }
    return found;
  }

  /** The choice that a label seems to stand for; empty if there is none. */
  static String choiceFor(String label, List<String> choices) {
    return choices.stream()
        .filter(choice -> plain(choice).equals(plain(label)) || matches("labels", choice, label))
        .findFirst()
        .orElse("");
  }

  private static boolean matches(String section, String key, String name) {
    String pattern = KNOWN.text(section, key);
    return !pattern.isEmpty() && plain(name).matches(pattern);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
