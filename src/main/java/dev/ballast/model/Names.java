package dev.ballast.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How constants are spelt in files, and what a mistyped name probably meant. */
public final class Names {
  private static final ClassValue<Map<String, Object>> SPELT =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .collect(Collectors.toMap(constant -> of((Enum<?>) constant), constant -> constant));
        }
      };

  private Names() {}

  /** {@code LAPSE_UP} is written {@code lapse-up}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Parses a constant's name, ignoring case and accepting spaces or underscores for hyphens.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static <E extends Enum<E>> E parse(Class<E> type, String text) {
    Object exact = SPELT.get(type).get(text);
    if (exact != null) {
      return type.cast(exact);
    }
    String name = text.strip().toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    try {
      return Enum.valueOf(type, name);
    } catch (IllegalArgumentException e) {
      List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
      throw new IllegalArgumentException("'" + text + "' is not known. " + hint(text, known), e);
    }
  }

  /**
   * Lists the names in order for a message. A long list is cut to the first few and a count of the
   * rest.
   */
  public static String few(Collection<String> names) {
    int shown = 5;
    return names.stream().sorted().limit(shown).collect(joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }

  /** A sentence that suggests the nearest known name, or lists the choices if they are few. */
  public static String hint(String name, Collection<String> known) {
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return "Did you mean '" + nearest.get() + "'?";
    }
    if (known.isEmpty()) {
      return "There is none to choose from.";
    }
    return known.size() <= 25
        ? "Use one of: " + String.join(", ", known) + "."
        : "The nearest is '" + closest(name, known).orElseThrow() + "'.";
  }

  /** The known name of which this is a likely misspelling, if any. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    int slip = Math.max(1, Math.min(3, name.length() / 3));
    return closest(name, known).filter(candidate -> distance(name, candidate) <= slip);
  }

  private static Optional<String> closest(String name, Collection<String> known) {
    return known.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
  }

  /** Levenshtein's distance, ignoring case. */
  public static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] above = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int swap = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(swap, Math.min(above[j], row[j - 1]) + 1);
      }
      above = row;
    }
    return above[b.length()];
  }
}
