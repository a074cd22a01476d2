package dev.ballast.figure;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The provenance of a value: the figures, parameters, rules and sources it came from, each listed
 * once.
 */
public record Grounds(
    List<Figure> figures, List<String> parameters, List<String> rules, List<String> sources) {

  public static final Grounds NONE = of(List.of());

  public static Grounds of(Collection<Figure> figures) {
    return new Grounds(List.copyOf(figures), List.of(), List.of(), List.of());
  }

  public static Grounds of(Figure... figures) {
    return of(List.of(figures));
  }

  /** An article, or a place in an input. */
  public static Grounds citing(String source) {
    return new Grounds(List.of(), List.of(), List.of(), List.of(source));
  }

  public static Grounds all(Collection<Grounds> parts) {
    return new Grounds(
        merge(parts, Grounds::figures),
        merge(parts, Grounds::parameters),
        merge(parts, Grounds::rules),
        merge(parts, Grounds::sources));
  }

  public Grounds and(Grounds other) {
    return all(List.of(this, other));
  }

  private static <T> List<T> merge(Collection<Grounds> parts, Function<Grounds, List<T>> list) {
    List<T> merged = List.of();
    Set<T> distinct = null;
    for (Grounds part : parts) {
      List<T> more = list.apply(part);
      // Most lists are empty or have one item, and a close merges millions of them.
      if (distinct == null && merged.size() + more.size() <= 1) {
        merged = more.isEmpty() ? merged : more;
      } else if (!more.isEmpty()) {
        distinct = distinct == null ? new LinkedHashSet<>(merged) : distinct;
        distinct.addAll(more);
      }
    }
    return List.copyOf(distinct == null ? merged : distinct);
  }
}
