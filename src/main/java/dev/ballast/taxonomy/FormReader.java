package dev.ballast.taxonomy;

import dev.ballast.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads one variant's file of the catalogue. A cell has the tags of its table, its column and its
 * row.
 */
final class FormReader {
  /** One line of the file, which describes a table, a key, a column or a row. */
  private record Entry(List<String> fields) {
    String kind() {
      return fields.get(0);
    }

    String code() {
      return fields.get(1);
    }

    String text() {
      return fields.get(2);
    }

    String metric() {
      return fields.get(5);
    }

    String dimensions() {
      return fields.get(6);
    }

    String list() {
      return fields.get(7);
    }

    String crossedOut() {
      return fields.get(8);
    }

    Label label() {
      return new Label(
          code(),
          text(),
          fields.get(3),
          fields.get(4).isEmpty() ? 0 : Integer.parseInt(fields.get(4)));
    }

    Map<String, String> members() {
      Map<String, String> members = new TreeMap<>();
      for (String pair : dimensions().split(" ", -1)) {
        if (!pair.isEmpty()) {
          members.put(
              pair.substring(0, pair.indexOf('=')), "s2c_" + pair.substring(pair.indexOf('=') + 1));
        }
      }
      return members;
    }
  }

  private static final Entry NO_ROW = new Entry(Collections.nCopies(9, ""));

  private FormReader() {}

  static Form read(String variant, String title, List<List<String>> lines) {
    List<List<Entry>> tables = new ArrayList<>();
    for (List<String> line : lines) {
      Entry entry = new Entry(line);
      if (entry.kind().equals("table")) {
        tables.add(new ArrayList<>());
      }
      tables.get(tables.size() - 1).add(entry);
    }
    return new Form(variant, title, tables.stream().map(FormReader::table).toList());
  }

  private static FormTable table(List<Entry> entries) {
    Entry table = entries.get(0);
    List<Entry> columns = entries.stream().filter(entry -> entry.kind().equals("column")).toList();
    List<Entry> rows = entries.stream().filter(entry -> entry.kind().equals("row")).toList();
    List<Map<String, String>> ofColumns = columns.stream().map(Entry::members).toList();
    Map<String, String> ofTable = table.members();
    List<DataPoint> points = new ArrayList<>();
    for (Entry row : rows.isEmpty() ? List.of(NO_ROW) : rows) {
      Map<String, String> ofRow = row.members();
      for (int i = 0; i < columns.size(); i++) {
        Entry column = columns.get(i);
        if (!row.crossedOut().contains(column.code())) {
          Entry measured =
              !row.metric().isEmpty() ? row : !column.metric().isEmpty() ? column : table;
          Map<String, String> dimensions = new TreeMap<>(ofTable);
          dimensions.putAll(ofColumns.get(i));
          dimensions.putAll(ofRow);
          points.add(
              new DataPoint(
                  row.code(),
                  column.code(),
                  DataPoint.Type.of(measured.metric()),
                  measured.metric(),
                  dimensions,
                  measured.list()));
        }
      }
    }
    return new FormTable(
        table.code(),
        table.text(),
        entries.stream()
            .filter(entry -> entry.kind().endsWith("-key"))
            .map(FormReader::key)
            .toList(),
        columns.stream().map(Entry::label).toList(),
        rows.stream().map(Entry::label).toList(),
        points);
  }

  private static TableKey key(Entry entry) {
    return new TableKey(
        Names.parse(TableKey.Axis.class, entry.kind().replace("-key", "")),
        entry.code(),
        entry.text(),
        entry.dimensions().replace("?", ""),
        entry.list(),
        entry.dimensions().endsWith("?"));
  }
}
