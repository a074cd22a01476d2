package dev.ballast.regime.engine;

import dev.ballast.regime.RuleFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Finds the rule that causes a loop. The rule that fired most often may only be reacting to the
 * loop, so this follows the longest chain of firings in which each caused the next.
 */
final class LoopFinder {
  private final List<Firing> firings = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> causes = new IdentityHashMap<>();

  /** The cause is the index of an earlier firing, or -1. */
  private record Firing(RuleFile.Rule rule, int cause, int depth) {}

  void fired(RuleFile.Rule rule, List<Object> premises) {
    int cause = -1;
    for (Object premise : premises) {
      cause = Math.max(cause, causes.getOrDefault(premise, -1));
    }
    firings.add(new Firing(rule, cause, cause < 0 ? 0 : firings.get(cause).depth() + 1));
  }

  /** Records that the latest firing inserted or changed this fact. */
  void touched(Object fact) {
    causes.put(fact, firings.size() - 1);
  }

  RuleFile.Rule culprit() {
    Firing deepest = Collections.max(firings, Comparator.comparingInt(Firing::depth));
    List<Firing> chain = new ArrayList<>(List.of(deepest));
    for (int cause = deepest.cause(); cause >= 0; cause = firings.get(cause).cause()) {
      chain.add(firings.get(cause));
    }
    // A loop driven by the absence of a fact leaves no chain in which a rule recurs, so count all
    // firings then.
    boolean recurs = chain.stream().map(Firing::rule).distinct().count() < chain.size();
    Map<RuleFile.Rule, Long> counts =
        (recurs ? chain : firings)
            .stream()
                .collect(
                    Collectors.groupingBy(Firing::rule, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
