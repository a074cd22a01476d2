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

/** Built-in rules that belong to no regime, and are fired in the place of its topics. */
public final class RuleSet {
  private final Map<String, RuleFile> files = new LinkedHashMap<>();

  /** The folder, such as {@code rules/evidence/}, lists its files in an {@code index.txt}. */
  public RuleSet(String folder) {
    Content.builtInIndex(folder + "index.txt")
        .forEach(
            name ->
                files.put(name, new RuleFile(Content.builtIn(folder + name).orElseThrow(), true)));
  }

  /** What they conclude, once each: in the order of the rules, and then of the facts' text. */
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
