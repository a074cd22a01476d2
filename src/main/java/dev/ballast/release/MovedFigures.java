package dev.ballast.release;

import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Bases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Follows each correction through the trace, from the figures that it names to those that moved
 * with them.
 */
final class MovedFigures {
  private final Map<String, Differences.Change<Figure>> moved = new TreeMap<>();
  private final Map<String, Set<Correction>> causes = new HashMap<>();
  private final Map<String, Set<String>> users = new HashMap<>();
  private final Map<String, Set<String>> inputs = new HashMap<>();

  MovedFigures(
      Result recorded,
      Result again,
      List<Differences.Change<Figure>> changes,
      List<Correction> corrections) {
    changes.stream()
        .filter(
            change ->
                change.before() == null
                    || change.after() == null
                    || !Recalculation.isSame(
                        change.before().value(), change.after().value(), change.after().unit()))
        .forEach(change -> moved.put(change.id(), change));
    for (String id : moved.keySet()) {
      // The recorded trace could be forged, so it counts only for inputs that are now gone.
      Stream.concat(
              inputsOf(again, id),
              inputsOf(recorded, id).filter(input -> !again.figures().containsKey(input)))
          .filter(moved::containsKey)
          .forEach(
              input -> {
                users.computeIfAbsent(input, key -> new HashSet<>()).add(id);
                inputs.computeIfAbsent(id, key -> new HashSet<>()).add(input);
              });
    }
    corrections.forEach(this::follow);
  }

  /**
   * The changed figures, with the SCR ratios first. A figure that only the recalculation has does
   * not count as a difference.
   */
  List<Recalculation.Move> moves() {
    List<Recalculation.Move> moves = new ArrayList<>();
    moved.forEach(
        (id, change) -> {
          if (change.before() != null) {
            moves.add(
                new Recalculation.Move(
                    Recalculation.Subject.FIGURE,
                    id,
                    Recalculation.spell(change.before().value()),
                    change.after() == null ? "" : Recalculation.spell(change.after().value()),
                    List.copyOf(causes.getOrDefault(id, Set.of()))));
          }
        });
    moves.sort(Comparator.comparing(move -> !Catalogue.isOf(PositionIds.SCR_RATIO, move.id())));
    return moves;
  }

  private void follow(Correction correction) {
    Set<String> reached =
        reach(
            moved.keySet().stream()
                .filter(id -> correction.figures().match(Bases.bare(id)))
                .toList(),
            users,
            id -> true);
    // An input that only one result has was added or removed with the figure that uses it, so the
    // same correction explains it.
    reach(reached, inputs, this::isOneSided)
        .forEach(id -> causes.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(correction));
  }

  private static Set<String> reach(
      Collection<String> start, Map<String, Set<String>> links, Predicate<String> allowed) {
    Set<String> reached = new HashSet<>(start);
    Deque<String> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      links.getOrDefault(open.pop(), Set.of()).stream()
          .filter(allowed)
          .filter(reached::add)
          .forEach(open::push);
    }
    return reached;
  }

  private static Stream<String> inputsOf(Result result, String id) {
    return Stream.ofNullable(result.figures().get(id)).flatMap(figure -> figure.inputs().stream());
  }

  private boolean isOneSided(String id) {
    Differences.Change<Figure> change = requireNonNull(moved.get(id));
    return change.before() == null || change.after() == null;
  }
}
