package dev.ballast.table;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Detects which of two conventions, such as decimal point or decimal comma, each column of a table
 * follows. A value that can be read only one way decides it. An ambiguous value is never guessed.
 *
 * @param <C> the conventions
 * @param <T> the type of a parsed cell
 */
final class Convention<C extends Enum<C>, T> {
  private final List<C> choices;
  private final BiFunction<C, String, Optional<T>> reading;
  private final String setting;
  private final @Nullable C stated;
  private final Map<String, C> byColumn = new HashMap<>();
  private final Supplier<Map<String, Set<C>>> survey;
  private final Function<String, Optional<C>> implied;
  private @Nullable Map<String, Set<C>> surveyed;

  /** Visits every text cell of the table, with its column. */
  interface Cells {
    void forEach(BiConsumer<String, String> columnAndText);
  }

  /**
   * Prepares for one table.
   *
   * @param setting the key with which a user can state the convention
   * @param implied the convention that the file format suggests for a text, used unless the table
   *     contradicts it
   */
  Convention(
      Class<C> type,
      BiFunction<C, String, Optional<T>> reading,
      String setting,
      @Nullable C stated,
      Function<String, Optional<C>> implied,
      Cells cells) {
    this.choices = List.of(type.getEnumConstants());
    this.reading = reading;
    this.setting = setting;
    this.stated = stated;
    this.implied = implied;
    this.survey =
        () -> {
          Map<String, Set<C>> shown = new HashMap<>();
          cells.forEach(
              (column, text) -> {
                List<C> possible = possible(text);
                if (possible.size() == 1) {
                  shown.computeIfAbsent(column, c -> new HashSet<>()).addAll(possible);
                }
              });
          return shown;
        };
  }

  /**
   * Reads a cell; empty if it is valid under neither convention.
   *
   * @throws IllegalArgumentException if the cell is ambiguous, or contradicts its column's
   *     convention
   */
  Optional<T> read(String column, String text) {
    C known = stated != null ? stated : byColumn.get(column);
    Optional<T> value = known == null ? Optional.empty() : reading.apply(known, text);
    List<C> possible = value.isPresent() ? List.of() : possible(text);
    if (possible.isEmpty()) {
      return value;
    }
    if (known != null) {
      throw new IllegalArgumentException(
          "'%s' is written with %s '%s', but %s '%s'. Write the whole column one way."
              .formatted(
                  text,
                  setting,
                  Names.of(possible.get(0)),
                  stated != null ? "the case says" : "the rest of this column has",
                  Names.of(known)));
    }
    List<T> values =
        possible.stream()
            .flatMap(choice -> reading.apply(choice, text).stream())
            .distinct()
            .toList();
    if (possible.size() > 1 && values.size() == 1) {
      return Optional.of(values.get(0));
    }
    C settled = possible.size() == 1 ? possible.get(0) : settle(column, text, values);
    byColumn.put(column, settled);
    return reading.apply(settled, text);
  }

  /** Whether the user or an earlier cell has shown that the column follows this convention. */
  boolean follows(String column, C convention) {
    return convention.equals(stated != null ? stated : byColumn.get(column));
  }

  /**
   * Takes over what other rows of the table have shown, and returns false if these rows contradict
   * it.
   */
  boolean learnFrom(Convention<C, T> other) {
    return other.byColumn.entrySet().stream()
        .allMatch(
            shown ->
                byColumn
                    .computeIfAbsent(shown.getKey(), column -> shown.getValue())
                    .equals(shown.getValue()));
  }

  /** Resolves an ambiguous cell from the rest of its column, or else from the file format. */
  private C settle(String column, String text, List<T> values) {
    if (surveyed == null) {
      surveyed = survey.get();
    }
    Set<C> shown = surveyed.get(column);
    if (shown == null) {
      Set<C> elsewhere =
          surveyed.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
      shown =
          implied
              .apply(text)
              .map(Set::of)
              .filter(usual -> usual.containsAll(elsewhere))
              .orElse(Set.of());
    }
    if (shown.size() != 1) {
      throw new IllegalArgumentException(
          "'%s' could be %s or %s, and the rest of its column does not settle it. Set '%s' to %s for this table in case.yaml."
              .formatted(
                  text,
                  values.get(0),
                  values.get(1),
                  setting,
                  choices.stream().map(Names::of).collect(joining(" or "))));
    }
    return shown.iterator().next();
  }

  private List<C> possible(String text) {
    return choices.stream().filter(choice -> reading.apply(choice, text).isPresent()).toList();
  }
}
