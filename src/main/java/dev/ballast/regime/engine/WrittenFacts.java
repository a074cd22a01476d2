package dev.ballast.regime.engine;

import dev.ballast.facts.Law;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.model.Names;
import dev.ballast.table.Yaml;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Facts as a rule test writes them: a quantity with its value, or a type with its components. */
final class WrittenFacts {
  private WrittenFacts() {}

  /** Whether a key names a type. Types start with a capital letter, and quantities do not. */
  static boolean isType(String key) {
    return !key.isEmpty() && Character.isUpperCase(key.charAt(0));
  }

  static Optional<Class<?>> type(String key, Yaml place) {
    try {
      return Optional.of(Class.forName(Law.class.getPackageName() + "." + key));
    } catch (ClassNotFoundException | LinkageError e) {
      place.reject("there is no such fact. docs/regimes.md lists them.");
      return Optional.empty();
    }
  }

  static Optional<Quantity> quantity(String key, Yaml place) {
    try {
      return Optional.of(Names.parse(Quantity.class, key));
    } catch (IllegalArgumentException e) {
      place.reject(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  static List<Yaml> oneOrMany(Yaml value) {
    return value.isList() ? value.items() : List.of(value);
  }

  static List<Object> read(String key, Yaml value) {
    if (!isType(key)) {
      return quantity(key, value)
          .<Object>map(quantity -> Value.of(quantity, value.required().rate().orElse(0.0), key))
          .stream()
          .toList();
    }
    return type(key, value).stream()
        .flatMap(type -> oneOrMany(value).stream().flatMap(entry -> make(type, entry).stream()))
        .toList();
  }

  /** A component that is left out is zero, false, empty or null. */
  static @Nullable Object value(Class<?> type, Yaml value) {
    if (type == double.class) {
      return value.rate().orElse(0.0);
    }
    if (type == int.class) {
      return value.wholeNumber().orElse(0);
    }
    if (type == boolean.class) {
      return value.yesOrNo().orElse(false);
    }
    if (type == LocalDate.class) {
      return value.date().orElse(null);
    }
    if (type == List.class) {
      return value.items().stream().map(Yaml::text).toList();
    }
    return type.isEnum() ? constant(type, value) : value.text();
  }

  private static @Nullable Object component(RecordComponent component, Yaml value) {
    boolean numbers =
        component.getGenericType() instanceof ParameterizedType list
            && list.getActualTypeArguments()[0] == Double.class;
    return numbers
        ? value.items().stream().map(item -> item.required().rate().orElse(0.0)).toList()
        : value(component.getType(), value);
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static @Nullable Object constant(Class type, Yaml value) {
    return value.required().choice(type).orElse(null);
  }

  private static Optional<Object> make(Class<?> type, Yaml entry) {
    try {
      RecordComponent[] components =
          type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
      entry.allowing(Arrays.stream(components).map(RecordComponent::getName).toList());
      return Optional.of(
          type.getConstructor(
                  Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
              .newInstance(
                  Arrays.stream(components)
                      .map(component -> component(component, entry.get(component.getName())))
                      .toArray()));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      entry.reject("a test cannot give this fact.");
      return Optional.empty();
    }
  }
}
