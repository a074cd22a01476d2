package dev.ballast.taxonomy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an answer from one of EIOPA's closed lists. */
public final class Answers {
  private static final int MOST_SHOWN = 12;
  private static final Pattern LABELLED =
      Pattern.compile("(s2c_\\w+:\\S+) \\(.*\\)|.* \\[(s2c_\\w+:\\S+)\\]");

  private Answers() {}

  /**
   * The member that a text names: as {@code s2c_GA:DE}, as {@code DE}, or by its label.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static String member(Map<String, String> list, String text) {
    return find(list, text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is not a value of this cell. Use one of: "
                        + choices(list)
                        + "."));
  }

  public static Optional<String> find(Map<String, String> list, String text) {
    if (list.containsKey(text) || list.isEmpty()) {
      return Optional.of(text).filter(list::containsKey);
    }
    String any = list.keySet().iterator().next();
    String prefixed = any.substring(0, any.indexOf(':') + 1) + text;
    if (list.containsKey(prefixed)) {
      return Optional.of(prefixed);
    }
    Matcher labelled = LABELLED.matcher(text);
    if (labelled.matches()) {
      return Optional.of(requireNonNullElse(labelled.group(1), labelled.group(2)))
          .filter(list::containsKey);
    }
    List<String> named =
        list.entrySet().stream()
            .filter(member -> member.getValue().equalsIgnoreCase(text))
            .map(Map.Entry::getKey)
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** The first members with their labels, for a message. */
  public static String choices(Map<String, String> list) {
    return list.entrySet().stream()
            .limit(MOST_SHOWN)
            .map(member -> member.getKey() + " (" + member.getValue() + ")")
            .collect(joining(", "))
        + (list.size() > MOST_SHOWN ? " and " + (list.size() - MOST_SHOWN) + " more" : "");
  }
}
