package dev.ballast.facts;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parameter's values by key. Looking up a missing key stops the close: there is no default. */
public final class Lookup<T> {
  private final String parameter;
  private final Location location;
  private final Map<String, T> values;

  public Lookup(String parameter, Location location, Map<String, T> values) {
    this.location = new Location(location.file(), location.row(), "");
    this.parameter = parameter;
    this.values = new LinkedHashMap<>(values);
  }

  public T get(String key) {
    T value = values.get(key);
    if (value == null) {
      throw new Refusal(
          location,
          "the parameter %s has no entry for %s. Give the whole parameter, with that entry, in a regime file."
              .formatted(parameter, key));
    }
    return value;
  }

  public T get(int key) {
    return get(Integer.toString(key));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public List<String> keys() {
    return List.copyOf(values.keySet());
  }
}
