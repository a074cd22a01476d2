package dev.ballast.facts;

import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A correlation matrix whose rows and columns are named risks. */
public final class Correlations {
  private final Lookup<Lookup<Double>> table;
  private final Map<List<String>, Double> changes;

  private Correlations(Lookup<Lookup<Double>> table, Map<List<String>, Double> changes) {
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
    return changes.getOrDefault(List.of(first, second), table.get(first).get(second));
  }
}
