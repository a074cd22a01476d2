package dev.ballast.regime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TopicTest {
  @Test
  void everyBuiltInRegimeHasEveryTopicAndNoOther() {
    for (Regime regime : Regimes.builtIn()) {
      assertThat(regime.topics().keySet())
          .as(regime.id())
          .containsExactlyInAnyOrderElementsOf(Stream.of(Topic.values()).map(Topic::key).toList());
    }
  }

  /** A stored law that lacks the topic has no parameter for it. */
  @Test
  void aFallbackReadsNoParameter() {
    assertThat(Topic.fallbackRules())
        .isNotEmpty()
        .flatExtracting(RuleFile::rules)
        .allSatisfy(rule -> assertThat(rule.parameters()).as(rule.name()).isEmpty());
  }

  /** Stored rules compare scenarios by their ordinals, so a new one must go at the end. */
  @Test
  void theReleasedScenariosKeepTheirOrder() {
    assertThat(Stream.of(Scenario.values()).map(Names::of))
        .startsWith(
            "base",
            "mortality",
            "longevity",
            "disability",
            "expense",
            "revision",
            "lapse-up",
            "lapse-down",
            "lapse-mass",
            "catastrophe",
            "interest-up",
            "interest-down",
            "equity-type-1",
            "equity-type-2",
            "equity",
            "property",
            "spread",
            "currency");
  }
}
