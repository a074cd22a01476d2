package dev.ballast.regime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.facts.BondGrade;
import dev.ballast.facts.Place;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.RuleFile;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VaExcerptTest {
  private static final Pattern CONDITIONS =
      Pattern.compile("(?sm)^rule (\"[^\\n]*).*?^when$(.*?)^then$");

  /** A pattern that must match: a plain one, or one that a rule needs at least one of. */
  private static final Pattern NEEDED =
      Pattern.compile(
          "(?m)^  (?:exists |accumulate\\((?=[^;]*;[^;]*;[^;\\n"
              + "]* > 0\\)$))?(?:\\$\\w+ : )?([A-Z]\\w+)\\((?:quantity == Quantity\\.(\\w+))?");

  /** The start of each further branch of a rule's conditions. */
  private static final Pattern OR = Pattern.compile("\\n\\s+or \\(?");

  static List<String> regimes() {
    return Regimes.builtIn().stream().map(Regime::id).toList();
  }

  @ParameterizedTest
  @MethodSource("regimes")
  void everyOtherRuleNeedsAFactThatTheExcerptNeverMentions(String id) {
    Regime regime = Regimes.load(id);
    VaExcerpt excerpt = VaExcerpt.of(regime).orElseThrow();
    List<RuleFile> others =
        regime.topics().values().stream().filter(file -> !excerpt.files().contains(file)).toList();
    assertThat(others).isNotEmpty();
    for (RuleFile file : others) {
      List<MatchResult> rules = CONDITIONS.matcher(file.text()).results().toList();
      assertThat(rules).as(file.name()).hasSameSizeAs(file.rules());
      for (MatchResult rule : rules) {
        for (String branch : OR.split(rule.group(2), -1)) {
          assertThat(
                  NEEDED
                      .matcher(branch.startsWith("\n") ? branch : "  " + branch)
                      .results()
                      .map(needed -> needed.group(needed.group(2) == null ? 1 : 2)))
              .as(rule.group(1) + " in " + file.name())
              .anyMatch(kind -> !excerpt.mentions(kind));
        }
      }
    }
  }

  @Test
  void aFactOfAnotherTopicNeedsTheWholeRegime() {
    VaExcerpt excerpt = VaExcerpt.of(Regimes.first()).orElseThrow();
    assertThat(
            excerpt.suffices(List.of(new Place("IT"), Value.of(Quantity.CURRENCY_RCS, 0.002, ""))))
        .isTrue();
    assertThat(excerpt.suffices(List.of(new Place("IT"), Value.of(Quantity.LINEAR_MCR, 1, ""))))
        .isFalse();
    assertThat(excerpt.suffices(List.of(new BondGrade("3")))).isFalse();
  }

  @Tag("slow")
  @Test
  void theRulesOfAStudyPassEveryRuleTest() {
    Regime regime = Regimes.load("sii-2027");
    RuleBase rules = Rules.CALCULATOR.rulesForVa(regime);
    assertThat(RuleTest.builtIn().stream().filter(test -> test.appliesTo(regime)))
        .isNotEmpty()
        .allSatisfy(test -> assertThat(test.run(rules).failures()).as(test.toString()).isEmpty());
  }

  @Test
  void aUsersRulesHaveNoExcerpt(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("rules/common/property-risk.drl"), folder.resolve("mine.drl"));
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "id: mine\nextends: sii-2027\nrules: {property-risk: mine.drl}\n");
    assertThat(VaExcerpt.of(Regimes.load(file.toString()))).isEmpty();
  }
}
