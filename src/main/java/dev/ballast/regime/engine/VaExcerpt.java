package dev.ballast.regime.engine;

import dev.ballast.facts.Value;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.RuleFile;
import dev.ballast.regime.Topic;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The few topics of a built-in regime that calculate the VA. A study asks them many thousand times,
 * and Drools answers much faster without the other topics' rules.
 *
 * <p>Each of those other rules needs a kind of fact that these topics never mention, as {@code
 * VaExcerptTest} checks. So for facts of the kinds that they do mention, the excerpt concludes
 * exactly what the whole regime does.
 */
final class VaExcerpt {
  /** The rules on reporting belong here because one of them reads a fact that the VA's read too. */
  private static final Set<String> TOPICS =
      Stream.of(
              Topic.COUNTRIES,
              Topic.REFERENCE_PORTFOLIO,
              Topic.RISK_CORRECTION,
              Topic.SCALING,
              Topic.RISK_CORRECTED_SPREAD,
              Topic.GENERAL_RATIO,
              Topic.APPLICATION_RATIO,
              Topic.BRA,
              Topic.COUNTRY_PART,
              Topic.VA,
              Topic.REPORTING)
          .map(Topic::key)
          .collect(Collectors.toUnmodifiableSet());

  private final List<RuleFile> files;
  private final Set<String> words = new HashSet<>();

  private VaExcerpt(Regime regime) {
    this.files =
        regime.topics().entrySet().stream()
            .filter(topic -> TOPICS.contains(topic.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    files.forEach(file -> Collections.addAll(words, file.text().split("\\W+", -1)));
  }

  /** Empty unless the regime has exactly the rules of one of this release's built-in regimes. */
  static Optional<VaExcerpt> of(Regime regime) {
    return Regimes.builtIn().stream()
        .filter(law -> law.topics().equals(regime.topics()))
        .findFirst()
        .map(VaExcerpt::new);
  }

  List<RuleFile> files() {
    return files;
  }

  /** Whether no other topic can react to these facts, or to what follows from them. */
  boolean suffices(List<Object> facts) {
    for (Object fact : facts) {
      if (!mentions(
          fact instanceof Value value ? value.getKey() : fact.getClass().getSimpleName())) {
        return false;
      }
    }
    return true;
  }

  /** The kind is the name of a type of fact, or of a value's quantity. */
  boolean mentions(String kind) {
    return words.contains(kind);
  }
}
