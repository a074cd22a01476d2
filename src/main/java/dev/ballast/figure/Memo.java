package dev.ballast.figure;

import dev.ballast.model.Refusal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Caches each key's value, or the refusal that was thrown while calculating it. Not thread-safe.
 */
public final class Memo<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>();
  private final Map<K, Refusal> refusals = new HashMap<>();

  /** A supplier that does the work on first use, and caches the outcome. */
  public static <V> Supplier<V> once(Supplier<V> work) {
    Memo<Boolean, V> memo = new Memo<>();
    return () -> memo.get(true, work);
  }

  /** Unlike a map's {@code computeIfAbsent}, the work may itself ask for other keys. */
  public V get(K key, Supplier<V> work) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    Refusal refused = refusals.get(key);
    if (refused != null) {
      throw refused;
    }
    try {
      V value = work.get();
      values.put(key, value);
      return value;
    } catch (Refusal refusal) {
      refusals.put(key, refusal);
      throw refusal;
    }
  }

  public Map<K, V> known() {
    return Collections.unmodifiableMap(values);
  }
}
