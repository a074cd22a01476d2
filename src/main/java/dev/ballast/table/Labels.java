package dev.ballast.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's own words for the values of one column, from the setting {@code values}. */
public final class Labels {
  private final Yaml setting;
  private final Map<String, String> pairs = new LinkedHashMap<>();
  private final Map<String, String> listed = new HashMap<>();

  /** Reads {@code label: value} pairs, and {@code value: [label, label]} lists. */
  public Labels(Yaml setting) {
    this.setting = setting;
    setting
        .entries()
        .forEach(
            (key, entry) -> {
              if (!entry.isList()) {
                pairs.put(key, entry.text());
                return;
              }
              for (Yaml label : entry.items()) {
                if (listed.put(label.text(), key) != null) {
                  label.reject("this label is given for two values. Keep one.");
                }
              }
            });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Labels labels
        && pairs.equals(labels.pairs)
        && listed.equals(labels.listed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pairs, listed);
  }

  Field setting() {
    return setting;
  }

  /** Ballast's value for each of the file's labels. */
  Map<String, String> values() {
    Map<String, String> values = new HashMap<>(pairs);
    values.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    values.putAll(listed);
    return values;
  }

  /**
   * The left-hand word of the only pair that has this one on the right. The setting {@code columns}
   * has Ballast's name first, so users write these pairs that way too.
   */
  Optional<String> reversed(String label) {
    List<String> values =
        pairs.keySet().stream().filter(key -> label.equals(pairs.get(key))).toList();
    return values.size() == 1
            && !label.isEmpty()
            && !pairs.containsKey(label)
            && !listed.containsKey(label)
        ? Optional.of(values.get(0))
        : Optional.empty();
  }

  /** What to add to the refusal of a cell that holds the right-hand word of a pair; else empty. */
  String adviceOn(String label) {
    return reversed(label)
        .map(
            value ->
                " Under 'values', the file's label comes first. If you meant that, write '%s: %s'."
                    .formatted(label, value))
        .orElse("");
  }
}
