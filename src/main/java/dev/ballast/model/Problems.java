package dev.ballast.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers problems, so that the user sees all of them at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private final Set<Location> cells = new HashSet<>();
  private final boolean wary;

  public Problems() {
    this(true);
  }

  private Problems(boolean wary) {
    this.wary = wary;
  }

  /**
   * For inputs that a close was once calculated from. They must read again, even if a later release
   * finds them suspect.
   */
  public static Problems ofRecordedInput() {
    return new Problems(false);
  }

  /** An empty collection that is as wary as this one, for work that may be thrown away. */
  public Problems forTrial() {
    return new Problems(wary);
  }

  /** Whether to refuse input that can be read, but was probably meant otherwise. */
  public boolean isWary() {
    return wary;
  }

  /** Maps every item, and refuses once with the problems of all that fail. */
  public static <T, R> List<R> mapAll(Collection<T> items, Function<T, R> work) {
    Problems problems = new Problems();
    List<R> results = new ArrayList<>();
    for (T item : items) {
      problems.attempt(() -> work.apply(item)).ifPresent(results::add);
    }
    problems.refuseIfAny();
    return results;
  }

  /** Keeps only the first problem of a cell: later ones would merely follow from it. */
  public synchronized void add(Location location, String message) {
    if (location.column().isEmpty() || cells.add(location.withId(""))) {
      found.add(new Problem(location, message));
    }
  }

  /**
   * Runs the work and returns its result. If the work is refused, records its problems and returns
   * empty.
   */
  public <T> Optional<T> attempt(Supplier<T> work) {
    return attemptAt(Location.NOWHERE, work);
  }

  /** Like {@link #attempt}, but a problem that has no location is reported at this place. */
  public <T> Optional<T> attemptAt(Location place, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal refusal) {
      if (refusal.isRuleFault()) {
        throw refusal;
      }
      refusal
          .problems()
          .forEach(
              problem ->
                  add(
                      problem.location().equals(Location.NOWHERE) ? place : problem.location(),
                      problem.message()));
      return Optional.empty();
    }
  }

  public boolean concern(String file) {
    return found.stream().anyMatch(problem -> problem.location().file().equals(file));
  }

  public List<Problem> all() {
    return List.copyOf(found);
  }

  /** How many problems have been found so far. */
  public int count() {
    return found.size();
  }

  /** If there are problems, throws a refusal that lists them by file and row. */
  public void refuseIfAny() {
    if (!found.isEmpty()) {
      List<Location> files = found.stream().map(p -> p.location().table()).distinct().toList();
      throw new Refusal(
          found.stream()
              .sorted(
                  Comparator.<Problem>comparingInt(p -> files.indexOf(p.location().table()))
                      .thenComparingInt(p -> p.location().row()))
              .toList());
    }
  }
}
