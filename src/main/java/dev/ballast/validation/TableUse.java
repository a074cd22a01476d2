package dev.ballast.validation;

import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.TableKey;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table as one formula reads it: those of its rows or sheets that hold any of the formula's
 * cells.
 */
final class TableUse {
  private final FormTable table;
  private final Map<String, String> members;
  private final List<Cells> read = new ArrayList<>();

  /** The row that the formula is being tested on; null if there is none with the right keys. */
  @Nullable KeyedCells row;

  TableUse(FormTable table, Map<String, String> members) {
    this.table = table;
    this.members = members;
  }

  FormTable table() {
    return table;
  }

  boolean isFor(Cells cells) {
    return table.equals(cells.table()) && members.equals(cells.members());
  }

  /** Notes cells that the formula reads, and that some row has. */
  void reads(Cells cells) {
    if (!read.contains(cells)) {
      read.add(cells);
    }
  }

  boolean hasRows() {
    return !read.isEmpty();
  }

  /** The keys that tables are joined on, which are those that the formula does not fix. */
  List<String> freeKeys() {
    return table.keys().stream()
        .map(TableKey::dimension)
        .filter(dimension -> !members.containsKey(dimension))
        .toList();
  }

  /** Whether the formula asks for a sheet that is filed only on occasion. */
  boolean isOptionalSheet() {
    return members.values().stream().anyMatch(member -> !member.endsWith(Taxonomy.DEFAULT_MEMBER));
  }

  boolean accepts(KeyedCells candidate) {
    if (!members.isEmpty() && !isOnSheet(candidate)) {
      return false;
    }
    for (int i = 0; i < read.size(); i++) {
      if (read.get(i).anyIn(candidate)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnSheet(KeyedCells candidate) {
    for (Map.Entry<String, String> member : members.entrySet()) {
      String key = candidate.keys().get(table.keyIndexOf(member.getKey()));
      if (!(key.isEmpty()
          ? member.getValue().endsWith(Taxonomy.DEFAULT_MEMBER)
          : key.endsWith(member.getValue()))) {
        return false;
      }
    }
    return true;
  }
}
