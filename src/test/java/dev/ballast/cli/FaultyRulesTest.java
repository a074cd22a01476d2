package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's edit of the VA's rules that cannot stand. Each test compiles a regime. */
@Tag("slow")
class FaultyRulesTest {
  @TempDir static Path folder;

  @BeforeAll
  static void exportTheRules() {
    assertThat(
            Command.run("regimes", "export", "sii-2027", "--out", folder.resolve("law")).status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Quantity.CURRENCY_RCS, Quantity.CURENCY_RCS",
    "Sale(), Sal()",
    "Sale(), Sale(",
    "$ratio * $rcs, $ratio * $rsc"
  })
  void rulesThatDoNotCompileAreRefused(String old, String replacement) throws IOException {
    assertRefused(
        runEdited(rules -> rules.replace(old, replacement)), "edited.drl", "does not compile");
  }

  /** The built-in rules on a sale fire as often as the culprit does, and must not get the blame. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "insert(new Sale(\"EUR\", false)); delete($sale);",
        "insert(new Sale(\"EUR\", false));",
        "update($sale);"
      })
  void aRuleThatFeedsItselfIsRefused(String action) throws IOException {
    String loop = "rule \"Again\" when $sale : Sale() then " + action + " end\n";
    assertRefused(runEdited(rules -> rules + loop), "edited.drl, line", "\"Again\"", "loop");
  }

  @Test
  void rulesThatYieldNoVaAreRefused() throws IOException {
    assertRefused(
        runEdited(rules -> rules.replaceFirst("(?s)rule \"VA as calculated\".*?\nend", "")),
        "no Quantity.VA ",
        "va.EUR.IT",
        "edited.drl");
  }

  @Test
  void rulesThatYieldTwoAreRefused() throws IOException {
    String second =
        "rule \"Second\" when Value(quantity == Quantity.CALCULATED_VA) VaRequest() then"
            + " insert(Value.of(Quantity.VA, 0, \"x\")); end\n";
    assertRefused(
        runEdited(rules -> rules + second),
        "Quantity.VA 2 times",
        "va.EUR.IT",
        "\"Second\" (edited.drl, line",
        "\"VA as calculated\"");
  }

  private static void assertRefused(Command command, String... facts) {
    command.assertRefused(String.join(" & ", facts));
    assertThat(command.out()).isEmpty();
  }

  private static Command runEdited(UnaryOperator<String> edit) throws IOException {
    String rules = Files.readString(folder.resolve("law/rules/va.drl"));
    assertThat(edit.apply(rules)).isNotEqualTo(rules);
    Files.writeString(folder.resolve("edited.drl"), edit.apply(rules));
    Path regime =
        Files.writeString(
            folder.resolve("edited.yaml"),
            "id: edited\nextends: sii-2027\nrules:\n  va: edited.drl\n");
    return Command.run("run", Example.FOLDER, "--regime", regime, "--out", folder.resolve("out"));
  }
}
