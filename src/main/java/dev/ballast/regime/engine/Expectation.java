package dev.ballast.regime.engine;

import dev.ballast.facts.Doubt;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Finding;
import dev.ballast.model.Names;
import dev.ballast.table.Yaml;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that a rule test expects of the rules' conclusions. */
@FunctionalInterface
interface Expectation {
  /** Written in place of a value or a fact that must not be concluded. */
  String NONE = "none";

  /** What is wrong with these conclusions, if anything is. */
  Optional<String> failure(List<Object> facts);

  static Optional<Expectation> read(String key, Yaml value, double tolerance) {
    if (key.equals("findings")) {
      return Optional.of(findings(value.items().stream().map(Yaml::text).sorted().toList()));
    }
    boolean none = !value.isList() && !value.isMap() && value.text().equals(NONE);
    if (WrittenFacts.isType(key)) {
      return WrittenFacts.type(key, value)
          .map(type -> facts(type, none ? List.of() : WrittenFacts.oneOrMany(value), tolerance));
    }
    List<Double> wanted = none ? List.of() : List.of(value.required().rate().orElse(0.0));
    return WrittenFacts.quantity(key, value).map(quantity -> value(quantity, wanted, tolerance));
  }

  /**
   * Each finding is its severity and code, followed by "pro-forma" if it has that effect without
   * being an error. A doubt is written as a warning.
   */
  private static Expectation findings(List<String> wanted) {
    return facts -> {
      List<String> found =
          facts.stream()
              .map(fact -> fact instanceof Doubt doubt ? Finding.warning(doubt.code(), "") : fact)
              .filter(Finding.class::isInstance)
              .map(Finding.class::cast)
              .map(
                  f ->
                      Names.of(f.severity())
                          + " "
                          + f.code()
                          + (f.barsFiling() && f.severity() != Finding.Severity.ERROR
                              ? " pro-forma"
                              : ""))
              .sorted()
              .toList();
      return verdict(found.equals(wanted), "findings", wanted, found);
    };
  }

  private static Expectation value(Quantity quantity, List<Double> wanted, double tolerance) {
    return facts -> {
      List<Double> found =
          facts.stream()
              .filter(fact -> fact instanceof Value value && value.quantity() == quantity)
              .map(fact -> ((Value) fact).value())
              .toList();
      boolean same =
          found.size() == wanted.size()
              && (found.isEmpty() || same(wanted.get(0), found.get(0), tolerance));
      return verdict(same, Names.of(quantity), wanted, found);
    };
  }

  /** Expects as many facts of the type as there are entries, and a matching fact for each entry. */
  private static Expectation facts(Class<?> type, List<Yaml> entries, double tolerance) {
    List<List<Probe>> wanted = entries.stream().map(entry -> Probe.all(type, entry)).toList();
    return facts -> {
      List<Object> found = facts.stream().filter(type::isInstance).toList();
      boolean same =
          found.size() == wanted.size()
              && wanted.stream()
                  .allMatch(
                      probes ->
                          found.stream()
                              .anyMatch(
                                  fact ->
                                      probes.stream()
                                          .allMatch(
                                              probe ->
                                                  same(
                                                      probe.wanted(),
                                                      probe.read(fact),
                                                      tolerance))));
      List<Probe> shown = wanted.isEmpty() ? List.of() : wanted.get(0);
      return verdict(
          same,
          type.getSimpleName(),
          wanted.stream()
              .map(probes -> probes.stream().map(probe -> probe.label() + probe.wanted()).toList())
              .toList(),
          found.stream()
              .map(
                  fact ->
                      shown.isEmpty()
                          ? fact
                          : shown.stream().map(probe -> probe.label() + probe.read(fact)).toList())
              .toList());
    };
  }

  private static boolean same(@Nullable Object wanted, @Nullable Object found, double tolerance) {
    return (wanted instanceof Double a && found instanceof Double b)
        ? Math.abs(a - b) <= Math.max(tolerance, 1e-14 * Math.abs(a))
        : Objects.equals(wanted, found);
  }

  private static Optional<String> verdict(
      boolean same, String what, List<?> wanted, List<?> found) {
    return same
        ? Optional.empty()
        : Optional.of(what + ": expected " + wanted + ", found " + found);
  }

  /**
   * A component of a fact, or one of its methods at given arguments, and the value it must have.
   */
  record Probe(Method method, List<@Nullable Object> arguments, @Nullable Object wanted) {
    static List<Probe> all(Class<?> type, Yaml entry) {
      List<Probe> probes = new ArrayList<>();
      entry
          .entries()
          .forEach(
              (name, value) ->
                  Arrays.stream(type.getMethods())
                      .filter(
                          method ->
                              method.getName().equals(name) && method.getDeclaringClass() == type)
                      .filter(method -> !Modifier.isStatic(method.getModifiers()))
                      // Java lists methods in no fixed order.
                      .min(Comparator.comparingInt(Method::getParameterCount))
                      .ifPresentOrElse(
                          method -> add(probes, method, List.of(), value),
                          () -> value.reject("this fact has no such component.")));
      return probes;
    }

    /** Each level of keys gives one more argument, as in {@code at: {100bp: 23bp}}. */
    private static void add(
        List<Probe> probes, Method method, List<@Nullable Object> arguments, Yaml value) {
      if (arguments.size() == method.getParameterCount()) {
        probes.add(new Probe(method, arguments, WrittenFacts.value(method.getReturnType(), value)));
        return;
      }
      for (Map.Entry<String, Yaml> entry : value.entries().entrySet()) {
        List<@Nullable Object> more = new ArrayList<>(arguments);
        more.add(
            WrittenFacts.value(
                method.getParameterTypes()[arguments.size()],
                entry.getValue().key(entry.getKey())));
        add(probes, method, more, entry.getValue());
      }
    }

    String label() {
      return method.getName() + (arguments.isEmpty() ? "" : arguments) + " = ";
    }

    @Nullable Object read(Object fact) {
      try {
        return method.invoke(fact, arguments.toArray());
      } catch (ReflectiveOperationException | IllegalArgumentException e) {
        return "nothing";
      }
    }
  }
}
