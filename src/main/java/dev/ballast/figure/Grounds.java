package dev.ballast.figure;

import java.util.Collection;
import java.util.List;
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
    return parts.stream().flatMap(part -> list.apply(part).stream()).distinct().toList();
  }
}
