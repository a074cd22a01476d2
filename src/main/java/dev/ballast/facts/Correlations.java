package dev.ballast.facts;

import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A correlation matrix whose rows and columns are named risks. */
public final class Correlations {
  private final @Nullable Lookup<Lookup<Double>> table;
  private final Map<List<String>, Double> changes;

  private Correlations(@Nullable Lookup<Lookup<Double>> table, Map<List<String>, Double> changes) {
    this.table = table;
    this.changes = changes;
  }

  /** Refuses a table that is not symmetric with ones on its diagonal. */
  public static Correlations of(Lookup<Lookup<Double>> table) {
    for (String row : table.keys()) {
      for (String column : table.keys()) {
        double mirrored = row.equals(column) ? 1 : table.get(column).get(row);
        if (table.get(row).get(column) != mirrored) {
          throw new Refusal(
              "The correlation of %s with %s must be %s: a matrix is symmetric, with ones on its diagonal."
                  .formatted(row, column, Numbers.plain(mirrored)));
        }
      }
    }
    return new Correlations(table, Map.of());
  }

  /** A matrix in which no risk is correlated with another, whatever their names. */
  public static Correlations independent() {
    return new Correlations(null, Map.of());
  }

  /**
   * A matrix from the pairs that are correlated, each under a key such as {@code
   * prefix-first-second}. Other keys are left out.
   */
  public static Correlations ofPairs(Lookup<Double> pairs, String prefix) {
    Map<List<String>, Double> listed = new HashMap<>();
    for (String key : pairs.keys()) {
      String[] parts = key.split("-", -1);
      if (parts.length != 3 || parts[1].equals(parts[2])) {
        throw new Refusal(
            "The key %s names no pair of a correlation. Write it like %s-AT-DE."
                .formatted(key, prefix));
      }
      if (parts[0].equals(prefix)) {
        listed.put(List.of(parts[1], parts[2]), pairs.get(key));
        listed.put(List.of(parts[2], parts[1]), pairs.get(key));
      }
    }
    return new Correlations(null, listed);
  }

  /** A copy of the matrix with a different correlation between two of its risks. */
  public Correlations with(String first, String second, double correlation) {
    Map<List<String>, Double> more = new HashMap<>(changes);
    if (between(first, second) != correlation) {
      more.put(List.of(first, second), correlation);
      more.put(List.of(second, first), correlation);
    }
    return new Correlations(table, more);
  }

  public double between(String first, String second) {
    double listed = table != null ? table.get(first).get(second) : first.equals(second) ? 1 : 0;
    return changes.getOrDefault(List.of(first, second), listed);
  }
}
