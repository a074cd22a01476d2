package dev.ballast.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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

  /**
   * Ballast's value for each of the file's labels. The setting {@code columns} has Ballast's name
   * first, so users write pairs that way too. They are turned round only if the column holds none
   * of the words on the left.
   *
   * @param occurs whether any cell of the column holds one of these texts
   */
  Map<String, String> resolve(Predicate<Set<String>> occurs) {
    Map<String, String> changes = new LinkedHashMap<>(pairs);
    changes.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    Map<String, String> turned = new HashMap<>();
    changes.forEach((left, right) -> turned.put(right, left));
    boolean turn =
        !changes.isEmpty()
            && turned.size() == changes.size()
            && !turned.containsKey("")
            && !occurs.test(changes.keySet())
            && turned.keySet().stream().allMatch(label -> occurs.test(Set.of(label)));
    Map<String, String> values = new HashMap<>(turn ? turned : changes);
    values.putAll(listed);
    return values;
  }
}
