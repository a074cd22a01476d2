package dev.ballast.regime.engine;

import dev.ballast.facts.Quantity;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites conditions on a {@link Quantity} so that Drools can index them. It indexes strings but
 * not enums, and would otherwise test every quantity's condition against every value. Rules still
 * use the enum, so that a misspelling fails to compile.
 */
final class QuantityIndex {
  private static final Pattern CONDITION =
      Pattern.compile("(?<![\\w.])Value\\(quantity == Quantity\\.(\\w+)(?=[,)])");
  private static final Set<String> NAMES =
      Stream.of(Quantity.values()).map(Quantity::name).collect(Collectors.toSet());

  private QuantityIndex() {}

  /** Rewrites the rules' text without changing its line numbers. */
  static String apply(String rules) {
    return CONDITION
        .matcher(rules)
        .replaceAll(match -> NAMES.contains(match.group(1)) ? "Value(key == \"$1\"" : "$0");
  }
}
