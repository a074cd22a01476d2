package dev.ballast.ledger;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The ledger's text format: each line holds a key and its values, separated by tabs. It is kept
 * this simple so that an entry can be read, and its hash checked, without Ballast.
 */
final class Lines {
  private final List<List<String>> lines = new ArrayList<>();

  static Lines parse(String text) {
    Lines parsed = new Lines();
    for (String line : text.lines().toList()) {
      String[] values = line.split("\t", -1);
      if (line.indexOf('\\') >= 0) {
        Arrays.setAll(values, i -> values[i].translateEscapes());
      }
      parsed.lines.add(Arrays.asList(values));
    }
    return parsed;
  }

  Lines add(String key, Object... values) {
    lines.add(Stream.concat(Stream.of(key), Arrays.stream(values).map(Lines::spell)).toList());
    return this;
  }

  Lines addAll(Lines more) {
    lines.addAll(more.lines);
    return this;
  }

  /** The values of each line with this key. */
  List<List<String>> all(String key) {
    return lines.stream()
        .filter(line -> line.get(0).equals(key))
        .map(line -> line.subList(1, line.size()))
        .toList();
  }

  Optional<String> find(String key) {
    for (List<String> line : lines) {
      if (line.get(0).equals(key)) {
        return Optional.of(line.get(1));
      }
    }
    return Optional.empty();
  }

  String text(String key) {
    return find(key).orElseThrow(() -> new IllegalArgumentException("No line '" + key + "'"));
  }

  int number(String key) {
    return Integer.parseInt(text(key));
  }

  /** The lines that give a name and a number, in their order. */
  Map<String, Double> numbers(String key) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    all(key).forEach(values -> numbers.put(values.get(0), Double.valueOf(values.get(1))));
    return numbers;
  }

  @Override
  public String toString() {
    return lines.stream()
        .map(line -> line.stream().map(Lines::escape).collect(joining("\t", "", "\n")))
        .collect(joining());
  }

  private static String spell(Object value) {
    return value instanceof Double number ? Numbers.plain(number) : value.toString();
  }

  /** PostgreSQL cannot store the character zero in a text. */
  private static String escape(String value) {
    return value
        .replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\0", "\\000");
  }
}
