package dev.ballast.facts;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of numbers in a data file of the regime, with a name for each row and each column. */
public final class NumberTable {
  private final Source source;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, double[]> rows;

  /**
   * For Ballast's own use. Each row has one number for each column, and the arrays are not copied.
   */
  public NumberTable(Source source, List<String> columns, Map<String, double[]> rows) {
    this.source = source;
    columns.forEach(column -> this.columns.put(column, this.columns.size()));
    this.rows = new LinkedHashMap<>(rows);
  }

  public Source source() {
    return source;
  }

  public List<String> rows() {
    return List.copyOf(rows.keySet());
  }

  public boolean hasRow(String row) {
    return rows.containsKey(row);
  }

  public boolean hasColumn(String column) {
    return columns.containsKey(column);
  }

  /** Looking up a missing row or column stops the close: there is no default. */
  public double get(String row, String column) {
    double[] cells = rows.get(row);
    Integer index = columns.get(column);
    if (cells == null || index == null) {
      throw new Refusal(
          Location.of(source.file()),
          "has no cell in the row %s and the column %s. Add it.".formatted(row, column));
    }
    return cells[index];
  }
}
