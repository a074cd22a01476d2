package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.ballast.facts.NameCharges;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figures;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.table.Content;
import dev.ballast.testing.Released;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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

  @Tag("slow")
  @Test
  void aStoredLawIsAskedOnlyAboutTheTopicsThatItHasOrThatHaveAFallback() {
    Map<String, byte[]> law = new HashMap<>();
    Released.members("pack.zip")
        .forEach((path, bytes) -> law.put(path.replace("law/built-in/", ""), bytes));
    law.compute(
        "regimes/sii-2016.yaml",
        (path, bytes) ->
            new String(bytes, UTF_8).replaceFirst("\n  coverage: .*", "").getBytes(UTF_8));
    Regime stored = new StoredRegime("sii-2016", law, Map.of()).load();
    Decisions rules =
        new Decisions(Rules.CALCULATOR.rules(stored), LocalDate.of(2025, 12, 31), new Figures());

    assertThat(Stream.of(Topic.values()).filter(topic -> !rules.has(topic)))
        .contains(Topic.COVERAGE, Topic.CONCENTRATION_CHARGE)
        .doesNotContain(Topic.MCR);
    // The root of 3 x 3 + 4 x 4.
    assertThat(
            rules
                .figure(
                    Topic.CONCENTRATION_CHARGE,
                    AssetIds.CONCENTRATION.of(),
                    Quantity.CONCENTRATION_CHARGE,
                    question -> question.fact(new NameCharges(List.of(3.0, 4.0))))
                .value())
        .isEqualTo(5);
    assertThatIllegalStateException()
        .isThrownBy(() -> rules.ask(Topic.COVERAGE, "a question", question -> {}));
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
