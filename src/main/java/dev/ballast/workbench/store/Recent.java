package dev.ballast.workbench.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Keeps the few values that were used last, so that memory stays level however long the server
 * runs.
 */
public final class Recent<K, V> {
  private final int most;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

  public Recent(int most) {
    this.most = most;
  }

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key));
  }

  /**
   * Two threads may both make a value. That is better than one waiting for the other's slow work.
   */
  public V get(K key, Supplier<V> make) {
    return find(key).orElseGet(() -> put(key, make.get()));
  }

  public synchronized V put(K key, V value) {
    values.put(key, value);
    if (values.size() > most) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }

  public synchronized Optional<V> remove(K key) {
    return Optional.ofNullable(values.remove(key));
  }
}
