package dev.ballast.taxonomy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The values that each closed list allows. The lists are most of the catalogue, so each is parsed
 * only when it is needed.
 */
final class ClosedLists {
  private final Map<String, String> lines = new HashMap<>();
  private final Map<String, Map<String, String>> parsed = new ConcurrentHashMap<>();
  private final Map<String, Boolean> defaults = new ConcurrentHashMap<>();

  /** The text has a header, and then a line for each member, which starts with the list's name. */
  ClosedLists(String csv) {
    for (int start = nextLine(csv, 0); start < csv.length(); ) {
      String name = csv.substring(start, csv.indexOf(',', start));
      String lead = name + ",";
      int end = start;
      while (csv.startsWith(lead, end)) {
        end = nextLine(csv, end);
      }
      lines.merge(name, csv.substring(start, end), String::concat);
      start = end;
    }
  }

  /** Each member with its label. Empty if there is no such list. */
  Map<String, String> get(String name) {
    return parsed.computeIfAbsent(name, this::parse);
  }

  boolean hasDefault(String name) {
    return defaults.computeIfAbsent(
        name,
        list ->
            get(list).keySet().stream()
                .anyMatch(member -> member.endsWith(Taxonomy.DEFAULT_MEMBER)));
  }

  private Map<String, String> parse(String name) {
    Map<String, String> members = new LinkedHashMap<>();
    CsvReader.builder()
        .ofCsvRecord(lines.getOrDefault(name, ""))
        .forEach(row -> members.put(row.getField(1), row.getField(2)));
    return Collections.unmodifiableMap(members);
  }

  private static int nextLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end + 1;
  }
}
