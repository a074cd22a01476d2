package dev.ballast.taxonomy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One table of a template, such as {@code S.06.02.01.02}. Tables are compared by identity. */
public final class FormTable {
  private final String code;
  private final String title;
  private final List<TableKey> keys;
  private final List<Label> columns;
  private final List<Label> rows;
  private final List<DataPoint> points;
  private final Map<String, Integer> places = new HashMap<>();

  FormTable(
      String code,
      String title,
      List<TableKey> keys,
      List<Label> columns,
      List<Label> rows,
      List<DataPoint> points) {
    this.code = code;
    this.title = title;
    this.keys = List.copyOf(keys);
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
    this.points = List.copyOf(points);
    points.forEach(point -> places.put(point.address(), places.size()));
  }

  public String code() {
    return code;
  }

  /** The code of its template, such as {@code S.06.02}. */
  public String template() {
    return Form.codeOf(code);
  }

  public String title() {
    return title;
  }

  /** Those of the sheet first, then those of the rows, then those of the columns. */
  public List<TableKey> keys() {
    return keys;
  }

  public List<Label> columns() {
    return columns;
  }

  public List<Label> rows() {
    return rows;
  }

  /** The cells that are not crossed out, row by row. */
  public List<DataPoint> points() {
    return points;
  }

  /** Whether it is an open list, with a row for each asset, say, and no row codes. */
  public boolean isList() {
    return rows.isEmpty();
  }

  /** The position of a cell among the {@link #points}; -1 if the table has no such cell. */
  public int indexOf(String address) {
    return places.getOrDefault(address, -1);
  }

  /** The position of a dimension among the {@link #keys}; -1 if it is not a key. */
  public int keyIndexOf(String dimension) {
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).dimension().equals(dimension)) {
        return i;
      }
    }
    return -1;
  }

  /** The explicit dimensions that these values of the keys stand for, without default members. */
  public Map<String, String> members(List<String> values) {
    Map<String, String> members = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).isTyped() && !values.get(i).isEmpty()) {
        members.put(keys.get(i).dimension(), values.get(i));
      }
    }
    return members;
  }

  /** The values of the typed keys, among these values of all keys. */
  public Map<TableKey, String> typed(List<String> values) {
    Map<TableKey, String> typed = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).isTyped()) {
        typed.put(keys.get(i), values.get(i));
      }
    }
    return typed;
  }

  /** The label of a row or a column. */
  public Optional<Label> label(String rowOrColumn) {
    return Stream.concat(rows.stream(), columns.stream())
        .filter(label -> label.code().equals(rowOrColumn))
        .findFirst();
  }
}
