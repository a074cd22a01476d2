package dev.ballast.regime.engine;

import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.table.Content;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Built-in rules that belong to no regime. They are fired instead of a regime's topics, with its
 * parameters.
 */
public final class RuleSet {
  private final Map<String, RuleFile> files = new LinkedHashMap<>();

  /** The folder, such as {@code rules/evidence/}, lists its files in an {@code index.txt}. */
  public RuleSet(String folder) {
    Content.builtInIndex(folder + "index.txt")
        .forEach(
            name ->
                files.put(name, new RuleFile(Content.builtIn(folder + name).orElseThrow(), true)));
  }

  /**
   * Fires the rules and returns their distinct conclusions, sorted by rule and then by the fact's
   * text.
   */
  public List<Object> fire(
      Regime regime, LocalDate date, List<Object> facts, RuleCompiler compiler) {

    List<RuleFile.Rule> order =
        files.values().stream().flatMap(file -> file.rules().stream()).toList();
    return new RuleBase(regime, files.values(), compiler)
        .fire(date, facts, Set.of()).stream()
            .sorted(
                Comparator.<Conclusion>comparingInt(conclusion -> order.indexOf(conclusion.rule()))
                    .thenComparing(conclusion -> conclusion.fact().toString()))
            .map(Conclusion::fact)
            .distinct()
            .toList();
  }
}
