package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.table.Content;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TopicTest {
  @Test
  void aCommentIsNoChangeToARule() {
    Function<String, RuleFile> file =
        text -> new RuleFile(Content.of("own.drl", text.getBytes(UTF_8)), false);
    RuleFile rules = file.apply("rule \"a // b\" when then end");
    assertThat(rules.hasSameRules(file.apply("// Why\n\nrule \"a // b\" when then end /* done */")))
        .isTrue();
    assertThat(rules.hasSameRules(file.apply("rule \"a // c\" when then end"))).isFalse();
  }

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
