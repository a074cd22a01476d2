package dev.ballast.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says a problem that repeats down a column once, with the number of rows that have it. */
final class Repeats {
  /** What varies between two cases of one problem: a quoted value, or a number. */
  private static final Pattern DETAIL = Pattern.compile("'.*?'(?!\\p{L})|\\d[\\d.,]*");

  private static final Pattern FIRST_VALUE = Pattern.compile("^'.*?'(?!\\p{L})");

  /** Up to this many problems that differ in their values are more useful one by one. */
  private static final int FEW = 3;

  private static final int NAMED = 8;

  private record Kind(Location column, String message) {}

  private Repeats() {}

  static List<Problem> fold(List<Problem> problems) {
    Map<Object, List<Problem>> kinds = new LinkedHashMap<>();
    Map<String, String> shapes = new HashMap<>();
    for (Problem problem : problems) {
      Location place = problem.location();
      Object kind =
          place.row() == 0 || place.isInText()
              ? problem
              : new Kind(
                  place.at(0, place.column()),
                  shapes.computeIfAbsent(problem.message(), Repeats::shape));
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(problem);
    }
    Set<Problem> order = new LinkedHashSet<>(problems);
    Map<Problem, Problem> said = new HashMap<>();
    for (List<Problem> alike : kinds.values()) {
      Collection<List<Problem>> groups =
          alike.stream().collect(Collectors.groupingBy(Problem::message)).values();
      for (List<Problem> group : groups.size() > FEW ? List.of(alike) : groups) {
        said.put(group.get(0), once(group));
      }
    }
    return order.stream().filter(said::containsKey).map(said::get).toList();
  }

  /** A hint depends on the value, so only the first sentence counts. */
  private static String shape(String message) {
    return DETAIL.matcher(message).replaceAll("").split("\\. ", 2)[0];
  }

  private static Problem once(List<Problem> alike) {
    Problem first = alike.get(0);
    if (alike.size() == 1) {
      return first;
    }
    // Name the rows with other values first, so that each value can be mended in one go.
    Map<String, Problem> byMessage = new LinkedHashMap<>();
    alike.forEach(problem -> byMessage.putIfAbsent(problem.message(), problem));
    boolean differ = byMessage.size() > 1;
    List<String> named =
        (differ ? byMessage.values() : alike)
            .stream().skip(1).limit(NAMED).map(problem -> name(problem, differ)).toList();
    String others =
        alike.size() == 2
            ? "other is"
            : named.size() < alike.size() - 1 ? "others include" : "others are";
    return new Problem(
        first.location(),
        "%s %s rows have this problem. The %s %s."
            .formatted(
                first.message(),
                Numbers.grouped(alike.size(), 0),
                others,
                String.join(", ", named)));
  }

  private static String name(Problem problem, boolean withValue) {
    Location place = problem.location();
    Matcher value = FIRST_VALUE.matcher(problem.message());
    return "row "
        + place.row()
        + (place.id().isEmpty() ? "" : " (" + place.id() + ")")
        + (withValue && value.find() ? " with " + value.group() : "");
  }
}
