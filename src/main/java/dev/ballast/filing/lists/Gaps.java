package dev.ballast.filing.lists;

import dev.ballast.model.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the rows of one list lack, gathered into one sentence for each column and kind of fault. */
final class Gaps {
  private static final int SHOWN = 3;

  private final String template;
  private final Map<String, Places> places = new LinkedHashMap<>();

  private static final class Places {
    final List<String> first = new ArrayList<>();
    Location last = Location.NOWHERE;
    int count;
  }

  Gaps(String template) {
    this.template = template;
  }

  void add(String fault, Supplier<Location> place) {
    add(fault, place, "");
  }

  /**
   * The place is worked out only for the first few rows.
   *
   * @param value what the cell holds, if it is not empty
   */
  void add(String fault, Supplier<Location> place, String value) {
    Places found = places.computeIfAbsent(fault, key -> new Places());
    if (found.count++ < SHOWN) {
      Location at = place.get();
      String where =
          at.table().equals(found.last.table())
              ? "row " + at.row() + (at.id().isEmpty() ? "" : " (" + at.id() + ")")
              : at.toString();
      found.first.add(value.isEmpty() ? where : where + " has '" + value + "'");
      found.last = at;
    }
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>();
    places.forEach(
        (fault, found) ->
            all.add(
                template
                    + " "
                    + fault
                    + ": "
                    + String.join("; ", found.first)
                    + (found.count > SHOWN ? "; and " + (found.count - SHOWN) + " more." : ".")));
    return all;
  }
}
