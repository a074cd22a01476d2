package dev.ballast.regime.engine;

import dev.ballast.facts.Quantity;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Drools indexes a condition on a text but not on an enum, so it would interpret every quantity's
 * condition for every value. Rules are written with the enum, whose misspelling does not compile,
 * and compiled with its name.
 */
final class QuantityIndex {
  private static final Pattern CONDITION =
      Pattern.compile("(?<![\\w.])Value\\(quantity == Quantity\\.(\\w+)(?=[,)])");
  private static final Set<String> NAMES =
      Stream.of(Quantity.values()).map(Quantity::name).collect(Collectors.toSet());

  private QuantityIndex() {}

  /** Every line keeps its number. */
  static String apply(String rules) {
    return CONDITION
        .matcher(rules)
        .replaceAll(match -> NAMES.contains(match.group(1)) ? "Value(key == \"$1\"" : "$0");
  }
}
