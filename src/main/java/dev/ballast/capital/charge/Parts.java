package dev.ballast.capital.charge;

import dev.ballast.model.Problems;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The parts of a charge, by name. */
public final class Parts {
  private Parts() {}

  /** Calculates every part in this order, so that a refusal lists the problems of them all. */
  public static <T, K, V> Map<K, V> of(
      Collection<T> items, Function<T, K> name, Function<T, V> work) {
    Map<K, V> parts = new LinkedHashMap<>();
    Problems.mapAll(
        items, item -> parts.computeIfAbsent(name.apply(item), absent -> work.apply(item)));
    return parts;
  }
}
