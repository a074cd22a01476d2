package dev.ballast.workbench.data;

import dev.ballast.table.YamlDocument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One place from which a table is read.
 *
 * @param settings as {@code case.yaml} has them, with the file filled in where it is found by its
 *     name
 */
public record TableSource(String table, Map<String, Object> settings) {
  static final String FILE = "file";
  static final String SHEET = "sheet";
  static final String ROWS = "rows";

  /** The plainest source that reads this sheet. */
  public static TableSource of(String table, Sheet sheet) {
    Map<String, Object> settings = new LinkedHashMap<>(Map.of(FILE, sheet.file()));
    if (!sheet.name().isEmpty()) {
      settings.put(SHEET, sheet.name());
    }
    return new TableSource(table, settings);
  }

  /** Empty for rows that are typed into the case. */
  public String file() {
    return text(FILE);
  }

  public String sheet() {
    return text(SHEET);
  }

  /** How its file's layout has changed since it was matched; empty if it has not. */
  public String toCheck() {
    return text(LayoutChange.KEY);
  }

  public TableSource checked() {
    Map<String, Object> rest = new LinkedHashMap<>(settings);
    rest.remove(LayoutChange.KEY);
    return new TableSource(table, rest);
  }

  /**
   * Whether a sheet has most of the headings that this source states, or without any, looks like
   * its table.
   */
  public boolean suits(Sheet sheet) {
    List<Object> stated =
        section("columns").values().stream()
            .flatMap(headings -> YamlDocument.asList(headings).stream())
            .toList();
    return stated.isEmpty()
        ? sheet.likelyTable().filter(table::equals).isPresent()
        : 4 * stated.stream().filter(heading -> sheet.has(heading.toString())).count()
            >= 3L * stated.size();
  }

  public String label() {
    return file().isEmpty()
        ? "rows typed into the case"
        : sheet().isEmpty() ? file() : file() + ", sheet " + sheet();
  }

  /** Whether it reads this sheet, which is one of so many in its file. */
  public boolean reads(Sheet other, int sheets) {
    if (other.file().startsWith(file() + "/")) {
      return true;
    }
    return file().equals(other.file())
        && (sheet().isEmpty()
            ? sheets == 1
                || other.name().equalsIgnoreCase(table)
                || other.standardTable().filter(table::equals).isPresent()
            : sheet().equalsIgnoreCase(other.name()));
  }

  TableSource with(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(settings);
    changed.put(key, value);
    return new TableSource(table, changed);
  }

  Map<String, Object> section(String key) {
    return YamlDocument.asMap(settings.get(key));
  }

  String text(String key) {
    return settings.get(key) instanceof String text ? text : "";
  }
}
