package dev.ballast.filing.lists;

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
  private final List<String> others = new ArrayList<>();

  private static final class Places {
    final List<String> first = new ArrayList<>();
    int count;
  }

  Gaps(String template) {
    this.template = template;
  }

  /** The place is worked out only for the first few rows. */
  void add(String fault, Supplier<String> place) {
    Places found = places.computeIfAbsent(fault, key -> new Places());
    if (found.count++ < SHOWN) {
      found.first.add(place.get());
    }
  }

  void add(String sentence) {
    others.add(template + " " + sentence);
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>(others);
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
